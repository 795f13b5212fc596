import type { Child } from 'hono/jsx';
import { courseKey, courses, getOffering } from '../../../shared/catalog/catalog-rows.ts';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { Period } from '../../../shared/platform/pages/time.tsx';
import type { Table } from '../../../shared/platform/store/table.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';

export interface Run {
  course: Course;
  offering: Offering;
}

/** Also finds a removed course, because its past students keep their links. */
export async function readRun(table: Table, code: string): Promise<Run> {
  const { value: offering } = await getOffering(table, code);
  const course = await table.get(courses, courseKey(offering.details.course));
  if (!course) throw notFound(`course ${offering.details.course}`);
  return { course: course.value, offering };
}

export function whenAndWhere({ details }: Offering): [string, Child][] {
  return [
    ['When', <Period from={details.startsAt} to={details.endsAt} zone={details.timeZone} />],
    ['Where', details.location],
  ];
}
