import type { Course } from '../../catalog/rules/course.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import { catalogLayout, hasDate, isCalledOff, isDraft, isTime } from './catalog-layout.ts';
import { oneLine, plainPunctuation, plainWords, yesOrNo } from './cell-text.ts';
import { type Column, columnFor } from './columns.ts';
import { splitSpan } from './date-spellings.ts';
import { HeaderFinder } from './header-row.ts';
import { type DateRules, dateRules, instantOf, orderInHeader, type WrittenTime } from './local-times.ts';
import { readPeriod, wholeDayOf, writtenPeriod, zonesOfHeaders } from './periods.ts';
import type { ReadOptions } from './read-options.ts';
import { quoted, UnreadableRow } from './sheet.ts';
import { openSheet } from './sheets.ts';
import { type Reading, type Recall, readRows, readTable, type TableRow, type Values } from './table.ts';
import { checkShortName, isBritishSummer, readTimeZone } from './time-zones.ts';
import { Warnings } from './warnings.ts';

interface Session {
  startsAt: string;
  endsAt: string;
  location?: string;
}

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
    sessions?: Session[];
    allDay?: boolean;
    draft?: boolean;
    joining?: string;
  };
  /** Set if the row has dates without times: the end of its first day. */
  wholeDays?: { firstEndsAt: string };
}

export interface CatalogContext {
  recall?: Recall;
  /** Asked for if a row names its course by title alone. */
  courses?(): Promise<Pick<Course, 'code' | 'details'>[]>;
}

const OFFERING_FIELDS = ['offering', 'starts', 'start time', 'ends', 'end time', 'location', 'capacity', 'sessions'];

/** Made codes depend on this, so it must never change. */
const codeSeed = (text: string): string => oneLine(text).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

export const titleKey = (title: string): string => plainPunctuation(codeSeed(title));

export async function readCatalogFile(
  file: Uint8Array,
  options: ReadOptions = {},
  context: CatalogContext = {},
): Promise<Reading<CatalogRow>> {
  const warnings = new Warnings();
  const layout = catalogLayout(options.course !== undefined);
  const sheet = await openSheet(file, options, new HeaderFinder(layout, options.columns), warnings);
  const table = await readTable(sheet, layout, options, warnings, context.recall);

  const dates = readRows(table, ({ values }) => {
    const { starts = '', ends = '' } = writtenPeriod(values);
    return { texts: [starts, ends, ...sessionLines(values).map(({ starts }) => starts)] };
  });
  const rules = dateRules(
    dates.flatMap((row) => ('texts' in row ? row.texts : [])),
    { ...options, dateOrder: options.dateOrder ?? orderInHeader(columnFor(table.columns, 'starts')?.header) },
  );
  const byTitle = !options.course && table.sections.some(({ columns }) => !columnFor(columns, 'course'));
  const known = byTitle ? ((await context.courses?.()) ?? []) : [];
  const codesByTitle = new Map<string, string[]>();
  for (const { code, details } of known) {
    codesByTitle.set(titleKey(details.title), [...(codesByTitle.get(titleKey(details.title)) ?? []), code]);
  }

  const zoneNames = new Map<string, string>();
  const earlier: Earlier = { courses: new Map(), offeringRows: new Map() };
  const zones = new Map<Column[], HeaderZones>(table.sections.map(({ columns }) => [columns, zonesOfHeaders(columns)]));
  const rows = readRows(table, (row): CatalogRow => {
    const { values, columns, warn } = row;
    const title = values.get('title');
    if (title && values.size === 1 && columnFor(columns, 'starts') && !columnFor(columns, 'course'))
      throw new UnreadableRow(
        'The row has only a title, and may be a note. For a course without dates, give it a code.',
      );
    const code =
      values.get('course') ??
      options.course ??
      (columnFor(columns, 'course') ? undefined : courseCodeFor(title, codesByTitle, warn));
    if (!code) throw new UnreadableRow('course: the cell is empty. Each row needs the code of its course.');
    const course = { code, title: title && oneLine(title), description: values.get('description') };
    if (!OFFERING_FIELDS.some((field) => values.has(field))) return inLightOf(earlier, { course }, row.row);
    const setting = {
      rules: { ...rules, warn },
      zone: options.timeZone,
      zoneNames,
      zones: zones.get(columns) ?? {},
      isWorkbook: table.isWorkbook,
    };
    return inLightOf(earlier, { course, ...readOffering(row, code, setting) }, row.row);
  });
  return { table, rows };
}

/** A made code ends in a digest, so that it is the same on a repeat and never that of something else. */
function madeCode(stem: string, from: string): string {
  return `${stem}-${digest(from).slice(0, 4)}`.toUpperCase();
}

function courseCodeFor(title: string | undefined, known: Map<string, string[]>, warn: TableRow['warn']): string {
  if (!title) throw new UnreadableRow('title: the cell is empty. Each row needs the title or the code of its course.');
  const [code, another] = known.get(titleKey(title)) ?? [];
  if (another)
    throw new UnreadableRow(
      `title: the courses ${code} and ${another} both have it. Add a column course with the code.`,
    );
  if (code) return code;
  warn('there is no course code, so one was made from the title.');
  const stem = plainWords(title)
    .filter((word) => /^[a-z\d]+$/.test(word))
    .join('-')
    .slice(0, 18)
    .replace(/-$/, '');
  return stem === '' ? `C-${digest(codeSeed(title)).slice(0, 10).toUpperCase()}` : madeCode(stem, codeSeed(title));
}

function offeringCodeFor(course: string, { day, clock }: WrittenTime, location = ''): string {
  const date = [day.year, day.month, day.day].map((part) => String(part).padStart(2, '0')).join('');
  return madeCode(
    `${course.slice(0, 26)}-${date}`,
    `${foldCode(course)} ${clock.hour}:${clock.minute} ${codeSeed(location)}`,
  );
}

type HeaderZones = ReturnType<typeof zonesOfHeaders>;

interface Setting {
  rules: DateRules;
  /** For rows that name none. */
  zone?: string;
  /** Those read so far, as looking one up is slow. */
  zoneNames: Map<string, string>;
  zones: HeaderZones;
  isWorkbook: boolean;
}

function sessionLines(values: Values): { starts: string; ends?: string; location?: string }[] {
  const lines =
    values.get('sessions')?.split(/\n|; *(?=\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d|\d\d? \p{L}+ \d{4})/u) ?? [];
  return lines
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const [period = '', ...place] = line.trim().split(' @ ');
      const [starts, ends] = splitSpan(period.trim());
      return { starts, ends, location: place.join(' @ ') || undefined };
    });
}

function readSessions(values: Values, rules: DateRules): { start: WrittenTime; end: WrittenTime; location?: string }[] {
  return sessionLines(values).map(({ starts, ends, location }) => {
    try {
      const { start, end = start?.wholeDay ? wholeDayOf(start) : undefined } = readPeriod(
        { starts, ends, isSpan: true },
        rules,
      );
      if (start && end) return { start, end, location };
    } catch (error) {
      if (error instanceof UnreadableRow) error.message = error.message.replace(/^\w+/, 'sessions');
      throw error;
    }
    throw new UnreadableRow(`sessions: ${quoted(starts)} has no end. Write it like 2027-04-03 09:00 to 12:00.`);
  });
}

function readOffering(
  { values, columns, cells, warn }: TableRow,
  course: string,
  setting: Setting,
): Omit<CatalogRow, 'course'> {
  const { rules, zones } = setting;
  const status = values.get('status') ?? '';
  if (isCalledOff(status))
    throw new UnreadableRow(`status: the row says ${quoted(status)}. An import calls nothing off.`);
  if (readFlag(values, 'cancelled'))
    throw new UnreadableRow('cancelled: the row says so. An import calls nothing off.');
  const published = readFlag(values, 'published');
  const sessions = readSessions(values, rules);
  const { start = sessions[0]?.start, end = sessions.at(-1)?.end } = readPeriod(
    writtenPeriod(values),
    rules,
    setting.isWorkbook,
  );
  const zone = values.get('time zone') ?? (start || end ? setting.zone : undefined);
  const timeZone = zone === undefined ? undefined : (setting.zoneNames.get(zone) ?? readTimeZone(zone));
  if (zone && timeZone) setting.zoneNames.set(zone, timeZone);
  const instant = (time: WrittenTime, ofHeader?: string): string => {
    if (timeZone) return instantOf(time, (!time.wholeDay && ofHeader) || timeZone, rules);
    throw new UnreadableRow(
      'time zone: the row has none. Fill it in, or use an option such as timeZone=Europe/Berlin.',
    );
  };
  const startsAt = start && instant(start, zones.start ?? zones.end);
  if (start && end && [zones.start, zones.end].includes(undefined) && (zones.start || zones.end)) {
    warn(`one header says ${zones.start ?? zones.end}, so both the start and the end were read in that zone.`);
  }
  for (const { field = '', header, label, chosen, place } of columns) {
    if (timeZone && start && /^(start|end)/.test(field)) checkShortName(header, timeZone);
    const text = cells[place];
    if (
      start?.wholeDay &&
      !field &&
      !chosen &&
      text &&
      (/^(times?|uhrzeit|heure|horaires?)$/i.test(header) || (!hasDate(text) && isTime(text)))
    )
      warn(`read as whole days, as ${quoted(label)} was not used. If it has the time, say so with the option columns.`);
  }
  if (startsAt && /GMT$/.test(timeZone ?? '') && isBritishSummer(startsAt)) {
    warn(
      'GMT has no summer time, and on that date London is an hour ahead of it. For British time write Europe/London.',
    );
  }

  const [place, capacity] = [values.get('location'), values.get('capacity')];
  const location = place && oneLine(place, ', ');
  let code = values.get('offering');
  if (!code) {
    if (!start) throw new UnreadableRow('offering: the row has no start, so it needs the code of an offering.');
    code = offeringCodeFor(course, start, location);
    warn(
      `${columnFor(columns, 'offering') ? 'the offering code is empty' : 'there is no offering code'}, so one was made from the course, the start and the location.`,
    );
  }
  const offering = {
    code,
    startsAt,
    endsAt: end && instant(end, zones.end ?? zones.start),
    timeZone,
    location,
    capacity: capacity === undefined ? undefined : readSeats(capacity),
    sessions: values.has('sessions')
      ? sessions.map((one) => ({ startsAt: instant(one.start), endsAt: instant(one.end), location: one.location }))
      : undefined,
    allDay: readFlag(values, 'all day'),
    draft: readFlag(values, 'draft') ?? (published === undefined ? isDraft(status) || undefined : !published),
    joining: values.get('joining'),
  };
  const isWholeDays = start?.wholeDay && (end?.wholeDay ?? true);
  return { offering, wholeDays: isWholeDays ? { firstEndsAt: instant(wholeDayOf(start)) } : undefined };
}

function readFlag(values: Values, field: string): boolean | undefined {
  const text = values.get(field);
  const flag = text === undefined ? undefined : yesOrNo(text);
  if (text !== undefined && flag === undefined) throw new UnreadableRow(`${field}: ${quoted(text)} must be yes or no.`);
  return flag;
}

const SEAT_WORDS =
  /^(?:max(?:imum|imal)?\.?|up to) ?| ?(?:seats?|places?|spaces?|spots?|people|persons?|participant[es]*|students?|attendees?|delegates?|pax|pl(?:ä|ae?)tze?|pers(?:onen|\.)?|teilnehme(?:r|nde)|tn|personnes|plazas?|personas|posti|persone|partecipanti|plaatsen|deelnemers|\(?max\.?\)?)$/gi;

function readSeats(text: string): number {
  const digits = /^\d(\.\d+)?e\+?0?\d$/i.test(text)
    ? String(Number(text))
    : text.normalize('NFKC').replace(SEAT_WORDS, '');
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
function inLightOf(earlier: Earlier, { course, offering, wholeDays }: CatalogRow, row: number): CatalogRow {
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
  return { course: known, offering, wholeDays };
}
