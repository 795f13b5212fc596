import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { listByIndex, type Page, put, type Range, remove, type Store, type Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import {
  ALL_OFFERINGS,
  courseKey,
  courses,
  getOffering,
  offeringKey,
  offerings,
  type Run,
  runs,
} from './catalog-rows.ts';
import type { Saved } from './courses.ts';
import { Revision } from './revision.ts';
import { callOff, checkExpectation, type Expectation, editOffering, isSame, newOffering } from './rules/editing.ts';
import type { Offering } from './rules/offering.ts';
import type { OfferingEdit } from './rules/offering-details.ts';
import { detailsAfter } from './rules/offering-details.ts';
import { noteIfLong } from './running.ts';

export interface OfferingFilter extends Pick<Range, 'limit' | 'cursor'> {
  course?: string;
  /** Only offerings that start at or after this. */
  from?: Instant;
  /** Drafts are left out unless this is set. */
  drafts?: boolean;
}

/** In order of their start. */
export async function listOfferings(
  table: Table,
  { course, from, drafts, ...paging }: OfferingFilter,
): Promise<Page<Offering>> {
  const range: Range = {
    ...paging,
    pk: course === undefined ? ALL_OFFERINGS : courseKey(course).pk,
    between: from === undefined ? undefined : [from, '9'],
  };
  const { items, next } = await listByIndex(table, offerings, course === undefined ? 'list' : 'owner', range);
  return { items: items.map(({ value }) => value).filter(({ details }) => drafts || !details.draft), next };
}

function runOf({ code, details }: Offering): Run {
  return { course: details.course, offering: code, endsAt: details.endsAt };
}

/** Saving what is already there changes nothing and sends nothing. With `quiet`, students are not told of a change. */
export function saveOffering(
  store: Store,
  code: string,
  given: OfferingEdit,
  origin: Origin,
  expected?: Expectation,
  { quiet }: { quiet?: boolean } = {},
): Promise<Saved<Offering>> {
  return untilCommitted(async () => {
    const rows = await store.table.getMany([offeringKey(code), courseKey(given.course)]);
    const row = rows.find(offerings, offeringKey(code));
    const course = rows.find(courses, courseKey(given.course));
    checkExpectation(row?.value, expected);
    const details = detailsAfter(row?.value.details, { ...given, course: course?.value.code ?? given.course });
    if (row && isSame(row.value.details, details)) return { value: row.value, outcome: 'unchanged' };
    if (!course || course.value.removed) {
      throw invalidFields([{ field: 'course', message: `There is no course ${given.course}` }]);
    }

    const revision = new Revision(store, row ?? newOffering(code, details), origin);
    const edit = editOffering(revision.offering, details, revision.now);
    revision.edit(quiet ? { ...edit, tasks: [] } : edit);
    const run = runOf(revision.offering);
    if (!row || !isSame(runOf(row.value), run)) {
      // Writing the course again makes this and a removal of the course exclude each other.
      revision.add(put(runs, run, 'any'), put(courses, course.value, course));
      if (row) revision.add(remove(runs.place(runOf(row.value)).key));
    }
    revision.add(...noteIfLong(revision.offering));
    await revision.commit();
    return { value: revision.offering, outcome: row ? 'changed' : 'created' };
  });
}

/** Closes the offering at once. A round then cancels and tells everyone on it. */
export function callOffOffering(
  store: Store,
  code: string,
  reason: string | undefined,
  origin: Origin,
): Promise<Offering> {
  return untilCommitted(async () => {
    const row = await getOffering(store.table, code);
    if (row.value.status === 'cancelled') return row.value;
    const revision = new Revision(store, row, origin);
    revision.edit(callOff(row.value, reason));
    revision.add(remove(runs.place(runOf(row.value)).key));
    await revision.commit();
    return revision.offering;
  });
}
