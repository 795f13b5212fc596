import { Temporal } from 'temporal-polyfill';
import { instantAt, readClock } from '../../platform/time/wall-clock.ts';
import { type Clock, type Day, parseSpelling, type Spelling } from './date-spellings.ts';
import type { ReadOptions } from './read-options.ts';
import { quoted, UnreadableRow } from './sheet.ts';

type DateOrder = NonNullable<ReadOptions['dateOrder']>;

/** How to read the dates of one file. */
export interface DateRules {
  /** The orders that are in use: the option's, or those that the file's own dates prove. */
  orders: DateOrder[];
  /** Only dates without dots prove that the month comes first, which says nothing of those with dots. */
  dotsInDoubt?: boolean;
  clockChange: ReadOptions['clockChange'];
  warn?(message: string): void;
}

/** A date and time as written, before a time zone makes it an instant. */
export interface WrittenTime {
  column: string;
  text: string;
  day: Day;
  clock: Clock;
  /** The text has no time of day. */
  wholeDay: boolean;
}

const START_OF_DAY: Clock = { hour: 0, minute: 0, second: 0, millisecond: 0 };
export const END_OF_DAY: Clock = { ...START_OF_DAY, hour: 23, minute: 59 };

/** One 25/04/2027 anywhere in the file settles every 03/04/2027 in it. */
export function dateRules(dates: string[], { dateOrder, clockChange }: ReadOptions): DateRules {
  if (dateOrder) return { orders: [dateOrder], clockChange };
  const orders = new Set<DateOrder>();
  let dottedMonthFirst = false;
  for (const text of new Set(dates)) {
    const { first = 0, second = 0, dotted = false } = parseSpelling(text)?.unordered ?? {};
    dottedMonthFirst ||= dotted && second > 12;
    if (first > 12 && first <= 31 && second <= 12) orders.add('dmy');
    if (second > 12 && second <= 31 && first <= 12) orders.add('mdy');
  }
  return { orders: [...orders], dotsInDoubt: orders.has('mdy') && !dottedMonthFirst, clockChange };
}

/** The order that a header such as "Start (DD/MM/YYYY)" states. */
export function orderInHeader(header = ''): DateOrder | undefined {
  if (/\b(dd|tt|jj|gg)[./-]mm[./-][yja]{2}/i.test(header)) return 'dmy';
  return /\bmm[./-]dd[./-]yy/i.test(header) ? 'mdy' : undefined;
}

/** A date without a time means the whole day. An end without a date lies on the day of `start`. */
export function readTime(column: 'starts' | 'ends', text: string, rules: DateRules, start?: WrittenTime): WrittenTime {
  const spelling = parseSpelling(text);
  const day = spelling && (dayOf(spelling, rules, `${column}: ${quoted(text)}`) ?? start?.day);
  if (!spelling || !day) {
    throw new UnreadableRow(`${column}: ${quoted(text)} is not a date and time. Write it like 2027-04-03 09:00.`);
  }
  if (
    day.month < 1 ||
    day.month > 12 ||
    day.day < 1 ||
    day.day > new Date(Date.UTC(day.year, day.month, 0)).getUTCDate()
  ) {
    throw new UnreadableRow(
      `${column}: ${quoted(text)} is not in the calendar: there is no day ${day.day} in month ${day.month}.`,
    );
  }
  if (spelling.weekday && spelling.weekday % 7 !== new Date(Date.UTC(day.year, day.month - 1, day.day)).getUTCDay()) {
    rules.warn?.(`${column}: the day of the week does not fit the date. The date was used.`);
  }
  const clock = spelling.clock ?? (column === 'starts' ? START_OF_DAY : END_OF_DAY);
  return { column, text, day, clock, wholeDay: !spelling.clock };
}

function dayOf({ day, unordered }: Spelling, { orders, dotsInDoubt }: DateRules, subject: string): Day | undefined {
  if (!unordered) return day;
  const { first, second, year, dotted } = unordered;
  const readings = { dmy: { year, month: second, day: first }, mdy: { year, month: first, day: second } };
  const [only, other] = orders;
  if (only && !other && !(dotted && dotsInDoubt)) return readings[only];
  // No country writes the month first with dots.
  if (first > 12 || first === second || (dotted && !only)) return readings.dmy;
  if (second > 12) return readings.mdy;
  const mixed = other
    ? 'the file has dates in both orders'
    : 'dots mean day first where other dates have the month first';
  const cause = only ? mixed : 'nothing in the file settles it';
  throw new UnreadableRow(
    `${subject} is ambiguous: the day or the month could come first, and ${cause}. ` +
      'Use the option dateOrder=dmy (day first) or dateOrder=mdy (month first).',
  );
}

/** The instant in RFC 3339, in UTC. */
export function instantOf(
  { column, text, day, clock }: WrittenTime,
  timeZone: string,
  { clockChange }: DateRules,
): string {
  const local = Date.UTC(day.year, day.month - 1, day.day, clock.hour, clock.minute, clock.second, clock.millisecond);
  if (clock.offset !== undefined) return new Date(local - clock.offset * 60_000).toISOString();

  const wallClock = Temporal.PlainDateTime.from(new Date(local).toISOString().slice(0, -1));
  const reading = readClock(wallClock, timeZone);
  if (!clockChange && reading.kind !== 'once') {
    const shown = (time: Temporal.ZonedDateTime) => `${time.toPlainTime().toString().slice(0, 5)} at UTC${time.offset}`;
    const cause =
      reading.kind === 'repeated'
        ? `is ambiguous in ${timeZone}: a clock change repeats it`
        : `does not exist in ${timeZone}: a clock change skips it`;
    throw new UnreadableRow(
      `${column}: ${quoted(text)} ${cause}. Use the option clockChange=earlier (${shown(reading.earlier)}) ` +
        `or clockChange=later (${shown(reading.later)}).`,
    );
  }
  return instantAt(reading[clockChange ?? 'earlier']);
}
