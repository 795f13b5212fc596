/** What imports hold about one person: files that are still kept, and the marks of having been imported. */

import type { ErasurePart, ExportPart } from '../booking/personal-data.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, remove } from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import { mentionsAddress } from '../platform/values/mentions.ts';
import { type ImportDesk, listImports } from './imports.ts';
import type { ImportSummary } from './job.ts';
import { getJob, importMarks, jobs, markKey, marksOf } from './job-rows.ts';
import { fileKey } from './names.ts';
import { textsOf } from './spreadsheets/file-texts.ts';

export interface ImportMention extends Pick<ImportSummary, 'id' | 'offering' | 'fileName' | 'startedAt'> {
  /** The file's rows with the address. Empty once the file is deleted. */
  rows: string[];
}

function mayHaveFile({ status, dryRun, appliedAs }: ImportSummary): boolean {
  return status === 'running' || (dryRun && appliedAs === undefined);
}

export async function importsMentioning({ store, files }: ImportDesk, email: string): Promise<ImportMention[]> {
  const marks = await store.table.query(importMarks, marksOf(email));
  const importedBy = new Set(marks.items.map(({ value }) => value.importId));
  const found: ImportMention[] = [];
  for (const job of (await listImports(store.table, {})).items) {
    const file = mayHaveFile(job) ? await files.get(fileKey(job.id)) : undefined;
    const rows = file ? (await textsOf(file)).filter((text) => text.includes('@') && mentionsAddress(text, email)) : [];
    const { id, offering, fileName, startedAt } = job;
    if (rows.length > 0 || importedBy.has(id)) found.push({ id, offering, fileName, startedAt, rows });
  }
  return found;
}

/** Deletes each file with the address, and stops its import. Call it before erasing registrations, which that adds to. */
export async function eraseFromImports(desk: ImportDesk, email: string): Promise<void> {
  const { store, files } = desk;
  for (const { id, rows } of await importsMentioning(desk, email)) {
    if (rows.length === 0) continue;
    await untilCommitted(async () => {
      const row = await getJob(store.table, id);
      if (row.value.status !== 'running') return;
      const reason =
        'The file was deleted, because it names someone whose data was erased. Import it again without them.';
      await store.table.commit([put(jobs, { ...row.value, status: 'failed', reason, finishedAt: store.now() }, row)]);
    });
    await files.delete(fileKey(id));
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
  async registration({ store }, { email, offering }) {
    if (email !== undefined) await untilCommitted(() => store.table.commit([remove(markKey(email, offering))]));
  },
};
