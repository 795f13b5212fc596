import { headerKey } from './cell-text.ts';
import { numberText } from './xlsx-numbers.ts';

export interface Day {
  year: number;
  month: number;
  day: number;
}

export interface Clock {
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Minutes east of UTC, if the text says. */
  offset?: number;
  /** The text has am or pm. */
  twelveHour?: boolean;
}

/** A date as it was written. In `unordered`, the text alone does not say which number is the day. */
export interface Spelling {
  day?: Day;
  unordered?: { first: number; second: number; year: number; dotted: boolean };
  clock?: Clock;
  /** From 1 for Monday. */
  weekday?: number;
}

const LANGUAGES = ['en', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

function calendarNames(part: 'month' | 'weekday', dates: Date[]): Map<string, number> {
  const formats = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).map(
      (length) => new Intl.DateTimeFormat(language, { [part]: length, timeZone: 'UTC' }),
    ),
  );
  return new Map(formats.flatMap((format) => dates.map((date, index) => [headerKey(format.format(date)), index + 1])));
}

const MONTHS = calendarNames(
  'month',
  Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2001, month))),
);
const WEEKDAYS = calendarNames(
  'weekday',
  Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2001, 0, day + 1))),
);

for (const [name, day] of Object.entries({ tues: 2, weds: 3, thur: 4, thurs: 4 })) WEEKDAYS.set(name, day);
for (const [name, month] of Object.entries({ sept: 9, janner: 1, maerz: 3, mrz: 3 })) MONTHS.set(name, month);

const CLOCK = new RegExp(
  [
    /(?:^|(?<=\d)(?<iso>t)|,? (?:at |um |à |a las |alle |ore |om |[-–@] )?)/,
    /(?<hour>\d\d?)(?:[:.hu](?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?)?/,
    / ?(?<unit>[ap]\.? ?m\.?|uhr|uur|hrs?|h|u)?/,
    / ?(?<utc>z|utc|gmt)? ?(?:(?<sign>[+−-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?)?(?:\[[\w/+-]+\])?$/,
  ]
    .map((pattern) => pattern.source)
    .join(''),
);

/** Reads a date, a time of day, or both. Whether the date exists is for the caller to find out. */
export function parseSpelling(written: string): Spelling | undefined {
  if (written.length > 100) return undefined;
  const text = expanded(
    written
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+/g, ' ')
      .replace(/\b(12 )?noon$/, '12:00'),
  );
  const dateAlone = parseDate(text);
  if (dateAlone) return dateAlone;

  const match = CLOCK.exec(text);
  const clock = match?.groups && parseClock(match.groups);
  if (!match || !clock) return undefined;
  if (match.index === 0) return { clock };
  const date = parseDate(text.slice(0, match.index));
  return date && { ...date, clock };
}

/** Spells out ISO's compact form, and the day count that a date cell shows once it has lost its format. */
function expanded(text: string): string {
  if (/^[4-6]\d{4}([.,]\d+)?$/.test(text)) return numberText(Number(text.replace(',', '.')), 'date', false);
  return text
    .replace(/^(20\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3')
    .replace(/(?<=\dt)(\d\d)(\d\d)(\d\d)?/, (_, hour, minute, second = '00') => `${hour}:${minute}:${second}`);
}

function parseClock(parts: Record<string, string | undefined>): Clock | undefined {
  const { minute, second = '0', fraction = '0', unit, utc, sign, hours = '0', minutes = '0' } = parts;
  if (minute === undefined && unit === undefined) return undefined;
  let hour = Number(parts.hour);
  if (unit?.includes('m')) {
    if (hour < 1 || hour > 12) return undefined;
    hour = (hour % 12) + (unit.startsWith('p') ? 12 : 0);
  }
  const clock = {
    hour,
    minute: Number(minute ?? 0),
    second: Number(second),
    millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    twelveHour: unit?.includes('m'),
  };
  if (clock.minute > 59 || clock.second > 59 || hour * 3600 + clock.minute * 60 + clock.second > 86_400)
    return undefined;
  if (!utc && !sign) return clock;
  // "9:00-12:00" is more likely a span of time than an offset, unless the rest is written as a program would.
  const byHand = sign === '-' && !utc && !parts.iso && parts.second === undefined;
  const couldBeSpan = byHand && (Number(hours) > hour || hours.length === 1 || unit !== undefined);
  if (couldBeSpan || Number(hours) > 14 || Number(minutes) > 59) return undefined;
  return { ...clock, offset: (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) };
}

function parseDate(text: string): Spelling | undefined {
  if (/[^\p{L}\d ,./-]/u.test(text)) return undefined;
  const words = (text.replace(/(?<=\d)(st|nd|rd|th|er)\b|[年月日]/g, ' ').match(/\p{L}+|\d+/gu) ?? [])
    .map(headerKey)
    .filter((word) => !/^(of|the|del?|den|le|feira)$/.test(word));
  // "mar" and "do" are different days in different languages, so only longer names are held against the date.
  const dayName = words.length === 4 && WEEKDAYS.has(words[0] ?? '') ? (words.shift() ?? '') : '';
  const weekday = /^(\p{L}{4,}|mon|tue|wed|thu|fri|sat|sun)$/u.test(dayName) ? WEEKDAYS.get(dayName) : undefined;
  if (words.length !== 3) return undefined;

  const month = words.map((word) => MONTHS.get(word)).find(Boolean);
  const numbers = words.filter((word) => /^\d+$/.test(word));
  if (numbers.length !== (month ? 2 : 3)) return undefined;
  const yearFirst = numbers[0]?.length === 4;
  const year = fullYear((yearFirst ? numbers.shift() : numbers.pop()) ?? '');
  if (year === undefined || numbers.some((number) => number.length > 2)) return undefined;

  const [first = 0, second = 0] = numbers.map(Number);
  if (month) return { day: { year, month, day: first }, weekday };
  if (yearFirst) return { day: { year, month: first, day: second } };
  return { unordered: { first, second, year, dotted: /\d\. ?\d/.test(text) } };
}

/** A short year before 2020 is more likely the day of a date that was written year first. */
function fullYear(digits: string): number | undefined {
  if (/^[2-9]\d$/.test(digits)) return 2000 + Number(digits);
  return /^(19|2\d)\d\d$/.test(digits) ? Number(digits) : undefined;
}

/** Spells out what is a time of day only in a column of times: "9", "0930", "9 - 5", or the 0.375 of a cell without a format. */
export function clockText(text: string): string {
  if (/^0[.,]\d{3,}$|^0[.,](5|25|75)$/.test(text)) return numberText(Number(text.replace(',', '.')), 'time', false);
  if (!/^\d{1,4}(\s*(?:[-–]|to)\s*\d{1,4})?$/.test(text)) return text;
  return text
    .replace(/\d+/g, (digits) => (digits.length > 2 ? digits.replace(/\d\d$/, ':$&') : `${digits}:00`))
    .replace(/\s*[-–]\s*/, ' to ');
}

const FROM = /^(?:from|von|vom|de|du|del|dal|dalle|van) (?=\d)/i;
const UNTIL = /\s*[-–—]\s*|\s+(?:to|until|bis|à|au|al?|alle|hasta|tot|t\/m)\s+/gi;

/** The start and the end of "6 May 2041 9:00-12:00", "2-4pm" or "6–7 May 2041". Anything else is a start alone. */
export function splitSpan(written: string): [string, string?] {
  if (written.length > 200 || parseSpelling(written)) return [written];
  const text = written.replace(FROM, '').replace(/^(\p{L}+\.? )(\d\d? ?[-–] ?)(?=\d\d?,? \d{4}$)/u, '$1$2$1');
  for (const { 0: joint, index } of text.matchAll(UNTIL)) {
    const [from, to] = [text.slice(0, index), text.slice(index + joint.length)];
    const end = parseSpelling(to);
    if (!end) continue;
    if (parseSpelling(from)) return [from, to];
    const isDated = end.day ?? end.unordered;
    if (!isDated && parseSpelling(`${from}:00`)) return [`${from}:00`, to];
    const restOfDate = /^\d\d?(?!\d)(\.\d|\.? \p{L}.*\d{4}$)/u.test(to) && !end.clock && to.replace(/^\d+/, '');
    if (restOfDate && /^\d\d?\.?$/.test(from)) return [from.replace('.', '') + restOfDate, to];
    const year = isDated && !end.clock && /\d{4}$/.exec(to)?.[0];
    if (year && parseSpelling(`${from} ${year}`)) return [`${from} ${year}`, to];
  }
  return [written];
}
