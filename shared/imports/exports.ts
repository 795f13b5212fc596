import { parse } from 'csv-parse/sync';
import { listRoster } from '../booking/roster.ts';
import type { RegistrationView } from '../booking/rules/registration.ts';
import { getCourse, listCourses } from '../catalog/courses.ts';
import { listOfferings, type OfferingFilter } from '../catalog/offerings.ts';
import { viewCourse } from '../catalog/rules/course.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { answerBytes } from '../platform/http/answer-size.ts';
import type { TextFile } from '../platform/http/download.ts';
import type { Table } from '../platform/store/table.ts';
import { invalidFields, notFound, Refusal } from '../platform/values/refusal.ts';
import { type ImportDesk, keepsCells } from './imports.ts';
import { FILE_DAYS } from './job.ts';
import { getJob } from './job-rows.ts';
import { rejectedRowsKey } from './names.ts';
import { catalogSheet, rosterSheet } from './spreadsheets/export-sheets.ts';
import { FILE_LIMITS, MEGABYTE } from './spreadsheets/limits.ts';
import { type ExportOptions, XLSX } from './spreadsheets/read-options.ts';
import { cellAsItWas } from './spreadsheets/rejected-rows.ts';
import { type Cell, writeCsv, writeXlsx } from './spreadsheets/write-sheet.ts';

async function sheetFile(
  name: string,
  rows: Cell[][],
  { format = 'csv', separator }: ExportOptions,
): Promise<TextFile> {
  const content = format === 'csv' ? writeCsv(rows, separator) : await writeXlsx(name.slice(0, 31), rows);
  return { name: `${name}.${format}`, content, contentType: format === 'xlsx' ? XLSX : undefined };
}

const fits = ({ content }: TextFile): boolean => Buffer.byteLength(content) <= FILE_LIMITS.postedBytes;

function withinLimit(file: TextFile, remedy: string): TextFile {
  if (fits(file)) return file;
  throw new Refusal('conflict', `The file would be larger than ${FILE_LIMITS.postedBytes / MEGABYTE} MB. ${remedy}`);
}

/** Offerings that were called off are left out: an import could not bring them back as such. */
export async function exportCatalog(
  table: Table,
  { course, from, ...options }: Pick<OfferingFilter, 'course' | 'from'> & ExportOptions = {},
): Promise<TextFile> {
  const courses =
    course === undefined ? (await listCourses(table, {})).items : [(await getCourse(table, course)).value];
  const { items } = await listOfferings(table, { course, from, drafts: true });
  const offerings = items
    .filter(({ status }) => status === 'scheduled')
    .map(({ code, details }) => ({ code, ...details }));
  const file = await sheetFile('catalog', catalogSheet(courses.map(viewCourse), offerings), options);
  return withinLimit(file, 'Narrow it with course or from.');
}

/** Runs of rows that each fit a file. A row weighs less in a file than in an answer. */
function partsOf([header = [], ...rows]: Cell[][]): Cell[][][] {
  const parts: Cell[][][] = [[header]];
  let bytes = answerBytes(header);
  for (const row of rows) {
    bytes += answerBytes(row);
    if (bytes > FILE_LIMITS.postedBytes) {
      parts.push([header]);
      bytes = answerBytes(header) + answerBytes(row);
    }
    parts.at(-1)?.push(row);
  }
  return parts;
}

export async function exportRoster(
  table: Table,
  offering: Offering,
  { part, ...options }: ExportOptions & { part?: number } = {},
  show: (view: RegistrationView) => RegistrationView = (view) => view,
): Promise<TextFile> {
  const { items } = await listRoster(table, offering, {});
  const sheet = rosterSheet(items.map(show), offering);
  const whole = await sheetFile(`roster-${offering.code}`, sheet, options);
  if (fits(whole) && (part ?? 1) === 1) return whole;

  const parts = fits(whole) ? [sheet] : partsOf(sheet);
  const remedy = `Download it in parts: ask for each part from 1 to ${parts.length}.`;
  // Never the first part unasked, which could pass for the whole.
  if (part === undefined) return withinLimit(whole, remedy);
  const chosen = parts[part - 1];
  if (!chosen) throw invalidFields([{ field: 'part', message: `Must be at most ${parts.length}` }]);
  return withinLimit(
    await sheetFile(`roster-${offering.code}-part-${part}-of-${parts.length}`, chosen, options),
    remedy,
  );
}

export async function exportRejectedRows(
  { store, files }: ImportDesk,
  id: string,
  options: ExportOptions = {},
): Promise<TextFile> {
  const { value: job } = await getJob(store.table, id);
  const file = keepsCells(job, store.now()) ? await files.get(rejectedRowsKey(id)) : undefined;
  if (!file)
    throw notFound(
      `file of rejected rows. It is kept for ${FILE_DAYS} days, from the end of an import that rejected some`,
    );
  const rows = parse(Buffer.from(file), { bom: true, relax_column_count: true }).map((cells) => cells.map(cellAsItWas));
  return withinLimit(
    await sheetFile('rejected-rows', rows, options),
    'Correct the original file, by the row numbers in the report.',
  );
}
