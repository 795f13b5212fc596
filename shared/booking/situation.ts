import { courseKey, courses, getOffering } from '../catalog/catalog-rows.ts';
import type { Course } from '../catalog/rules/course.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { Table } from '../platform/store/table.ts';
import { notFound } from '../platform/values/refusal.ts';
import type { Registration } from './rules/registration.ts';

/** What a mail or a calendar entry is about, as it stands now. */
export interface Situation {
  course: Course;
  offering: Offering;
  registration: Registration;
  /** For a mail to a group's contact: all who were booked together and are still on this offering. */
  group?: Registration[];
}

/** The page on which a student sees and changes their registration. */
export function registrationLink(
  publicUrl: string,
  { confirmationNumber, token }: Pick<Registration, 'confirmationNumber' | 'token'>,
): string {
  return `${publicUrl}/registrations/${confirmationNumber}?token=${token}`;
}

export interface CourseRun {
  course: Course;
  offering: Offering;
}

/** Also finds a removed course, because its past students keep their links. */
export async function readRun(table: Table, code: string): Promise<CourseRun> {
  const { value: offering } = await getOffering(table, code);
  const course = await table.get(courses, courseKey(offering.details.course));
  if (!course) throw notFound(`course ${offering.details.course}`);
  return { course: course.value, offering };
}
