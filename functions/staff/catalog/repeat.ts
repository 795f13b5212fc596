/** Makes sessions from a first one. All arithmetic is on the wall clock, so 18:00 stays 18:00 when the clocks change. */
import { Temporal } from 'temporal-polyfill';
import { instantAt } from '../../../shared/platform/time/wall-clock.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';

export interface Meeting {
  startsAt: Instant;
  endsAt: Instant;
  location?: string;
}

interface Rule {
  label: string;
  after(day: Temporal.PlainDate): Temporal.PlainDate;
}

const FRIDAY = 5;

export const RULES = new Map<string, Rule>([
  ['day', { label: 'Every day', after: (day) => day.add({ days: 1 }) }],
  [
    'weekday',
    { label: 'Monday to Friday', after: (day) => day.add({ days: day.dayOfWeek < FRIDAY ? 1 : 8 - day.dayOfWeek }) },
  ],
  ['week', { label: 'Every week', after: (day) => day.add({ weeks: 1 }) }],
  ['fortnight', { label: 'Every two weeks', after: (day) => day.add({ weeks: 2 }) }],
  ['four-weeks', { label: 'Every four weeks', after: (day) => day.add({ weeks: 4 }) }],
]);

const clockOf = (instant: Instant, zone: string): Temporal.PlainDateTime =>
  Temporal.Instant.from(instant)
    .toZonedDateTimeISO(zone)
    .toPlainDateTime()
    .round({ smallestUnit: 'minute', roundingMode: 'floor' });

const instantOf = (clock: Temporal.PlainDateTime, zone: string): Instant => instantAt(clock.toZonedDateTime(zone));

/** The sessions after `first`, so that there are `count` in all. */
export function repeatsOf(first: Meeting, zone: string, rule: Rule, count: number): Meeting[] {
  const firstDay = clockOf(first.startsAt, zone).toPlainDate();
  let day = firstDay;
  return Array.from({ length: count - 1 }, () => {
    day = rule.after(day);
    const later = (instant: Instant): Instant => instantOf(clockOf(instant, zone).add(day.since(firstDay)), zone);
    return { startsAt: later(first.startsAt), endsAt: later(first.endsAt) };
  });
}

/** The sessions after `first`, each as far from it as the model's are from theirs. */
export function patternedOn(first: Meeting, zone: string, model: Meeting[], modelZone: string): Meeting[] {
  const [modelFirst, ...rest] = model;
  if (!modelFirst) return [];
  return rest.map((session) => {
    const moved = (edge: 'startsAt' | 'endsAt'): Instant => {
      const distance = clockOf(session[edge], modelZone).since(clockOf(modelFirst[edge], modelZone));
      return instantOf(clockOf(first[edge], zone).add(distance), zone);
    };
    return { startsAt: moved('startsAt'), endsAt: moved('endsAt'), location: session.location };
  });
}
