/** What a catalog row would change. A cell that is empty or missing keeps what the catalog has. */
import * as z from 'zod';
import { type Course, type CourseDetails, courseDetailsSchema } from '../../catalog/rules/course.ts';
import { editOffering, isSame } from '../../catalog/rules/editing.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import { type OfferingDetails, offeringDetailsSchema } from '../../catalog/rules/offering-details.ts';
import { codeSchema, type Instant } from '../../platform/values/fields.ts';
import { parseOrRefuse } from '../../platform/values/refusal.ts';
import type { CatalogRow } from '../spreadsheets/catalog-file.ts';
import { tidy } from '../spreadsheets/cell-text.ts';

export interface Held {
  course?: Pick<Course, 'code' | 'details'>;
  offering?: Offering;
}

export interface Plan {
  outcome: 'created' | 'changed' | 'unchanged';
  /** Each is present only if it needs saving. */
  course?: CourseDetails;
  offering?: OfferingDetails;
}

export const codesSchema = z.object({ course: codeSchema, offering: codeSchema.optional() });

/** The held values, with those of the file on top. A difference that a spreadsheet cannot carry is no change. */
function merged(held: object | undefined, given: Record<string, string | number | undefined>): object {
  const values = new Map<string, unknown>(Object.entries(held ?? {}));
  for (const [field, value] of Object.entries(given)) {
    const before = values.get(field);
    const alike = (text: string): string => (field === 'timeZone' ? text.toLowerCase() : tidy(text));
    const same = typeof before === 'string' && typeof value === 'string' && alike(before) === alike(value);
    if (value !== undefined && !same) values.set(field, value);
  }
  return Object.fromEntries(values);
}

/** Checks the whole row before any of it is saved, so that a rejected row changes nothing. */
export function planRow(row: CatalogRow, held: Held, now: Instant): Plan {
  const { code: courseCode, ...givenCourse } = row.course;
  const course = parseOrRefuse(courseDetailsSchema, merged(held.course?.details, givenCourse));
  const courseChange = held.course && isSame(held.course.details, course) ? undefined : course;
  if (!row.offering) return { outcome: outcomeOf(held.course, courseChange), course: courseChange };

  const { code: _, ...given } = row.offering;
  const fields = merged(held.offering?.details, { ...given, course: held.course?.code ?? courseCode });
  const offering = parseOrRefuse(offeringDetailsSchema, fields);
  const change = held.offering && isSame(held.offering.details, offering) ? undefined : offering;
  if (held.offering && change) editOffering(held.offering, change, now);
  return { outcome: outcomeOf(held.offering, change ?? courseChange), course: courseChange, offering: change };
}

function outcomeOf(held: object | undefined, change: object | undefined): Plan['outcome'] {
  if (!held) return 'created';
  return change ? 'changed' : 'unchanged';
}
