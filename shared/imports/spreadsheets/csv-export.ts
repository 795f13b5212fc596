import { stringify } from 'csv-stringify/sync';
import type { RegistrationView } from '../../booking/rules/registration.ts';
import type { CourseView } from '../../catalog/rules/course.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import type { Question } from '../../catalog/rules/questions.ts';
import { zonedFormat } from '../../platform/time/zoned-format.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { guard } from './cell-text.ts';
import type { Separator } from './read-options.ts';
import { questionHeaders, ROSTER_HEADERS } from './roster-columns.ts';

const SEPARATORS: Record<Separator, string> = { comma: ',', semicolon: ';' };

type ExportedOffering = Pick<Offering, 'code'> & Offering['details'];

type Cell = string | number | undefined;

const CATALOG_HEADERS = [
  'course',
  'title',
  'description',
  'offering',
  'starts',
  'ends',
  'time zone',
  'location',
  'capacity',
];

/** One row for each offering, and one for each course that has none. */
export function catalogCsv(
  courses: readonly CourseView[],
  offerings: readonly ExportedOffering[],
  separator: Separator = 'comma',
): string {
  const offeringCells = new Map<string, Cell[][]>();
  for (const { course, code, startsAt, endsAt, timeZone, location, capacity } of offerings) {
    const rows = offeringCells.get(foldCode(course)) ?? [];
    rows.push([code, localTime(startsAt, timeZone), localTime(endsAt, timeZone), timeZone, location, capacity]);
    offeringCells.set(foldCode(course), rows);
  }
  const rows = courses.flatMap(({ code, title, description }) =>
    (offeringCells.get(foldCode(code)) ?? [[]]).map((cells) => [code, title, description, ...cells]),
  );
  return csv(CATALOG_HEADERS, rows, separator);
}

export function rosterCsv(
  registrations: readonly RegistrationView[],
  questions: readonly Question[] = [],
  separator: Separator = 'comma',
): string {
  const rows = registrations.map(({ name, email, status, position, confirmationNumber, answers }) => {
    const given = new Map(Object.entries(answers ?? {}));
    const answerCells = questions.map(({ id }) => {
      const answer = given.get(id);
      if (typeof answer !== 'boolean') return answer;
      return answer ? 'yes' : 'no';
    });
    return [name, email, status, position, confirmationNumber, ...answerCells];
  });
  return csv(
    [...ROSTER_HEADERS, ...questions.map((question) => questionHeaders(question, questions)[0])],
    rows,
    separator,
  );
}

export function csv(headers: Cell[], rows: Cell[][], separator: Separator): string {
  return stringify(
    [headers, ...rows].map((row) => headers.map((_, column) => row[column])),
    {
      // Without the byte-order mark Excel reads UTF-8 as the local code page.
      bom: true,
      delimiter: SEPARATORS[separator],
      record_delimiter: '\r\n',
      quoted_match: /[,;\t\n]/,
      cast: { string: guard },
    },
  );
}

const HOUR = 3_600_000;
const withOffset = zonedFormat({ timeZoneName: 'longOffset' });

/** The clock time in the zone, which Excel reads as a date. Near a clock change it needs its offset to be unambiguous. */
function localTime(instant: string, timeZone: string): string {
  const time = Date.parse(instant);
  const offset = offsetAt(time, timeZone);
  const local = new Date(time - Date.parse(`1970-01-01T00:00${offset}`)).toISOString().slice(0, -1);
  const nearClockChange = offsetAt(time - 2 * HOUR, timeZone) !== offsetAt(time + 2 * HOUR, timeZone);
  return nearClockChange
    ? `${local.replace('.000', '')}${offset}`
    : local.replace('T', ' ').replace(/(:00)?\.000$/, '');
}

/** Uses Intl, because the Temporal polyfill would lengthen the cold start of the function that serves exports. */
function offsetAt(time: number, timeZone: string): string {
  const format = withOffset(timeZone);
  return /[+-]\d\d:\d\d/.exec(format.format(time))?.[0] ?? '+00:00';
}
