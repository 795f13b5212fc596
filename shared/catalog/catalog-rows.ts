import * as z from 'zod';
import { type Key, type Kind, type Range, type Row, startingWith, type Table } from '../platform/store/table.ts';
import { foldCode, type Instant } from '../platform/values/fields.ts';
import { notFound } from '../platform/values/refusal.ts';
import { type Course, courseSchema } from './rules/course.ts';
import { packListing } from './rules/listing.ts';
import { type Offering, offeringSchema } from './rules/offering.ts';
import { type Round, roundSchema } from './rules/round.ts';

export const ALL_COURSES = 'COURSES';
export const ALL_OFFERINGS = 'OFFERINGS';
export const OFFERINGS_DUE = 'OFFERINGS';

export function courseKey(code: string): Key {
  return { pk: `COURSE#${foldCode(code)}`, sk: 'STATE' };
}

export const courses: Kind<Course> = {
  schema: courseSchema,
  place: ({ code, removed }) => ({
    key: courseKey(code),
    indexes: removed ? {} : { list: { pk: ALL_COURSES, sk: foldCode(code) } },
  }),
};

export function offeringKey(code: string): Key {
  return { pk: `OFFERING#${foldCode(code)}`, sk: 'STATE' };
}

export const offerings: Kind<Offering> = {
  schema: offeringSchema,
  place: (offering) => {
    const { code, details, wakeAt } = offering;
    const byStart = `${details.startsAt}#${foldCode(code)}`;
    return {
      key: offeringKey(code),
      summary: packListing(offering),
      indexes: {
        list: { pk: ALL_OFFERINGS, sk: byStart },
        owner: { pk: courseKey(details.course).pk, sk: byStart },
        due: wakeAt === undefined ? undefined : { pk: OFFERINGS_DUE, sk: `${wakeAt}#${code}` },
      },
    };
  },
};

export async function getOffering(table: Table, code: string): Promise<Row<Offering>> {
  const row = await table.get(offerings, offeringKey(code));
  if (!row) throw notFound(`offering ${code}`);
  return row;
}

const runSchema = z.object({ course: z.string(), offering: z.string(), endsAt: z.string() });
export type Run = z.infer<typeof runSchema>;

/** One for each offering that is not called off. Removing a course reads these, because an index could lag. */
export const runs: Kind<Run> = {
  schema: runSchema,
  place: ({ course, offering, endsAt }) => ({
    key: { pk: courseKey(course).pk, sk: `RUN#${endsAt}#${foldCode(offering)}` },
  }),
};

export function runsEndingAfter(course: string, moment: Instant): Range {
  return { pk: courseKey(course).pk, between: [`RUN#${moment}`, startingWith('RUN#')[1]] };
}

export const rounds: Kind<Round> = {
  schema: roundSchema,
  place: ({ offering, id }) => ({ key: { pk: offeringKey(offering).pk, sk: `ROUND#${id}` } }),
};

export function roundsOf(offering: string): Range {
  return { pk: offeringKey(offering).pk, between: startingWith('ROUND#') };
}

/** To all but staff, a draft is not there. */
export async function getPublishedOffering(table: Table, code: string): Promise<Row<Offering>> {
  const row = await getOffering(table, code);
  if (row.value.details.draft) throw notFound(`offering ${code}`);
  return row;
}
