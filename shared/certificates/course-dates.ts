import { zonedFormat } from '../platform/time/zoned-format.ts';

export const calendar = zonedFormat({ dateStyle: 'long' });

/** "12 March 2027" or "12 – 14 March 2027", as the calendar reads where the course is held. */
export function courseDates(offering: { startsAt: string; endsAt: string; timeZone: string }): string {
  const start = Date.parse(offering.startsAt);
  // A course that ends at midnight does not reach into the next day.
  const lastMoment = Math.max(start, Date.parse(offering.endsAt) - 1);
  return calendar(offering.timeZone)
    .formatRange(start, lastMoment)
    .replace(/\s*–\s*/u, ' – ');
}
