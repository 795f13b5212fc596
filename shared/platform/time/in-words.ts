/** Times as a mail shows them: on the offering's own clock, with the zone named, in the reader's locale. */

import type { Instant } from '../values/fields.ts';
import { DEFAULT_LOCALE, zonedFormat } from './zoned-format.ts';

const inFull = zonedFormat({ weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' });
const clock = zonedFormat({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });
const offsets = zonedFormat({ timeZoneName: 'shortOffset' });
const zoneNames = zonedFormat({ timeZoneName: 'longGeneric' });

const isEnglish = (locale: string): boolean => /^en\b/.test(locale);

function zonePart(format: Intl.DateTimeFormat, moment: Instant): string {
  return format.formatToParts(new Date(moment)).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** What stands between a start and an end, with its spaces. A dash needs no translation. */
export function until(locale = DEFAULT_LOCALE): string {
  return isEnglish(locale) ? ' to ' : ' – ';
}

/** "Europe/Berlin" is English, so other locales get their own name for it, such as "Mitteleuropäische Zeit". */
export function zoneName(moment: Instant, timeZone: string, locale = DEFAULT_LOCALE): string {
  return isEnglish(locale) || timeZone === 'UTC' ? timeZone : zonePart(zoneNames(timeZone, locale), moment);
}

/** "Monday 6 May 2041", "Montag, 6. Mai 2041". */
export function localDay(moment: Instant, timeZone: string, locale = DEFAULT_LOCALE): string {
  const day = inFull(timeZone, locale).format(new Date(moment));
  return isEnglish(locale) ? day.replace(',', '') : day;
}

type Reading = Record<'day' | 'time' | 'offset' | 'zone', string>;

/** Everyone on an offering is told the same few moments. */
const readings = new Map<string, Reading>();
const MOST_READINGS = 1000;

function read(moment: Instant, timeZone: string, locale: string): Reading {
  const key = `${moment} ${timeZone} ${locale}`;
  const reading = readings.get(key) ?? {
    day: localDay(moment, timeZone, locale),
    time: clock(timeZone, locale).format(new Date(moment)),
    offset: zonePart(offsets(timeZone), moment).replace('GMT', 'UTC'),
    zone: zoneName(moment, timeZone, locale),
  };
  if (readings.size >= MOST_READINGS) readings.clear();
  readings.set(key, reading);
  return reading;
}

function commaOf(locale: string): string {
  return /^(ar|fa|ur)\b/.test(locale) ? '، ' : ', ';
}

export function localTime(moment: Instant, timeZone: string, locale = DEFAULT_LOCALE): string {
  const { day, time, offset, zone } = read(moment, timeZone, locale);
  const comma = commaOf(locale);
  return `${day}${comma}${time} (${zone}${comma}${offset})`;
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

export function localPeriod({ startsAt, endsAt, timeZone, allDay }: Period, locale = DEFAULT_LOCALE): string {
  if (allDay) {
    const days = [startsAt, lastMomentOf({ startsAt, endsAt })].map((moment) => localDay(moment, timeZone, locale));
    return [...new Set(days)].join(until(locale));
  }
  const [start, end] = [read(startsAt, timeZone, locale), read(endsAt, timeZone, locale)];
  const comma = commaOf(locale);
  const last = start.day === end.day ? end.time : `${end.day}${comma}${end.time}`;
  const offset = [...new Set([start.offset, end.offset])].join(isEnglish(locale) ? ', then ' : ' / ');
  const zone = `${start.zone}${comma}${offset}`;
  return `${start.day}${comma}${start.time}${until(locale)}${last} (${zone})`;
}
