import type { Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { type ImportDesk, keepsCells } from './imports.ts';
import { type Glimpse, glimpseSchema, type ImportReport, type Job, type Rejection, summarize } from './job.ts';
import { getJob, rejections, rejectionsOf, understandingKey, understandings } from './job-rows.ts';
import { previewKey } from './names.ts';
import { rowsInWords } from './spreadsheets/warnings.ts';

export async function rejectionsSoFar(table: Table, job: Job): Promise<Rejection[]> {
  const steps = job.rejectedCount === 0 ? [] : (await table.query(rejections, rejectionsOf(job.id))).items;
  // The job may have gone on since it was read.
  return steps.flatMap(({ value }) => value.rejected).slice(0, job.rejectedCount);
}

async function glimpseOf({ store, files }: ImportDesk, job: Job): Promise<Glimpse> {
  const hasFile = keepsCells(job, store.now()) && (job.dryRun ? !job.appliedAs : job.status === 'running');
  const stored = hasFile ? await files.get(previewKey(job.id)) : undefined;
  return stored ? glimpseSchema.parse(JSON.parse(Buffer.from(stored).toString())) : { preview: [], examples: [] };
}

function secondsLeft({ status, processed, total, startedAt }: Job, now: Instant): number | undefined {
  if (status !== 'running' || total === undefined || processed === 0) return undefined;
  return Math.max(1, Math.ceil((((Date.parse(now) - Date.parse(startedAt)) / 1000) * (total - processed)) / processed));
}

export async function readReport(desk: ImportDesk, id: string): Promise<ImportReport> {
  const { table, now } = desk.store;
  const { value: job } = await getJob(table, id);
  const [rejected, understood, glimpse] = await Promise.all([
    rejectionsSoFar(table, job),
    table.get(understandings, understandingKey(id)),
    glimpseOf(desk, job),
  ]);
  const { columns = [], fields = [], warnings = [] } = understood?.value ?? {};
  const noted = (job.noted ?? []).map(({ warning, rows, count }) => `${rowsInWords(rows, count)}: ${warning}`);
  return {
    ...summarize(job),
    secondsLeft: secondsLeft(job, now()),
    rejected,
    rejectedRowsKept: job.hasRejectedRows === true && !job.appliedAs && keepsCells(job, now()),
    columns,
    fields,
    warnings: [...warnings, ...noted],
    ...glimpse,
  };
}
