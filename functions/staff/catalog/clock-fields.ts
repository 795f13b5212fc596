/** Between instants and the fields in which staff type them, as the clocks at the offering show them. */
import { instantAt, readWallClock, UNREADABLE, wallClockOf } from '../../../shared/platform/time/wall-clock.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import type { FieldError } from '../../../shared/platform/values/refusal.ts';
import { filled, type Typed } from '../frame/posted-form.ts';

/** Settles a time that the clocks show twice. */
export const passField = (name: string): string => `${name}Pass`;

/** Release 0.1.0 stored abbreviations such as BST. This is the place that the runtime takes one for. */
export function zoneBehind(timeZone: string): string {
  return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
}

export function clockValues(name: string, instant: Instant | undefined, zone: string): Typed {
  if (instant === undefined) return {};
  const text = wallClockOf(instant, zone);
  const reading = readWallClock(text, zone);
  if (reading?.kind !== 'repeated') return { [name]: text };
  return { [name]: text, [passField(name)]: instant < instantAt(reading.later) ? 'first' : 'second' };
}

/** Reads a posted form and collects its objections, so that staff see all of them at once. */
export class FormReader {
  readonly typed: Typed;
  readonly zone: string;
  readonly errors: FieldError[] = [];

  constructor(typed: Typed, zone: string) {
    this.typed = typed;
    this.zone = zone;
  }

  object(field: string, message: string): undefined {
    this.errors.push({ field, message });
  }

  count(name: string): number | undefined {
    const text = filled(this.typed[name]);
    if (text === undefined) return undefined;
    return /^\d{1,9}$/.test(text) ? Number(text) : this.object(name, 'Must be a whole number');
  }

  /** The form shows no seconds. Dropping those of a `saved` time that nobody touched would mail everyone. */
  time(name: string, saved: Instant | undefined): Instant | undefined {
    const instant = this.#instant(name);
    return instant && saved?.slice(0, 16) === instant.slice(0, 16) ? saved : instant;
  }

  #instant(name: string): Instant | undefined {
    const text = filled(this.typed[name]) ?? '';
    const reading = readWallClock(text, this.zone);
    const pass = this.typed[passField(name)];
    const time = `${text.slice(11)} on that day`;
    switch (reading?.kind) {
      case 'once':
        return instantAt(reading.earlier);
      case undefined:
        return this.object(name, UNREADABLE);
      case 'skipped':
        return this.object(
          name,
          `There is no ${time} in ${this.zone}, because the clocks go forward. Choose another time.`,
        );
      case 'repeated':
        return pass === 'first' || pass === 'second'
          ? instantAt(pass === 'first' ? reading.earlier : reading.later)
          : this.object(
              name,
              `${time} comes twice in ${this.zone}, because the clocks go back. Choose which one you mean.`,
            );
    }
  }
}
