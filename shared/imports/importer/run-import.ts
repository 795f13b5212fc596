import type { Delivery } from '../../platform/queues/listener.ts';
import { untilCommitted } from '../../platform/store/contention.ts';
import { fenced } from '../../platform/store/fenced.ts';
import { put, type Row, type Write } from '../../platform/store/table.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { deleteCells, due, type ImportDesk } from '../imports.ts';
import { afterStep, forReport, type Job, type PreviewRow } from '../job.ts';
import {
  choiceKey,
  columnChoices,
  fileRejections,
  fileUnderstanding,
  getJob,
  jobs,
  rememberChoice,
} from '../job-rows.ts';
import { fileKey, previewKey, rejectedRowsKey } from '../names.ts';
import { rejectionsSoFar } from '../report.ts';
import { rejectedRowsCsv } from '../spreadsheets/rejected-rows.ts';
import { UnreadableFile } from '../spreadsheets/sheet.ts';
import { type Recall, type Table, UnclearColumns } from '../spreadsheets/table.ts';
import { catalogWork } from './catalog-work.ts';
import { rosterWork } from './roster-work.ts';
import { clipped, glimpseOf, ignoredColumnsOf, understandingOf } from './understanding.ts';
import type { Work } from './work.ts';

/** Keep a report of nothing but bad rows within what the API can return, and a step's share within one item. */
const MAX_REASONS_BYTES = 4_000_000;
const MAX_REASON_BYTES = 600;

/** Takes an import as far as the time allows, from wherever it stands. Two of these at once do no harm. */
export async function runImport(desk: ImportDesk, id: string, delivery: Pick<Delivery, 'hasTime'>): Promise<void> {
  const { store, files } = desk;
  let row = await getJob(store.table, id);
  /** The row is read again only after a lost race, since every commit is on condition that it has not changed. */
  const whileRunning = (act: () => Promise<void>): Promise<void> =>
    untilCommitted(async (attempt) => {
      if (attempt > 0) row = await getJob(store.table, id);
      if (row.value.status === 'running') await act();
    });
  const save = async (job: Job, ...also: Write[]): Promise<Row<Job>> => {
    const { rev } = await store.table.commit([put(jobs, job, row), ...also]);
    row = { key: row.key, rev, value: job };
    return row;
  };

  try {
    const work = row.value.status === 'running' ? await open(desk, row.value) : undefined;
    while (work && row.value.status === 'running') {
      await whileRunning(async () => {
        if (row.value.total === undefined) await begin(desk, work, row.value, save);
        await advance(desk, work, row, save);
      });
      if (row.value.status !== 'running' || delivery.hasTime()) continue;
      await untilCommitted(() => store.table.commit([due(store, row.value)]));
      return;
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile || error instanceof Refusal)) throw error;
    const failure = { status: 'failed', reason: forReport(error.message), finishedAt: store.now() } as const;
    await whileRunning(async () => {
      if (error instanceof UnclearColumns)
        await save({ ...row.value, ...failure, needsColumns: true }, await show(desk, row.value, error.table, []));
      else await save({ ...row.value, ...failure });
    });
  }
  // An erasure that came between a step's read and its commit could not delete what that step was about to store.
  const { dryRun, erased, appliedAs } = row.value;
  if (erased || appliedAs) await deleteCells(files, id);
  else if (!dryRun) await deleteCells(files, id, 'rejected rows');
}

type Save = (job: Job, ...also: Write[]) => Promise<Row<Job>>;

async function open({ store, files }: ImportDesk, job: Job): Promise<Work> {
  const file = await files.get(fileKey(job.id));
  if (!file)
    throw new UnreadableFile('The file is no longer kept. Send it again: rows already applied stay as they are.');
  const recall: Recall = async (signature) =>
    job.recalled ?? (await store.table.get(columnChoices, choiceKey(job, signature)))?.value.columns;
  return (job.kind === 'catalog' ? catalogWork : rosterWork)(store, job, file, recall);
}

/** Stores what quotes the file beside it, and returns the write for the rest. */
async function show({ files }: ImportDesk, job: Job, table: Table, preview: PreviewRow[]): Promise<Write> {
  await files.put(previewKey(job.id), Buffer.from(glimpseOf(table, preview)), 'application/json');
  return fileUnderstanding(job, understandingOf(table));
}

async function begin(desk: ImportDesk, work: Work, job: Job, save: Save): Promise<void> {
  const { table, total, priced } = work;
  const { signature, skipped } = table;
  const choice = Object.fromEntries(
    table.columns.filter(({ chosen }) => chosen).map(({ label, field = null }) => [label, field]),
  );
  // A dry run may be a wrong guess, and is to change nothing.
  const remembers =
    !job.dryRun && signature !== undefined && (job.options.columns !== undefined || Object.keys(choice).length > 0);
  await save(
    { ...job, total, priced, skipped, ignoredColumns: ignoredColumnsOf(table), recalled: choice },
    await show(desk, job, table, await work.preview()),
    ...(remembers ? [rememberChoice(job, signature, choice)] : []),
  );
}

async function advance({ store, files }: ImportDesk, work: Work, row: Row<Job>, save: Save): Promise<void> {
  const { total } = work;
  const job = { ...row.value, total };
  const step = await work.nextStep(job);
  const seen = step.intends && !job.underWay ? await save({ ...job, underWay: step.intends }) : row;
  // An erasure stops the import by changing its row, and must not be undone by a step that is under way.
  const { results, writes = [] } = await step.run(fenced(store, () => seen));

  const room = Math.min(MAX_REASON_BYTES, MAX_REASONS_BYTES / total);
  const rejected = results.flatMap((result) =>
    'reason' in result ? [{ row: result.row, reason: clipped(forReport(result.reason), room) }] : [],
  );
  let next = afterStep(job, results);
  if (next.processed >= total) {
    const all = [...(await rejectionsSoFar(store.table, job)), ...rejected];
    if (all.length > 0)
      await files.put(rejectedRowsKey(job.id), Buffer.from(rejectedRowsCsv(work.table, all)), 'text/csv');
    next = { ...next, status: 'done', finishedAt: store.now(), hasRejectedRows: all.length > 0 };
  }
  await save(next, ...(rejected.length > 0 ? [fileRejections(job, rejected)] : []), ...writes);
}
