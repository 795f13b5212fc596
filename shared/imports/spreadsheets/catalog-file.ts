import { foldCode } from '../../platform/values/fields.ts';
import { type DateRules, dateRules, instantOf, readTime, readTimeZone } from './local-times.ts';
import type { ReadOptions } from './read-options.ts';
import { quoted, UnreadableRow } from './sheet.ts';
import { type Layout, type Reading, readRows, readTable, type Values } from './table.ts';

/** What one row says. What it leaves out is undefined; whether that will do depends on what the catalog already holds. */
export interface CatalogRow {
  course: { code: string; title?: string; description?: string };
  offering?: {
    code: string;
    startsAt?: string;
    endsAt?: string;
    timeZone?: string;
    location?: string;
    capacity?: number;
  };
}

const COURSE_COLUMNS = [
  ['course', 'course code', 'course id', 'course number', 'course no'],
  ['title', 'course title', 'course name', 'name'],
  ['description', 'course description', 'summary'],
] as const;

const OFFERING_COLUMNS = [
  ['offering', 'offering code', 'offering id', 'session code', 'session id', 'session'],
  ['starts', 'starts at', 'start', 'start date', 'start date time', 'begins', 'begin', 'date', 'from'],
  ['start time'],
  ['ends', 'ends at', 'end', 'end date', 'end date time', 'finish', 'until', 'to'],
  ['end time'],
  ['time zone', 'tz', 'zone'],
  ['location', 'venue', 'place', 'room'],
  ['capacity', 'seats', 'places', 'max seats', 'max participants'],
] as const;

type Column = (typeof COURSE_COLUMNS | typeof OFFERING_COLUMNS)[number][0];

const LAYOUT: Layout<Column> = {
  columns: [...COURSE_COLUMNS, ...OFFERING_COLUMNS],
  isHeader: (has) => has('course') && (has('title') || has('offering')),
  needs:
    'the columns course and title, and for offerings also offering, starts, ends, time zone, location and capacity',
};

export async function readCatalogFile(file: Uint8Array, options: ReadOptions = {}): Promise<Reading<CatalogRow>> {
  const table = await readTable(file, LAYOUT, options);
  const dates = table.rows.flatMap((row) => ('values' in row ? Object.values(writtenTimes(row.values)) : []));
  const rules = dateRules(dates, options);
  const earlier: Earlier = { courses: new Map(), offeringRows: new Map() };
  return readRows(table, (values, row) => {
    const code = values.get('course');
    if (!code) throw new UnreadableRow('course: the cell is empty. Each row needs the code of its course.');
    const course = { code, title: values.get('title'), description: values.get('description') };
    return inLightOf(earlier, { course, offering: readOffering(values, rules, options) }, row);
  });
}

/** Some files give the date and the time of day a column each. */
function writtenTimes(values: Values<Column>): { starts: string; ends: string } {
  const joined = (date: Column, time: Column) =>
    [values.has(time) ? values.get(date)?.replace(/[ T]00:00(:00)?$/, '') : values.get(date), values.get(time)]
      .filter(Boolean)
      .join(' ');
  return { starts: joined('starts', 'start time'), ends: joined('ends', 'end time') };
}

function readOffering(values: Values<Column>, rules: DateRules, options: ReadOptions): CatalogRow['offering'] {
  const code = values.get('offering');
  if (!code) {
    const filled = OFFERING_COLUMNS.find(([column]) => column !== 'time zone' && values.has(column));
    if (!filled) return undefined;
    throw new UnreadableRow(`offering: the row has a value for ${filled[0]}, so it needs the code of an offering.`);
  }
  const { starts, ends } = writtenTimes(values);
  const zone = values.get('time zone') ?? (starts || ends ? options.timeZone : undefined);
  const timeZone = zone === undefined ? undefined : readTimeZone(zone);
  const start = starts ? readTime('starts', starts, rules) : undefined;
  const end = ends ? readTime('ends', ends, rules, start) : undefined;
  const [startsAt, endsAt] = [start, end].map((time) => {
    if (!time) return undefined;
    if (timeZone) return instantOf(time, timeZone, rules);
    throw new UnreadableRow(
      'time zone: the row has none. Fill it in, or use an option such as timeZone=Europe/Berlin.',
    );
  });
  const capacity = values.get('capacity');
  return {
    code,
    startsAt,
    endsAt,
    timeZone,
    location: values.get('location'),
    capacity: capacity === undefined ? undefined : readSeats(capacity),
  };
}

function readSeats(text: string): number {
  const digits = /^\d(\.\d+)?e\+?0?\d$/i.test(text) ? String(Number(text)) : text.normalize('NFKC');
  // Seats are whole, so three digits after a point or comma are thousands, and one or two zeros are decoration.
  const whole = /^\+?(\d{1,3}(?:[,.'’\s]\d{3}){1,2}|\d{1,9})(?:[.,]00?)?$/.exec(digits)?.[1];
  if (whole === undefined) throw new UnreadableRow(`capacity: ${quoted(text)} is not a whole number of seats.`);
  return Number(whole.replace(/\D/g, ''));
}

/** What earlier rows have said, by folded code. */
interface Earlier {
  courses: Map<string, CatalogRow['course'] & { row: number }>;
  offeringRows: Map<string, number>;
}

/**
 * Completes the course from its earlier rows. A row may not overrule those: each import of the same file would then
 * change the catalog there and back.
 */
function inLightOf(earlier: Earlier, { course, offering }: CatalogRow, row: number): CatalogRow {
  const first = earlier.courses.get(foldCode(course.code));
  for (const column of ['title', 'description'] as const) {
    if (first?.[column] && course[column] && first[column] !== course[column]) {
      throw new UnreadableRow(
        `${column}: row ${first.row} has another one for course ${quoted(course.code)}. Make them agree.`,
      );
    }
  }
  if (offering) {
    const twin = earlier.offeringRows.get(foldCode(offering.code));
    if (twin) throw new UnreadableRow(`offering: row ${twin} has the same code, ${quoted(offering.code)}.`);
    earlier.offeringRows.set(foldCode(offering.code), row);
  }
  const known = {
    code: course.code,
    title: course.title ?? first?.title,
    description: course.description ?? first?.description,
  };
  const addsNothing = first && first.title === known.title && first.description === known.description;
  if (!addsNothing) earlier.courses.set(foldCode(course.code), { ...known, row });
  return { course: known, offering };
}
