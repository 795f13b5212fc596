import type { Delivery } from '../../platform/queues/listener.ts';
import { untilCommitted } from '../../platform/store/contention.ts';
import { put, type Row, type Store } from '../../platform/store/table.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { due, type ImportDesk } from '../imports.ts';
import { afterStep, forReport, type Job } from '../job.ts';
import { fileRejections, getJob, jobs } from '../job-rows.ts';
import { fileKey } from '../names.ts';
import { UnreadableFile } from '../spreadsheets/sheet.ts';
import { catalogWork } from './catalog-work.ts';
import { rosterWork } from './roster-work.ts';
import type { Work } from './work.ts';

/** Keep a report of nothing but bad rows within what the API can return, and a step's share within one item. */
const MAX_REPORT_CHARACTERS = 4_000_000;
const MAX_REASON_CHARACTERS = 500;

/** Takes an import as far as the time allows, from wherever it stands. Two of these at once do no harm. */
export async function runImport(desk: ImportDesk, id: string, delivery: Pick<Delivery, 'hasTime'>): Promise<void> {
  const { store, files } = desk;
  const { value: job } = await getJob(store.table, id);
  const whileRunning = (act: (row: Row<Job>) => Promise<unknown>): Promise<boolean> =>
    untilCommitted(async () => {
      const row = await getJob(store.table, id);
      if (row.value.status === 'running') await act(row);
      return row.value.status === 'running';
    });

  if (job.status === 'running') {
    try {
      const work = await open(desk, job);
      while (await whileRunning((row) => advance(store, work, row))) {
        if (delivery.hasTime()) continue;
        await untilCommitted(() => store.table.commit([due(store, job)]));
        return;
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof Refusal)) throw error;
      const failure = { status: 'failed', reason: forReport(error.message), finishedAt: store.now() } as const;
      await whileRunning((row) => store.table.commit([put(jobs, { ...row.value, ...failure }, row)]));
    }
  }
  if (!job.dryRun) await files.delete(fileKey(id));
}

async function open({ store, files }: ImportDesk, job: Job): Promise<Work> {
  const file = await files.get(fileKey(job.id));
  if (!file)
    throw new UnreadableFile('The file is no longer kept. Send it again: rows already applied stay as they are.');
  return job.offering === undefined ? catalogWork(store, job, file) : rosterWork(store, job, job.offering, file);
}

async function advance(store: Store, work: Work, row: Row<Job>): Promise<void> {
  const { total, ignoredColumns } = work;
  const job = { ...row.value, total, ignoredColumns: ignoredColumns.map((header) => forReport(header)) };
  const step = await work.nextStep(job);
  let seen = row;
  if (step.intends && !job.underWay) {
    await store.table.commit([put(jobs, { ...job, underWay: step.intends }, row)]);
    seen = await getJob(store.table, job.id);
    if (seen.value.status !== 'running' || seen.value.processed !== job.processed) return;
  }
  const { results, writes = [] } = await step.run();

  const next = afterStep(job, results);
  const room = Math.min(MAX_REASON_CHARACTERS, MAX_REPORT_CHARACTERS / total);
  const rejected = results.flatMap((result) =>
    'reason' in result ? [{ row: result.row, reason: forReport(result.reason, room) }] : [],
  );
  await store.table.commit([
    put(jobs, next.processed < total ? next : { ...next, status: 'done', finishedAt: store.now() }, seen),
    ...(rejected.length > 0 ? [fileRejections(job, rejected)] : []),
    ...writes,
  ]);
}
