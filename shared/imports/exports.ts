import { listRoster } from '../booking/roster.ts';
import { getCourse, listCourses } from '../catalog/courses.ts';
import { listOfferings, type OfferingFilter } from '../catalog/offerings.ts';
import { viewCourse } from '../catalog/rules/course.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { TextFile } from '../platform/http/download.ts';
import type { Table } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { catalogCsv, rosterCsv } from './spreadsheets/csv-export.ts';
import { FILE_LIMITS, MEGABYTE } from './spreadsheets/limits.ts';
import type { Separator } from './spreadsheets/read-options.ts';

function csvFile(name: string, content: string, remedy: string): TextFile {
  if (Buffer.byteLength(content) > FILE_LIMITS.postedBytes) {
    throw new Refusal('conflict', `The file would be larger than ${FILE_LIMITS.postedBytes / MEGABYTE} MB. ${remedy}`);
  }
  return { name: `${name}.csv`, content };
}

/** Offerings that were called off are left out: the file has no column that could say so. */
export async function exportCatalog(
  table: Table,
  { separator, course, from }: Pick<OfferingFilter, 'course' | 'from'> & { separator?: Separator } = {},
): Promise<TextFile> {
  const courses =
    course === undefined ? (await listCourses(table, {})).items : [(await getCourse(table, course)).value];
  const { items } = await listOfferings(table, { course, from });
  const offerings = items
    .filter(({ status }) => status === 'scheduled')
    .map(({ code, details }) => ({ code, ...details }));
  return csvFile(
    'catalog',
    catalogCsv(courses.map(viewCourse), offerings, separator),
    'Narrow it with course or from.',
  );
}

export async function exportRoster(table: Table, offering: Offering, separator?: Separator): Promise<TextFile> {
  const { items } = await listRoster(table, offering, {});
  return csvFile(
    `roster-${offering.code}`,
    rosterCsv(items, offering.details.questions, separator),
    'Read the roster as JSON, page by page.',
  );
}
