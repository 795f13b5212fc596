import { type CourseRun, readRun } from '../../../shared/booking/situation.ts';
import { courseKey, courses, offeringKey, offerings } from '../../../shared/catalog/catalog-rows.ts';
import type { Table } from '../../../shared/platform/store/table.ts';
import { foldCode } from '../../../shared/platform/values/fields.ts';

const MAX_REMEMBERED = 5000;
const lastCourseOf = new Map<string, string>();

/** A warm function remembers only which course to ask for, so it reads both rows in one call, and neither is stale. */
export async function readRunAtOnce(table: Table, code: string): Promise<CourseRun> {
  const guess = lastCourseOf.get(foldCode(code));
  if (guess !== undefined) {
    const rows = await table.getMany([offeringKey(code), courseKey(guess)]);
    const offering = rows.find(offerings, offeringKey(code))?.value;
    const course = rows.find(courses, courseKey(guess))?.value;
    if (course && offering?.details.course === guess) return { course, offering };
  }
  const run = await readRun(table, code);
  if (lastCourseOf.size >= MAX_REMEMBERED) lastCourseOf.clear();
  lastCourseOf.set(foldCode(code), run.offering.details.course);
  return run;
}
