import { basename } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import * as z from 'zod';
import { type ImportOptions, type ImportReport, importReportSchema } from '../../shared/imports/job.ts';
import { FILE_LIMITS, MEGABYTE } from '../../shared/imports/spreadsheets/limits.ts';
import { counted } from '../../shared/platform/values/counted.ts';
import { exitCodes, Failure } from '../failure.ts';
import { readInput } from '../input.ts';
import { columns, progressBar, type Result } from '../output.ts';
import type { StaffApi } from '../staff-api.ts';

export type ImportFlags = ImportOptions & { dryRun?: boolean };

const pollMs = 400;
const missedPollsAllowed = 10;

function describe(report: ImportReport): string {
  const { dryRun, applied, unchanged, rejectedCount, rejected, ignoredColumns } = report;
  const changes = Object.entries(report.changes).map(([change, count]) => `${count} ${change}`);
  const totals =
    `${counted(applied, 'row')} ${dryRun ? 'would be ' : ''}applied${changes.length > 0 ? ` (${changes.join(', ')})` : ''}` +
    `, ${unchanged} unchanged, ${rejectedCount} rejected.`;
  return [
    rejected.length > 0 && columns([['ROW', 'REJECTED BECAUSE'], ...rejected.map(({ row, reason }) => [row, reason])]),
    ignoredColumns.length > 0 && `Columns not used: ${ignoredColumns.join(', ')}`,
    report.status === 'failed' && `The import failed: ${report.reason}`,
    (report.status === 'done' || report.processed > 0) && totals,
    dryRun && 'This was a dry run, and nothing has changed.',
  ]
    .filter(Boolean)
    .join('\n');
}

/** Shows an import's progress until it ends. The import runs on whether or not anyone watches. */
export async function followImport(api: StaffApi, id: string): Promise<Result> {
  const bar = progressBar(process.stderr);
  try {
    for (let missed = 0; ; await delay(pollMs * (1 + missed))) {
      try {
        const report = importReportSchema.parse(await api.send('GET', `/v1/imports/${encodeURIComponent(id)}`));
        missed = 0;
        if (report.total !== undefined) bar.update(report.processed, report.total);
        if (report.status === 'running') continue;
        return { data: report, text: describe(report), failed: report.status === 'failed' || report.rejectedCount > 0 };
      } catch (error) {
        const isPassing = error instanceof Failure && error.exitCode === exitCodes.unavailable;
        if (!isPassing || ++missed > missedPollsAllowed) throw error;
      }
    }
  } finally {
    bar.end();
  }
}

/** Imports a roster if an offering is named, and a catalog if not. */
export async function importFile(api: StaffApi, file: string, flags: ImportFlags, offering?: string): Promise<Result> {
  const bytes = await readInput(file);
  if (bytes.length > FILE_LIMITS.postedBytes) {
    const limit = `${FILE_LIMITS.postedBytes / MEGABYTE} MB`;
    throw new Failure(
      'failed',
      `The API takes files of up to ${limit}. Split this one, or upload it to the import bucket.`,
    );
  }
  const settings = { ...flags, ...(file !== '-' && { fileName: basename(file).slice(-200) }) };
  const query = new URLSearchParams(
    Object.entries(settings).map(([name, value]): [string, string] => [name, String(value)]),
  );
  const path = offering === undefined ? '/v1/imports/catalog' : `/v1/offerings/${encodeURIComponent(offering)}/imports`;
  const body = new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' });
  const { id } = z.object({ id: z.string() }).parse(await api.send('POST', `${path}?${query}`, body));
  console.error(`Started import ${id}`);
  return followImport(api, id);
}
