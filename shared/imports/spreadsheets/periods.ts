/** When an offering or a session takes place, from cells that give dates and times in many arrangements. */

import { hasDate } from './catalog-layout.ts';
import { type Column, columnFor } from './columns.ts';
import { clockText, parseSpelling, splitSpan } from './date-spellings.ts';
import { type DateRules, END_OF_DAY, readTime, type WrittenTime } from './local-times.ts';
import { quoted, UnreadableRow } from './sheet.ts';
import type { Values } from './table.ts';
import { zoneInHeader } from './time-zones.ts';

export interface WrittenPeriod {
  starts?: string;
  ends?: string;
  /** Both times were in one cell or are bare numbers, where "10:00-4:00" is a day's work. */
  isSpan?: boolean;
}

function joined(date: string | undefined, time: string | undefined): string | undefined {
  if (!date || !time) return date ?? time;
  return hasDate(time) ? time : `${date.replace(/[ T]00:00(:00)?$/, '')} ${time}`;
}

/** Some files give the date and the time of day a column each, and some give the start and the end one together. */
export function writtenPeriod(values: Values): WrittenPeriod {
  const [startTime, endTime] = [values.get('start time'), values.get('end time')].map(
    (text) => text && clockText(text),
  );
  const endDate = values.get('ends');
  const hasEndClock = endTime !== undefined || parseSpelling(endDate ?? '')?.clock !== undefined;
  const split = (text = ''): [string, string?] => {
    // "14:00-04:00" has an offset only if the row gives the time of its end elsewhere.
    const [, from, to] = (!hasEndClock && /^((?:.* )?\d\d?:\d\d) ?- ?(\d\d:\d\d)$/.exec(text.slice(0, 100))) || [];
    return from && to && (!hasDate(from) || endDate !== undefined) ? [from, to] : splitSpan(text);
  };
  const [[date, afterDate], [time, afterTime]] = [split(values.get('starts')), split(startTime)];
  const spanned = joined(afterDate, afterTime);
  if (spanned && (hasDate(spanned) ? endDate !== undefined : hasEndClock)) {
    throw new UnreadableRow(
      `starts: the cell runs until ${quoted(spanned)}, and the row has an end as well. Give only one.`,
    );
  }
  return {
    starts: joined(date || undefined, time || undefined),
    ends: joined(joined(endDate, spanned), endTime),
    isSpan: spanned !== undefined || (endDate === undefined && endTime !== values.get('end time')),
  };
}

const minutesOf = ({ day, clock }: WrittenTime): number =>
  Date.UTC(day.year, day.month - 1, day.day, clock.hour, clock.minute) / 60_000;
const inTheAfternoon = (time: WrittenTime): WrittenTime => ({
  ...time,
  clock: { ...time.clock, hour: time.clock.hour + 12 },
});
const couldBeAfternoon = ({ clock, wholeDay }: WrittenTime): boolean =>
  !wholeDay && !clock.twelveHour && clock.offset === undefined && clock.hour >= 1 && clock.hour < 12;

/** Nobody's course starts before this hour, and hardly any evening lasts longer than these. */
const DAWN = 7;
const EVENING_HOURS = 8;

export interface Period {
  start?: WrittenTime;
  end?: WrittenTime;
}

export function readPeriod({ starts, ends, isSpan }: WrittenPeriod, rules: DateRules, isWorkbook = false): Period {
  let start = starts === undefined ? undefined : readTime('starts', starts, rules);
  let end = ends === undefined ? undefined : readTime('ends', ends, rules, start);
  if (start && end) {
    if (isSpan && couldBeAfternoon(end) && minutesOf(end) <= minutesOf(start)) {
      end = inTheAfternoon(end);
      rules.warn?.('the end was read as a time in the afternoon.');
    }
    const hours = (minutesOf(end) - minutesOf(start)) / 60;
    if (couldBeAfternoon(start) && end.clock.twelveHour && hours > 12 && hours < 24) {
      const isEarly = start.clock.hour < DAWN;
      if (isEarly) start = inTheAfternoon(start);
      rules.warn?.(`the start has no am or pm, and was read as a time in the ${isEarly ? 'afternoon' : 'morning'}.`);
    }
  }
  if (start && couldBeAfternoon(start) && start.clock.hour < DAWN - 1) {
    rules.warn?.('it starts before 6 in the morning. For the afternoon write 13:00 or 1:00 PM.');
  }
  // A date cell cannot tell "7 May" from "7 May 00:00".
  const isBareDate = (time: WrittenTime): boolean => isWorkbook && /^\d{4}-\d\d-\d\d 00:00$/.test(time.text);
  if (end && isBareDate(end)) {
    const minutes = start ? minutesOf(end) - minutesOf(start) : 0;
    if (minutes > 0 && minutes <= EVENING_HOURS * 60) return { start, end };
    rules.warn?.('the end is a date without a time, and was read as the end of that day.');
    return { start: start && { ...start, wholeDay: start.wholeDay || isBareDate(start) }, end: wholeDayOf(end) };
  }
  return { start, end };
}

export function wholeDayOf(time: WrittenTime): WrittenTime {
  return { ...time, clock: END_OF_DAY, wholeDay: true };
}

/** The zones that headers such as "Start (UTC)" give to the times of the start and of the end. "Local" gives ''. */
export function zonesOfHeaders(columns: Column[]): { start?: string; end?: string } {
  const zoneOf = (...fields: string[]): string | undefined =>
    fields.map((field) => zoneInHeader(columnFor(columns, field)?.header ?? '')).find((zone) => zone !== undefined);
  return { start: zoneOf('start time', 'starts'), end: zoneOf('end time', 'ends') };
}
