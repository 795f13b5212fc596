/** Between an offering as the API has it and the fields of its form. */

import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { instantAt, readWallClock, UNREADABLE, wallClockOf } from '../../../shared/platform/time/wall-clock.ts';
import { type Instant, timeZoneSchema } from '../../../shared/platform/values/fields.ts';
import { type FieldError, invalidFields } from '../../../shared/platform/values/refusal.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import { MINUTES_IN, splitDuration } from './durations.ts';
import { questionsIn, questionValues } from './question-slots.ts';

const TIMES = ['startsAt', 'endsAt', 'opensAt', 'closesAt', 'cancelBy'] as const;
export type TimeField = (typeof TIMES)[number];
const DURATIONS = ['offerMinutes', 'reminderMinutes'] as const;
export type DurationField = (typeof DURATIONS)[number];

export const unitField = (name: DurationField): string => `${name}Unit`;
/** Settles a time that the clocks show twice. */
export const passField = (name: TimeField): string => `${name}Pass`;

export function timeValues(offering: OfferingView): Typed {
  return Object.fromEntries(
    TIMES.flatMap((name) => {
      const instant = offering[name];
      if (instant === undefined) return [];
      const text = wallClockOf(instant, offering.timeZone);
      const reading = readWallClock(text, offering.timeZone);
      const pass = reading?.kind === 'repeated' && (instant < instantAt(reading.later) ? 'first' : 'second');
      return [[name, text], ...(pass ? [[passField(name), pass]] : [])];
    }),
  );
}

/** All but the times, so that it also serves a copy for another date. */
export function settingValues(offering?: OfferingView): Typed {
  const durations = DURATIONS.flatMap((name) => {
    const minutes = offering?.[name];
    const { amount, unit } = minutes === undefined ? { amount: '', unit: 'days' } : splitDuration(minutes);
    return [
      [name, String(amount)],
      [unitField(name), unit],
    ];
  });
  return {
    course: offering?.course,
    timeZone: offering?.timeZone,
    location: offering?.location,
    capacity: offering?.capacity.toString(),
    waitlistLimit: offering?.waitlistLimit?.toString(),
    audience: offering?.audience ?? 'public',
    ...Object.fromEntries(durations),
    ...questionValues(offering?.questions),
  };
}

type Read<Value> = { value?: Value; objection?: string };

function readInstant(text: string, zone: string, pass: string | undefined): Read<Instant> {
  const reading = readWallClock(text, zone);
  const time = `${text.slice(11)} on that day`;
  switch (reading?.kind) {
    case 'once':
      return { value: instantAt(reading.earlier) };
    case undefined:
      return { objection: UNREADABLE };
    case 'skipped':
      return { objection: `There is no ${time} in ${zone}, because the clocks go forward. Choose another time.` };
    case 'repeated':
      return pass === 'first' || pass === 'second'
        ? { value: instantAt(pass === 'first' ? reading.earlier : reading.later) }
        : { objection: `${time} comes twice in ${zone}, because the clocks go back. Choose which one you mean.` };
  }
}

function readTime(typed: Typed, name: TimeField, zone: string, saved?: OfferingView): Read<Instant> {
  const text = filled(typed[name]);
  if (text === undefined) return name === 'startsAt' || name === 'endsAt' ? { objection: UNREADABLE } : {};
  const read = readInstant(text, zone, typed[passField(name)]);
  // The form shows no seconds. Dropping those of a time that nobody touched would mail everyone about a change.
  return saved?.[name]?.slice(0, 16) === read.value?.slice(0, 16) ? { ...read, value: saved?.[name] } : read;
}

function readCount(text: string | undefined): Read<number> {
  if (filled(text) === undefined) return {};
  return /^\s*\d{1,9}\s*$/.test(text ?? '') ? { value: Number(text) } : { objection: 'Must be a whole number' };
}

function readDuration(typed: Typed, name: DurationField): Read<number> {
  const { value, objection } = readCount(typed[name]);
  return { value: value && value * (MINUTES_IN.get(typed[unitField(name)] ?? '') ?? 1), objection };
}

/** Refuses only what cannot be put to the API at all. The API checks the rest. */
export function detailsIn(typed: Typed, saved?: OfferingView): object {
  const { data: timeZone } = timeZoneSchema.safeParse(typed.timeZone);
  const reads: [string, Read<unknown>][] = [
    ...TIMES.map((name): [string, Read<unknown>] => [name, readTime(typed, name, timeZone ?? 'UTC', saved)]),
    ['capacity', readCount(typed.capacity)],
    ['waitlistLimit', readCount(typed.waitlistLimit)],
    ...DURATIONS.map((name): [string, Read<unknown>] => [name, readDuration(typed, name)]),
  ];
  const errors = reads.flatMap(([field, { objection }]): FieldError[] =>
    objection ? [{ field, message: objection }] : [],
  );
  if (errors.length > 0) throw invalidFields(errors);
  return {
    course: filled(typed.course),
    timeZone: filled(typed.timeZone),
    location: filled(typed.location),
    // Writing out the default would be a change, and be sent to every partner.
    audience: typed.audience === 'public' && saved?.audience === undefined ? undefined : typed.audience,
    questions: questionsIn(typed),
    ...Object.fromEntries(reads.map(([name, { value }]) => [name, value])),
  };
}
