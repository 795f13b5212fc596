/** An import is a job that takes a file's rows a few at a time, and notes after each step how far it has come. */
import * as z from 'zod';
import { readOptionsSchema } from './spreadsheets/read-options.ts';

/** A file is deleted as soon as its import ends. That of a preview waits this long to be applied. */
export const FILE_DAYS = 3;
export const REPORT_DAYS = 30;

export const importIdSchema = z.string().regex(/^\d{17}-[a-z0-9]{18}$/, 'Must be the id of an import');

export const importOptionsSchema = readOptionsSchema.extend({
  readmit: z.boolean().optional(),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** The options as a query string or an upload's metadata gives them. */
export const optionsAsTextSchema = readOptionsSchema.extend({
  readmit: z
    .stringbool()
    .optional()
    .describe('Try again the students whom an earlier import turned away, or who have cancelled since'),
});

/** Strict, so that a misspelt `dryRun` cannot start a real import. */
export const importRequestSchema = z.strictObject({
  dryRun: z.stringbool().default(false).describe('Report what would happen, and change nothing'),
  fileName: z.string().max(200).optional().describe('Shown in the list of imports'),
  ...optionsAsTextSchema.shape,
});

const changeSchema = z.enum(['created', 'changed', 'confirmed', 'waitlisted', 'pending']);
/** What a row did to the catalog or the roster. */
export type Change = z.infer<typeof changeSchema>;

export const rejectionSchema = z.object({ row: z.int(), reason: z.string() });
export type Rejection = z.infer<typeof rejectionSchema>;

export type RowResult = { row: number; outcome: Change | 'unchanged' } | Rejection;

export const importSummarySchema = z
  .object({
    id: z.string(),
    kind: z.enum(['catalog', 'roster']),
    offering: z.string().optional().describe('The offering that a roster is for.'),
    fileName: z.string().optional(),
    dryRun: z.boolean(),
    options: importOptionsSchema,
    status: z.enum(['running', 'done', 'failed']),
    reason: z.string().optional().describe('Why it failed.'),
    total: z.int().optional().describe('The rows in the file, once it has been read.'),
    processed: z.int().describe('The rows dealt with so far: applied, unchanged or rejected.'),
    applied: z.int().describe('The rows that changed something, or in a dry run would.'),
    changes: z.partialRecord(changeSchema, z.int()).describe('The applied rows, by what they did.'),
    unchanged: z.int().describe('The rows that were already in effect.'),
    rejectedCount: z.int(),
    ignoredColumns: z.array(z.string()).describe('Headers of the file that were not recognised.'),
    appliedAs: z.string().optional().describe('The import that applied this dry run.'),
    actor: z.string(),
    startedAt: z.iso.datetime(),
    finishedAt: z.iso.datetime().optional(),
  })
  .meta({ id: 'ImportSummary' });
export type ImportSummary = z.infer<typeof importSummarySchema>;

export const importReportSchema = importSummarySchema
  .extend({ rejected: z.array(rejectionSchema).describe('By the row numbers that a spreadsheet program shows.') })
  .meta({ id: 'Import' });
export type ImportReport = z.infer<typeof importReportSchema>;

export const jobSchema = importSummarySchema.extend({
  correlationId: z.string(),
  /** What the current step set out to change, by row. After a crash its finished rows would count as unchanged. */
  underWay: z.record(z.string(), changeSchema).optional(),
});
export type Job = z.infer<typeof jobSchema>;

export function summarize(job: Job): ImportSummary {
  return importSummarySchema.parse(job);
}

/** The job after a step with these results. */
export function afterStep(job: Job, results: RowResult[]): Job {
  const next = { ...job, changes: { ...job.changes }, processed: job.processed + results.length, underWay: undefined };
  for (const result of results) {
    if ('reason' in result) next.rejectedCount += 1;
    else if (result.outcome === 'unchanged') next.unchanged += 1;
    else {
      next.applied += 1;
      next.changes[result.outcome] = (next.changes[result.outcome] ?? 0) + 1;
    }
  }
  return next;
}

/** A report outlives its file and is not searched at an erasure, so it must hold no address. */
export function forReport(text: string, maxLength = 1000): string {
  return text
    .slice(0, maxLength)
    .replace(/(?<!such as )(?<![^\s@",;<>/])[^\s@",;<>/]+@[^\s@",;<>]+/g, '…@…')
    .replace(/\p{Cs}/gu, '');
}
