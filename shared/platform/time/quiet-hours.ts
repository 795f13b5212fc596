import type { Instant } from '../values/fields.ts';
import { DAY, MINUTE, plusSeconds } from '../values/fields.ts';
import { zonedFormat } from './zoned-format.ts';

const clock = zonedFormat({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });
const MINUTES_A_DAY = DAY / MINUTE;

function minutesBetween(from: string, to: string): number {
  const minuteOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return (minuteOf(to) - minuteOf(from) + MINUTES_A_DAY) % MINUTES_A_DAY;
}

/** When the quiet hours that this moment lies in end, or undefined if it lies outside them. */
export function endOfQuiet(
  moment: Instant,
  { from, to }: { from: string; to: string },
  timeZone: string,
): Instant | undefined {
  const minutesLeft = (at: Instant): number => {
    const time = clock(timeZone).format(new Date(at));
    return minutesBetween(from, time) < minutesBetween(from, to) ? minutesBetween(time, to) : 0;
  };
  if (minutesLeft(moment) === 0) return undefined;
  // In short steps, because the clocks may change on the way.
  let end = `${moment.slice(0, 16)}:00.000Z`;
  while (minutesLeft(end) > 0) end = plusSeconds(end, Math.min(minutesLeft(end), 30) * MINUTE);
  return end;
}
