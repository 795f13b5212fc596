/** Staff type times as the clocks at the offering show them. The API takes instants. */
import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../values/fields.ts';

/** As a `datetime-local` field holds it. */
export function wallClockOf(instant: Instant, zone: string): string {
  return Temporal.Instant.from(instant).toZonedDateTimeISO(zone).toPlainDateTime().toString({ smallestUnit: 'minute' });
}

export const UNREADABLE = 'Must be a date and a time, such as 2031-07-01 09:00';

export type Reading =
  | { kind: 'unreadable' | 'skipped' }
  | { kind: 'once'; instant: Instant }
  | { kind: 'repeated'; first: Instant; second: Instant };

export function readWallClock(text: string, zone: string): Reading {
  if (!/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d$/.test(text)) return { kind: 'unreadable' };
  try {
    const clock = Temporal.PlainDateTime.from(text);
    const earlier = clock.toZonedDateTime(zone, { disambiguation: 'earlier' });
    const later = clock.toZonedDateTime(zone, { disambiguation: 'later' });
    if (!earlier.toPlainDateTime().equals(clock)) return { kind: 'skipped' };
    const first = new Date(earlier.epochMilliseconds).toISOString();
    const second = new Date(later.epochMilliseconds).toISOString();
    return first === second ? { kind: 'once', instant: first } : { kind: 'repeated', first, second };
  } catch (error) {
    if (error instanceof RangeError) return { kind: 'unreadable' };
    throw error;
  }
}
