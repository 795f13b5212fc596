import { Temporal } from 'temporal-polyfill';
import { timeZoneSchema } from '../../platform/values/fields.ts';
import { headerKey } from './cell-text.ts';
import { quoted, UnreadableRow } from './sheet.ts';

const OTHER_NAMES = {
  'Europe/London': 'GMT Standard Time, UK time, Londres, Londra, Londen',
  'Europe/Berlin':
    'W. Europe Standard Time, Central European Time, Berlino, Berlijn, Germany, Deutschland, Munich, München, Cologne, Köln, Hamburg, Frankfurt',
  'Europe/Paris': 'Romance Standard Time, Parigi, Parijs, France',
  'Europe/Vienna': 'Wien',
  'Europe/Rome': 'Roma, Rom, Milan, Milano, Italy, Italia',
  'Europe/Brussels': 'Bruxelles, Brussel',
  'Europe/Lisbon': 'Lisboa',
  'Asia/Kolkata': 'Kolkata, India Standard Time',
  'America/New_York': 'Eastern Time, Eastern Standard Time',
  'America/Chicago': 'Central Time',
  'America/Denver': 'Mountain Time',
  'America/Los_Angeles': 'Pacific Time, Pacific Standard Time',
};

/** Better known as a city in another zone. */
const NAMESAKES = /Cordoba|San_Juan|La_Rioja|Merida|Petersburg|Vincennes|Center/;

const BY_PLACE = new Map([
  ...Intl.supportedValuesOf('timeZone')
    .filter((zone) => zone.includes('/') && !NAMESAKES.test(zone))
    .map((zone) => [headerKey(zone.slice(zone.lastIndexOf('/'))), zone] as const),
  ...Object.entries(OTHER_NAMES).flatMap(([zone, names]) =>
    names.split(',').map((name) => [headerKey(name), zone] as const),
  ),
]);

/** The zone's IANA name, from that name in any letter case, from its city, or from what Windows calls it. */
export function readTimeZone(text: string): string {
  const { data: name, error } = timeZoneSchema.safeParse(text.replaceAll(' ', '_'));
  try {
    if (name) return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch (unknownZone) {
    if (!(unknownZone instanceof RangeError)) throw unknownZone;
  }
  const [place = ''] = text.replace(/\([^()]*\)/g, '').split(',');
  const zone = BY_PLACE.get(headerKey(place));
  if (zone) return zone;
  const likely = /such as (.*)/.exec(error?.issues[0]?.message ?? '')?.[1] ?? 'Europe/Berlin';
  throw new UnreadableRow(`time zone: ${quoted(text)} is not a time zone. Use a name such as ${likely}.`);
}

/** The zone that a header such as "Start (UTC)" or "Start (GMT+2)" gives its column. */
export function zoneInHeader(header: string): string | undefined {
  const [utc, sign, hours = '', minutes = '00'] =
    /(?<![a-z])(?:utc|gmt)(?![a-z])(?: ?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?(?!\d))?/i.exec(
      header.replace('Utc', ' utc'),
    ) ?? [];
  if (utc) return sign ? `${sign}${hours.padStart(2, '0')}:${minutes}` : 'UTC';
  if (/\blocal\b/i.test(header)) return '';
  const note = /\(([^()]+?)(?: time)?\)/.exec(header)?.[1] ?? '';
  return timeZoneSchema.safeParse(note).success
    ? note
    : (BY_PLACE.get(headerKey(note)) ?? BY_PLACE.get(headerKey(`${note} time`)));
}

const SHORT_NAME = /\(([A-Z]{1,4}T|MES?Z)\)/;
const shortNames = new Map<string, string[]>();

/** A header such as "Start (EST)" names no zone for certain, so it has to agree with the row's. */
export function checkShortName(header: string, timeZone: string): void {
  const name = SHORT_NAME.exec(header)?.[1];
  if (name === undefined || zoneInHeader(header)) return;
  const known =
    shortNames.get(timeZone) ??
    ['en-US', 'en-GB', 'en-AU', 'en-IN', 'de'].flatMap((locale) =>
      (['short', 'shortGeneric'] as const).flatMap((timeZoneName) => {
        const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
        return [0, 6].map((month) => format.formatToParts(Date.UTC(2030, month)).at(-1)?.value ?? '');
      }),
    );
  shortNames.set(timeZone, known);
  if (known.includes(name)) return;
  throw new UnreadableRow(
    `time zone: a header says ${name}, and the row is in ${timeZone}. Write the zone's name in the header, such as (America/New_York).`,
  );
}

/** People say GMT for British time all year round. */
export function isBritishSummer(instant: string): boolean {
  return Temporal.Instant.from(instant).toZonedDateTimeISO('Europe/London').offsetNanoseconds !== 0;
}
