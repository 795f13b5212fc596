/** What a catalog row would change. A cell that is empty or missing keeps what the catalog has. */
import * as z from 'zod';
import { type Course, type CourseDetails, courseDetailsSchema } from '../../catalog/rules/course.ts';
import { editOffering, isSame } from '../../catalog/rules/editing.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import { type OfferingDetails, offeringDetailsSchema } from '../../catalog/rules/offering-details.ts';
import { localPeriod } from '../../platform/time/in-words.ts';
import { codeSchema, type Instant } from '../../platform/values/fields.ts';
import { parseOrRefuse } from '../../platform/values/refusal.ts';
import type { PreviewRow } from '../job.ts';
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
function merged(held: object | undefined, given: Record<string, unknown>): object {
  const values = new Map<string, unknown>(Object.entries(held ?? {}));
  for (const [field, value] of Object.entries(given)) {
    const before = values.get(field);
    const alike = (text: string): string => (field === 'timeZone' ? text.toLowerCase() : tidy(text));
    const same = typeof before === 'string' && typeof value === 'string' && alike(before) === alike(value);
    const isStillOff = value === false && before === undefined;
    if (value !== undefined && !same && !isStillOff) values.set(field, value);
  }
  return Object.fromEntries(values);
}

/** Checks the whole row before any of it is saved, so that a rejected row changes nothing. */
export function planRow(row: CatalogRow, held: Held, now: Instant): Plan {
  const { code: courseCode, ...givenCourse } = row.course;
  const course = parseOrRefuse(courseDetailsSchema, merged(held.course?.details, givenCourse));
  const courseChange = held.course && isSame(held.course.details, course) ? undefined : course;
  if (!row.offering) return { outcome: outcomeOf(held.course, courseChange), course: courseChange };

  const { code: _, ...given } = completed(row.offering, row.wholeDays, held.offering?.details);
  const fields = merged(held.offering?.details, { ...given, course: held.course?.code ?? courseCode });
  const offering = parseOrRefuse(offeringDetailsSchema, fields);
  const change = held.offering && isSame(held.offering.details, offering) ? undefined : offering;
  if (held.offering && change) editOffering(held.offering, change, now);
  return { outcome: outcomeOf(held.offering, change ?? courseChange), course: courseChange, offering: change };
}

type Given = NonNullable<CatalogRow['offering']>;

/** Dates without times mean whole days. That is not applied to times which the catalog has already, and so is no change. */
function completed(given: Given, wholeDays: CatalogRow['wholeDays'], held: OfferingDetails | undefined): Given {
  const hasNoEnd = wholeDays && (!held || held.endsAt <= (given.startsAt ?? ''));
  const endsAt = given.endsAt ?? (hasNoEnd ? wholeDays.firstEndsAt : undefined);
  const isMoved =
    given.startsAt !== undefined && (given.startsAt !== held?.startsAt || (endsAt ?? held.endsAt) !== held.endsAt);
  const implied = isMoved ? wholeDays !== undefined && (endsAt !== undefined || held?.allDay === true) : undefined;
  const tidied = held?.sessions?.map((session) => ({
    ...session,
    location: session.location && tidy(session.location),
  }));
  const sessions = given.sessions && tidied && isSame(given.sessions, tidied) ? undefined : given.sessions;
  return { ...given, endsAt, sessions, allDay: given.allDay ?? implied };
}

/** A row as the catalog would hold it. */
export function previewOf(row: CatalogRow, held: Held, plan: Plan): Omit<PreviewRow, 'row'> {
  const { title, description } = plan.course ?? held.course?.details ?? {};
  const course = { course: held.course?.code ?? row.course.code, title, description };
  const details = plan.offering ?? held.offering?.details;
  if (!details) return course;
  const { startsAt, endsAt, timeZone, location, capacity, allDay, draft, joining } = details;
  const sessions = details.sessions?.map((session) =>
    [localPeriod({ ...details, ...session }), session.location].filter(Boolean).join(', '),
  );
  const offering = held.offering?.code ?? row.offering?.code;
  return {
    ...course,
    offering,
    when: localPeriod(details),
    startsAt,
    endsAt,
    timeZone,
    location,
    capacity,
    sessions,
    allDay,
    draft,
    joining,
  };
}

function outcomeOf(held: object | undefined, change: object | undefined): Plan['outcome'] {
  if (!held) return 'created';
  return change ? 'changed' : 'unchanged';
}
