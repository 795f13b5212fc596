/** Starting and listing imports. The importer function does the work. */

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
import { DAY, type Instant, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { Refusal } from '../platform/values/refusal.ts';
import type { importDueFact } from './facts.ts';
import {
  FILE_DAYS,
  forReport,
  type ImportOptions,
  type ImportSummary,
  type Job,
  REPORT_DAYS,
  summarize,
} from './job.ts';
import { ALL_IMPORTS, getJob, jobKey, jobs } from './job-rows.ts';
import { fileKey, previewKey, rejectedRowsKey } from './names.ts';

export interface ImportDesk {
  store: Store;
  /** The deployment's own bucket. */
  files: Bucket;
}

export type ImportOrder = Pick<Job, 'kind' | 'offering' | 'fileName' | 'dryRun' | 'options' | 'recalled'>;

export function newJob(
  id: string,
  { kind, offering, fileName, dryRun, options, recalled }: ImportOrder,
  origin: Origin,
): Job {
  return {
    id,
    kind,
    offering,
    fileName: fileName && forReport(fileName),
    dryRun,
    options,
    recalled,
    status: 'running',
    processed: 0,
    applied: 0,
    changes: {},
    unchanged: 0,
    rejectedCount: 0,
    skipped: 0,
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

/** The bucket deletes a day or two late, so the age is checked here as well. */
export function keepsCells({ erased, startedAt }: Job, now: Instant): boolean {
  return !erased && now <= plusSeconds(startedAt, FILE_DAYS * DAY);
}

/** Deletes an import's file and its preview, and unless they are `spared` its rejected rows. */
export async function deleteCells(files: Bucket, id: string, spared?: 'rejected rows'): Promise<void> {
  // The file goes last: an erasure that is repeated finds the rest by way of it.
  await files.delete(previewKey(id));
  if (!spared) await files.delete(rejectedRowsKey(id));
  await files.delete(fileKey(id));
}

async function fileOfPreview({ store, files }: ImportDesk, preview: Job): Promise<Uint8Array> {
  if (!preview.dryRun) throw new Refusal('wrong-status', 'This import is not a dry run.');
  const file = keepsCells(preview, store.now()) ? await files.get(fileKey(preview.id)) : undefined;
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
  const { store, files } = desk;
  const newJobId = newId(store.now());
  try {
    await untilCommitted(async () => {
      const row = await getJob(store.table, id);
      const order = { ...row.value, options: { ...row.value.options, ...options } };
      // Writing the dry run's row again makes this lose to an erasure that is deleting its file.
      await submit(
        desk,
        newJob(newJobId, order, origin),
        await fileOfPreview(desk, row.value),
        put(jobs, row.value, row),
      );
    });
  } catch (error) {
    if (error instanceof Refusal) await files.delete(fileKey(newJobId));
    throw error;
  }
  return { id: newJobId };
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
  }).catch(async (error: unknown) => {
    if (error instanceof Refusal) await files.delete(fileKey(newJobId));
    throw error;
  });
  // The loser of a double click has stored a copy of the file that no import owns.
  if (appliedAs !== newJobId) await files.delete(fileKey(newJobId));
  await deleteCells(files, id);
  return { id: appliedAs };
}

/** The newest first. */
export async function listImports(table: Table, paging: Pick<Range, 'limit' | 'cursor'>): Promise<Page<ImportSummary>> {
  const { items, next } = await listByIndex(table, jobs, 'list', { pk: ALL_IMPORTS, reverse: true, ...paging });
  return { items: items.map(({ value }) => summarize(value)), next };
}
