import { lastMomentOf } from '../platform/time/in-words.ts';
import { zonedFormat } from '../platform/time/zoned-format.ts';

const calendar = zonedFormat({ dateStyle: 'long' });

/** "12 March 2027" */
export function dateOf(moment: string, timeZone: string, locale?: string): string {
  return calendar(timeZone, locale).format(Date.parse(moment));
}

/** "12 March 2027" or "12 – 14 March 2027", as the calendar reads where the course is held. */
export function courseDates(offering: { startsAt: string; endsAt: string; timeZone: string }, locale?: string): string {
  return calendar(offering.timeZone, locale)
    .formatRange(Date.parse(offering.startsAt), Date.parse(lastMomentOf(offering)))
    .replace(/\s*–\s*/u, ' – ');
}
