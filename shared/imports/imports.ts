/** Starting imports and reading their reports. The importer function does the work. */

import type * as z from 'zod';
import { getOffering } from '../catalog/catalog-rows.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import {
  listByIndex,
  type Page,
  put,
  type Range,
  type Store,
  type Table,
  type Write,
} from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { Refusal } from '../platform/values/refusal.ts';
import type { importDueFact } from './facts.ts';
import {
  FILE_DAYS,
  forReport,
  type ImportOptions,
  type ImportReport,
  type ImportSummary,
  type Job,
  REPORT_DAYS,
  summarize,
} from './job.ts';
import { ALL_IMPORTS, getJob, jobKey, jobs, rejections, rejectionsOf } from './job-rows.ts';
import { fileKey } from './names.ts';

export interface ImportDesk {
  store: Store;
  /** The deployment's own bucket. */
  files: Bucket;
}

/** With `offering` the file is its roster, and without it a catalog. */
export type ImportOrder = Pick<Job, 'offering' | 'fileName' | 'dryRun' | 'options'>;

export function newJob(id: string, { offering, fileName, dryRun, options }: ImportOrder, origin: Origin): Job {
  return {
    id,
    kind: offering === undefined ? 'catalog' : 'roster',
    offering,
    fileName: fileName && forReport(fileName),
    dryRun,
    options,
    status: 'running',
    processed: 0,
    applied: 0,
    changes: {},
    unchanged: 0,
    rejectedCount: 0,
    ignoredColumns: [],
    actor: origin.actor,
    correlationId: origin.correlationId,
    startedAt: origin.requestedAt,
  };
}

export function originOfJob({ actor, correlationId, startedAt }: Job): Origin {
  return { actor, correlationId, requestedAt: startedAt };
}

/** Has the importer take up the job. It goes through the outbox, as Lambda stops a function that queues to itself. */
export function due(store: Store, job: Job): Write {
  const fact: z.infer<typeof importDueFact> = { type: 'import.due', data: { id: job.id } };
  return record(
    { beside: jobKey(job.id), subject: job.id, fact, keepDays: REPORT_DAYS },
    originOfJob(job),
    store.now(),
  );
}

/** Stores the file first, so that the importer finds it whenever it finds the job. */
export async function submit(
  { store, files }: ImportDesk,
  job: Job,
  file: Uint8Array,
  ...also: Write[]
): Promise<void> {
  await files.put(fileKey(job.id), file, 'application/octet-stream');
  await store.table.commit([put(jobs, job, undefined), due(store, job), ...also]);
}

export async function startImport(
  desk: ImportDesk,
  order: ImportOrder,
  file: Uint8Array,
  origin: Origin,
): Promise<{ id: string }> {
  const { store } = desk;
  const offering = order.offering && (await getOffering(store.table, order.offering)).value.code;
  const job = newJob(newId(store.now()), { ...order, offering }, origin);
  await untilCommitted(() => submit(desk, job, file));
  return { id: job.id };
}

async function fileOfPreview({ store, files }: ImportDesk, preview: Job): Promise<Uint8Array> {
  if (!preview.dryRun) throw new Refusal('wrong-status', 'This import is not a dry run.');
  const expired = store.now() > plusSeconds(preview.startedAt, FILE_DAYS * DAY);
  const file = expired ? undefined : await files.get(fileKey(preview.id));
  if (!file) throw new Refusal('wrong-status', 'The file of this dry run is no longer kept. Send it again.');
  return file;
}

/** Runs a dry run's file again, with these options on top of its own. */
export async function repeatPreview(
  desk: ImportDesk,
  id: string,
  options: ImportOptions,
  origin: Origin,
): Promise<{ id: string }> {
  const { value: preview } = await getJob(desk.store.table, id);
  const order = { ...preview, options: { ...preview.options, ...options } };
  return startImport(desk, order, await fileOfPreview(desk, preview), origin);
}

/** Imports a dry run's file for real. Asking again returns the same import. */
export async function applyPreview(desk: ImportDesk, id: string, origin: Origin): Promise<{ id: string }> {
  const { store, files } = desk;
  const newJobId = newId(store.now());
  const appliedAs = await untilCommitted(async () => {
    const row = await getJob(store.table, id);
    const preview = row.value;
    if (preview.appliedAs) return preview.appliedAs;
    if (preview.dryRun && preview.status !== 'done') {
      throw new Refusal(
        'wrong-status',
        `Only a dry run that is done can be applied, and this one is ${preview.status}.`,
      );
    }
    const job = newJob(newJobId, { ...preview, dryRun: false }, origin);
    const file = await fileOfPreview(desk, preview).catch(async (error: unknown) => {
      // The winner of a double click deletes the file.
      const { value: current } = await getJob(store.table, id);
      throw current.appliedAs ? new Contention('The dry run was applied meanwhile') : error;
    });
    await submit(desk, job, file, put(jobs, { ...preview, appliedAs: job.id }, row));
    return job.id;
  });
  // The loser of a double click has stored a copy of the file that no import owns.
  if (appliedAs !== newJobId) await files.delete(fileKey(newJobId));
  await files.delete(fileKey(id));
  return { id: appliedAs };
}

export async function readReport(table: Table, id: string): Promise<ImportReport> {
  const { value: job } = await getJob(table, id);
  const steps = job.rejectedCount === 0 ? [] : (await table.query(rejections, rejectionsOf(id))).items;
  // The job may have gone on since it was read.
  return { ...summarize(job), rejected: steps.flatMap(({ value }) => value.rejected).slice(0, job.rejectedCount) };
}

/** The newest first. */
export async function listImports(table: Table, paging: Pick<Range, 'limit' | 'cursor'>): Promise<Page<ImportSummary>> {
  const { items, next } = await listByIndex(table, jobs, 'list', { pk: ALL_IMPORTS, reverse: true, ...paging });
  return { items: items.map(({ value }) => summarize(value)), next };
}
