/** Times as a mail shows them: on the offering's own clock, with the zone named. */

import type { Instant } from '../values/fields.ts';
import { zonedFormat } from './zoned-format.ts';

const inFull = zonedFormat({
  weekday: 'long',
  day: 'numeric',
  month: 'long',
  year: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
  timeZoneName: 'shortOffset',
});

function read(moment: Instant, timeZone: string): { day: string; time: string; offset: string } {
  const part = Object.fromEntries(
    inFull(timeZone)
      .formatToParts(new Date(moment))
      .map(({ type, value }) => [type, value]),
  );
  return {
    day: `${part.weekday} ${part.day} ${part.month} ${part.year}`,
    time: `${part.hour}:${part.minute}`,
    offset: (part.timeZoneName ?? '').replace('GMT', 'UTC'),
  };
}

export function localTime(moment: Instant, timeZone: string): string {
  const { day, time, offset } = read(moment, timeZone);
  return `${day}, ${time} (${timeZone}, ${offset})`;
}

export interface Period {
  startsAt: Instant;
  endsAt: Instant;
  timeZone: string;
  allDay?: boolean;
}

/** What ends at midnight does not reach into the next day. */
export function lastMomentOf({ startsAt, endsAt }: Pick<Period, 'startsAt' | 'endsAt'>): Instant {
  return new Date(Math.max(Date.parse(startsAt), Date.parse(endsAt) - 1)).toISOString();
}

const inFigures = zonedFormat({ year: 'numeric', month: '2-digit', day: '2-digit' });

/** The first and the last day, as 2041-05-06. */
export function daysOf(period: Period): { first: string; last: string } {
  const dayOf = (moment: Instant): string =>
    inFigures(period.timeZone).format(new Date(moment)).split('/').reverse().join('-');
  return { first: dayOf(period.startsAt), last: dayOf(lastMomentOf(period)) };
}

export function localPeriod({ startsAt, endsAt, timeZone, allDay }: Period): string {
  const start = read(startsAt, timeZone);
  if (allDay) return [...new Set([start.day, read(lastMomentOf({ startsAt, endsAt }), timeZone).day])].join(' to ');
  const end = read(endsAt, timeZone);
  const until = start.day === end.day ? end.time : `${end.day}, ${end.time}`;
  const offset = start.offset === end.offset ? start.offset : `${start.offset}, then ${end.offset}`;
  return `${start.day}, ${start.time} to ${until} (${timeZone}, ${offset})`;
}
