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

export function localPeriod({
  startsAt,
  endsAt,
  timeZone,
}: {
  startsAt: Instant;
  endsAt: Instant;
  timeZone: string;
}): string {
  const start = read(startsAt, timeZone);
  const end = read(endsAt, timeZone);
  const until = start.day === end.day ? end.time : `${end.day}, ${end.time}`;
  const offset = start.offset === end.offset ? start.offset : `${start.offset}, then ${end.offset}`;
  return `${start.day}, ${start.time} to ${until} (${timeZone}, ${offset})`;
}
