import { courseKey, courses, offeringKey, offerings } from '../../catalog/catalog-rows.ts';
import { listCourses, saveCourse } from '../../catalog/courses.ts';
import { saveOffering } from '../../catalog/offerings.ts';
import type { Expectation } from '../../catalog/rules/editing.ts';
import { Contention } from '../../platform/store/contention.ts';
import type { Rows, Store } from '../../platform/store/table.ts';
import { localPeriod } from '../../platform/time/in-words.ts';
import { chunks } from '../../platform/values/chunks.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { parseOrRefuse, Refusal } from '../../platform/values/refusal.ts';
import { originOfJob } from '../imports.ts';
import { type Job, PREVIEW_ROWS, type PreviewRow, type Rejection, type RowResult } from '../job.ts';
import { type CatalogRow, readCatalogFile } from '../spreadsheets/catalog-file.ts';
import type { Recall } from '../spreadsheets/table.ts';
import { codesSchema, type Held, type Plan, planRow, previewOf } from './catalog-plan.ts';
import { rejection, type Work } from './work.ts';

const ROWS_PER_STEP = 50;
const COURSES_AT_ONCE = 10;
const COLUMNS = new Map(Object.entries({ startsAt: 'starts', endsAt: 'ends', timeZone: 'time zone' }));

type Entry = CatalogRow & { row: number };
type Planned = Entry & { held: Held; plan: Plan; expected: { course: Expectation; offering: Expectation } };

/** Courses as the rows so far leave them, by folded code. */
type PlannedCourses = Map<string, Held['course']>;

export async function catalogWork(store: Store, job: Job, file: Uint8Array, recall: Recall): Promise<Work> {
  const context = { recall, courses: async () => (await listCourses(store.table, {})).items };
  const { rows, table } = await readCatalogFile(file, job.options, context);
  const dryRunCourses: PlannedCourses = new Map();

  async function planRows(
    from: number,
    count: number,
    plannedCourses: PlannedCourses,
  ): Promise<(Planned | Rejection)[]> {
    const some = rows.slice(from, from + count).map(withValidCodes);
    const keys = some.flatMap((entry) =>
      'reason' in entry
        ? []
        : [courseKey(entry.course.code), ...(entry.offering ? [offeringKey(entry.offering.code)] : [])],
    );
    const held = await store.table.getMany(keys);
    return some.map((entry) => ('reason' in entry ? entry : plan(entry, held, plannedCourses, store)));
  }

  return {
    total: rows.length,
    table,
    async preview() {
      const planned = await planRows(0, PREVIEW_ROWS, new Map());
      return planned.map((entry, at) => {
        if (!('reason' in entry)) return { row: entry.row, ...previewOf(entry, entry.held, entry.plan) };
        const read = rows[at];
        return read && 'course' in read ? { ...asRead(read), ...entry } : entry;
      });
    },
    async nextStep({ processed, underWay }) {
      const planned = await planRows(processed, ROWS_PER_STEP, job.dryRun ? dryRunCourses : new Map());
      const results = planned.map((entry): RowResult => {
        return 'reason' in entry ? entry : { row: entry.row, outcome: underWay?.[entry.row] ?? entry.plan.outcome };
      });
      const changing = planned.flatMap((entry) =>
        'reason' in entry || entry.plan.outcome === 'unchanged' ? [] : entry,
      );
      if (job.dryRun || changing.length === 0) return { run: async () => ({ results }) };

      const intends = results.flatMap((result) =>
        'reason' in result || result.outcome === 'unchanged' ? [] : [[result.row, result.outcome] as const],
      );
      return {
        intends: Object.fromEntries(intends),
        async run(fencedStore) {
          const refused = await saveAll(fencedStore, job, changing);
          return { results: results.map((result) => refused.find(({ row }) => row === result.row) ?? result) };
        },
      };
    },
  };
}

/** What there is to show of a row that the catalog would not take. */
function asRead({ course: { code: course, ...texts }, offering }: CatalogRow): Omit<PreviewRow, 'row'> {
  const { code, startsAt, endsAt, timeZone, location, capacity } = offering ?? {};
  const when = startsAt && endsAt && timeZone && localPeriod({ startsAt, endsAt, timeZone });
  return { course, ...texts, offering: code, when, startsAt, endsAt, timeZone, location, capacity };
}

function withValidCodes(entry: Entry | Rejection): Entry | Rejection {
  if ('reason' in entry) return entry;
  try {
    parseOrRefuse(codesSchema, { course: entry.course.code, offering: entry.offering?.code });
    return entry;
  } catch (error) {
    return rejection(entry.row, error);
  }
}

function plan(entry: Entry, rows: Rows, plannedCourses: PlannedCourses, store: Store): Planned | Rejection {
  const { code } = entry.course;
  const stored = rows.find(courses, courseKey(code))?.value;
  const current = stored?.removed ? undefined : stored;
  const earlier = plannedCourses.get(foldCode(code));
  const offering = entry.offering && rows.find(offerings, offeringKey(entry.offering.code))?.value;
  try {
    const held = { course: earlier ?? current, offering };
    const made = planRow(entry, held, store.now());
    if (made.course)
      plannedCourses.set(foldCode(code), { code: (earlier ?? stored)?.code ?? code, details: made.course });
    const expected = { course: earlier ? 'present' : versionOf(current), offering: versionOf(offering) } as const;
    return { ...entry, held, plan: made, expected };
  } catch (error) {
    return rejection(entry.row, error, COLUMNS);
  }
}

function versionOf(held: { version: number } | undefined): Expectation {
  return held ? [held.version] : 'absent';
}

/** A new offering also writes its course, so the rows of one course go in turn, and different courses side by side. */
async function saveAll(store: Store, job: Job, entries: Planned[]): Promise<Rejection[]> {
  const refused: Rejection[] = [];
  const codes = new Set(entries.map(({ course }) => foldCode(course.code)));
  for (const some of chunks([...codes], COURSES_AT_ONCE)) {
    const outcomes = await Promise.allSettled(
      some.map(async (code) => {
        for (const entry of entries) {
          if (foldCode(entry.course.code) !== code) continue;
          await save(store, job, entry).catch((error) => refused.push(rejection(entry.row, error, COLUMNS)));
        }
      }),
    );
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
  return refused;
}

async function save(store: Store, job: Job, { course, offering, plan, expected }: Planned): Promise<void> {
  const origin = originOfJob(job);
  try {
    if (plan.course) await saveCourse(store, course.code, plan.course, origin, expected.course);
    if (offering && plan.offering)
      await saveOffering(store, offering.code, plan.offering, origin, expected.offering, {
        quiet: job.options.mail === false,
      });
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'edit-conflict')) throw error;
    // Planning the step again keeps the other edit.
    throw new Contention('The catalog changed during the step', { cause: error });
  }
}
