import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import * as z from 'zod';
import type { PreviewRow } from '../../shared/imports/job.ts';
import { type ImportOptions, type ImportReport, importReportSchema, timeLeft } from '../../shared/imports/job.ts';
import { FILE_LIMITS, MEGABYTE } from '../../shared/imports/spreadsheets/limits.ts';
import { counted } from '../../shared/platform/values/counted.ts';
import { exitCodes, Failure } from '../failure.ts';
import { readInput } from '../input.ts';
import { columns, progressBar, type Result } from '../output.ts';
import type { StaffApi } from '../staff-api.ts';

export type ImportFlags = Omit<ImportOptions, 'columns'> & {
  dryRun?: boolean;
  columns?: string;
  column?: Record<string, string>;
  rejected?: string;
};

const pollMs = 400;
const missedPollsAllowed = 10;

function previewLine({ row, reason, ...read }: PreviewRow): (string | number)[] {
  const answers = Object.entries(read.answers ?? {}).map(([id, answer]) => `${id}: ${answer}`);
  const attended = read.attendance && `attended ${read.attendance.filter(({ present }) => present).length}`;
  const sessions = read.sessions && counted(read.sessions.length, 'session');
  const seats = read.capacity === undefined ? undefined : counted(read.capacity, 'seat');
  const parts = [
    read.name,
    read.email,
    read.course,
    read.title,
    read.offering,
    read.when,
    sessions,
    read.location,
    seats,
    read.draft && 'draft',
  ];
  return [
    row,
    [...parts, ...answers, attended, reason && '(rejected)'].filter(Boolean).join(' | ').replace(/\s+/g, ' '),
  ];
}

function describe(report: ImportReport): string {
  const { dryRun, applied, unchanged, rejectedCount, rejected, skipped, preview, needsColumns } = report;
  const meanings = report.columns.map(({ header, field }) => [header, field ?? '(not used)']);
  const changes = Object.entries(report.changes).map(([change, count]) => `${count} ${change}`);
  const totals =
    `${counted(applied, 'row')} ${dryRun ? 'would be ' : ''}applied${changes.length > 0 ? ` (${changes.join(', ')})` : ''}` +
    `, ${unchanged} unchanged, ${rejectedCount} rejected${skipped > 0 ? `, ${skipped} skipped` : ''}.`;
  const explains = (dryRun || needsColumns) && meanings.length > 0;
  return [
    explains && `${columns([['COLUMN', 'READ AS'], ...meanings])}\n`,
    preview.length > 0 && `${columns([['ROW', 'UNDERSTOOD AS'], ...preview.map(previewLine)])}\n`,
    rejected.length > 0 && columns([['ROW', 'REJECTED BECAUSE'], ...rejected.map(({ row, reason }) => [row, reason])]),
    report.ignoredColumns.length > 0 && `Columns not used: ${report.ignoredColumns.join(', ')}`,
    ...report.warnings.map((warning) => `Warning: ${warning}`),
    report.status === 'failed' && `The import failed: ${report.reason}`,
    needsColumns && `Name each with --column 'HEADER=FIELD'. The fields are: ${report.fields.join(', ')}.`,
    (report.status === 'done' || report.processed > 0) && totals,
    dryRun && 'This was a dry run, and nothing has changed.',
  ]
    .filter(Boolean)
    .join('\n');
}

/** Shows an import's progress until it ends. The import runs on whether or not anyone watches. */
export async function followImport(api: StaffApi, id: string, rejectedTo?: string): Promise<Result> {
  const bar = progressBar(process.stderr);
  try {
    for (let missed = 0; ; await delay(pollMs * (1 + missed))) {
      try {
        const report = importReportSchema.parse(await api.send('GET', `/v1/imports/${encodeURIComponent(id)}`));
        missed = 0;
        if (report.total !== undefined)
          bar.update(
            report.processed,
            report.total,
            report.secondsLeft === undefined ? undefined : timeLeft(report.secondsLeft),
          );
        if (report.status === 'running') continue;
        if (rejectedTo !== undefined && report.rejectedCount > 0)
          await saveFile(api, `/v1/imports/${report.id}/rejected-rows`, rejectedTo);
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

async function saveFile(api: StaffApi, path: string, file: string): Promise<void> {
  await writeFile(file, await api.download(`${path}?format=${/\.xlsx$/i.test(file) ? 'xlsx' : 'csv'}`));
  console.error(`Wrote ${file}`);
}

export async function importFile(
  api: StaffApi,
  path: string,
  file: string,
  { column, rejected, mail, ...flags }: ImportFlags,
): Promise<Result> {
  const bytes = await readInput(file);
  if (bytes.length > FILE_LIMITS.postedBytes) {
    const limit = `${FILE_LIMITS.postedBytes / MEGABYTE} MB`;
    throw new Failure(
      'failed',
      `The API takes files of up to ${limit}. Split this one, or upload it to the import bucket.`,
    );
  }
  const settings = {
    ...flags,
    ...(column && { columns: JSON.stringify(column) }),
    ...(mail === false && { mail }),
    ...(file !== '-' && { fileName: basename(file).slice(-200) }),
  };
  const query = new URLSearchParams(
    Object.entries(settings).map(([name, value]): [string, string] => [name, String(value)]),
  );
  const body = new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' });
  const { id } = z.object({ id: z.string() }).parse(await api.send('POST', `${path}?${query}`, body));
  console.error(`Started import ${id}`);
  return followImport(api, id, rejected);
}
