import { refuseUnknownPicture } from '../organisation/pictures.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { listByIndex, type Page, put, type Range, type Row, type Store, type Table } from '../platform/store/table.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { ALL_COURSES, courseKey, courses, runs, runsEndingAfter } from './catalog-rows.ts';
import { recordInCatalog } from './changes.ts';
import type { CatalogFact } from './facts.ts';
import { type Course, type CourseEdit, courseDetailsAfter, viewCourse } from './rules/course.ts';
import { checkExpectation, type Expectation, isSame } from './rules/editing.ts';

export interface Saved<Value> {
  value: Value;
  outcome: 'created' | 'changed' | 'unchanged';
}

export async function getCourse(table: Table, code: string): Promise<Row<Course>> {
  const row = await table.get(courses, courseKey(code));
  if (!row || row.value.removed) throw notFound(`course ${code}`);
  return row;
}

export async function listCourses(table: Table, paging: Pick<Range, 'limit' | 'cursor'>): Promise<Page<Course>> {
  const { items, next } = await listByIndex(table, courses, 'list', { pk: ALL_COURSES, ...paging });
  return { items: items.map(({ value }) => value).filter(({ removed }) => !removed), next };
}

async function publish(store: Store, course: Course, before: Row<Course> | undefined, origin: Origin): Promise<void> {
  const fact: CatalogFact = { type: course.removed ? 'course.removed' : 'course.changed', data: viewCourse(course) };
  await store.table.commit([
    put(courses, course, before),
    recordInCatalog({ beside: courseKey(course.code), subject: course.code, fact }, origin, store.now()),
  ]);
}

/** Saving what is already there changes nothing and sends nothing. */
export function saveCourse(
  store: Store,
  code: string,
  edit: CourseEdit,
  origin: Origin,
  expected?: Expectation,
): Promise<Saved<Course>> {
  return untilCommitted(async () => {
    const row = await store.table.get(courses, courseKey(code));
    const current = row?.value.removed ? undefined : row?.value;
    checkExpectation(current, expected);
    const details = courseDetailsAfter(current?.details, edit);
    if (current && isSame(current.details, details)) return { value: current, outcome: 'unchanged' };
    await refuseUnknownPicture(store.table, 'picture', edit.picture);

    // The first spelling stays even after a removal, because partners file their copies under it.
    const course = { code: row?.value.code ?? code, details, version: (row?.value.version ?? 0) + 1, removed: false };
    await publish(store, course, row, origin);
    return { value: course, outcome: current ? 'changed' : 'created' };
  });
}

export function removeCourse(store: Store, code: string, origin: Origin, expected?: Expectation): Promise<void> {
  return untilCommitted(async () => {
    const row = await store.table.get(courses, courseKey(code));
    if (!row) throw notFound(`course ${code}`);
    if (row.value.removed) return;
    checkExpectation(row.value, expected);
    const [run] = (await store.table.query(runs, { ...runsEndingAfter(code, store.now()), limit: 1 })).items;
    if (run) throw new Refusal('course-in-use', `Its offering ${run.value.offering} is neither over nor called off.`);
    await publish(store, { ...row.value, version: row.value.version + 1, removed: true }, row, origin);
  });
}
