/** What imports hold about one person: files that are still kept, and the marks of having been imported. */

import type { ErasurePart, ExportPart } from '../booking/personal-data.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { listByIndex, put, remove } from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import { mentionsAddress } from '../platform/values/mentions.ts';
import { deleteCells, type ImportDesk } from './imports.ts';
import type { ImportSummary, Job } from './job.ts';
import { ALL_IMPORTS, getJob, importMarks, jobs, markKey, marksOf } from './job-rows.ts';
import { fileKey, rejectedRowsKey } from './names.ts';
import { textsOf } from './spreadsheets/file-texts.ts';

export interface ImportMention extends Pick<ImportSummary, 'id' | 'offering' | 'fileName' | 'startedAt'> {
  /** The file's rows with the address. Empty once the file is deleted. */
  rows: string[];
}

/** An import that has ended keeps only its rejected rows. */
function keptFile(job: Job): string | undefined {
  if (job.status === 'running' || job.dryRun) return fileKey(job.id);
  return job.hasRejectedRows ? rejectedRowsKey(job.id) : undefined;
}

async function rowsMentioning({ files }: ImportDesk, job: Job, email: string): Promise<string[]> {
  const key = keptFile(job);
  // A running import may end between the two.
  const file =
    key &&
    ((await files.get(key)) ?? (job.status === 'running' ? await files.get(rejectedRowsKey(job.id)) : undefined));
  // The reader drops invisible characters from an address, so a search must as well.
  const mentions = (text: string): boolean =>
    text.includes('@') && mentionsAddress(text.replace(/\p{Cf}/gu, ''), email);
  return file ? (await textsOf(file)).filter(mentions) : [];
}

export async function importsMentioning(desk: ImportDesk, email: string): Promise<ImportMention[]> {
  const { table } = desk.store;
  const marks = await table.query(importMarks, marksOf(email));
  const importedBy = new Set(marks.items.map(({ value }) => value.importId));
  const found: ImportMention[] = [];
  for (const { value: job } of (await listByIndex(table, jobs, 'list', { pk: ALL_IMPORTS, reverse: true })).items) {
    const rows = await rowsMentioning(desk, job, email);
    const { id, offering, fileName, startedAt } = job;
    if (rows.length > 0 || importedBy.has(id)) found.push({ id, offering, fileName, startedAt, rows });
  }
  return found;
}

/** Every commit of a step checks the job's row, so none succeeds after this. */
async function stop({ store }: ImportDesk, id: string): Promise<void> {
  const reason = 'The file was deleted, because it names someone whose data was erased. Import it again without them.';
  await untilCommitted(async () => {
    const row = await getJob(store.table, id);
    const ending = row.value.status === 'running' && ({ status: 'failed', reason, finishedAt: store.now() } as const);
    await store.table.commit([put(jobs, { ...row.value, ...ending, erased: true }, row)]);
  });
}

/** Deletes each file with the address, and stops its import. Call it before erasing registrations, which that adds to. */
export async function eraseFromImports(desk: ImportDesk, email: string): Promise<void> {
  const { store, files } = desk;
  const done = new Set<string>();
  // A dry run may be applied or repeated during a search, which copies its file.
  for (let before = -1; before < done.size; ) {
    before = done.size;
    for (const { id, rows } of await importsMentioning(desk, email)) {
      if (rows.length === 0 || done.has(id)) continue;
      await stop(desk, id);
      await deleteCells(files, id);
      done.add(id);
    }
  }
  const marks = await store.table.query(importMarks, marksOf(email));
  for (const some of chunks(marks.items, 100)) {
    await untilCommitted(() => store.table.commit(some.map(({ key }) => remove(key))));
  }
}

export const importExportPart: ExportPart = {
  person: async (archive, email) => ({ imports: await importsMentioning(archive, email) }),
};

export const importErasurePart: ErasurePart = {
  person: eraseFromImports,
  async registration({ store }, registration) {
    await untilCommitted(() => store.table.commit([remove(markKey(registration, registration.offering))]));
  },
};
