/** An import is a job that takes a file's rows a few at a time, and notes after each step how far it has come. */

import * as z from 'zod';
import { counted } from '../platform/values/counted.ts';
import { withoutAddresses } from './spreadsheets/cell-text.ts';
import { columnsAsTextSchema, readOptionsSchema } from './spreadsheets/read-options.ts';

/** A file is deleted as soon as its import ends. That of a dry run is kept this long, as are rejected rows. */
export const FILE_DAYS = 3;
export const REPORT_DAYS = 30;

export const importIdSchema = z.string().regex(/^\d{17}-[a-z0-9]{18}$/, 'Must be the id of an import');

const paymentSchema = z
  .enum(['account', 'free'])
  .optional()
  .describe('Where an offering has a price, its students owe it on `account` (the default), or come `free` of charge');

export const importOptionsSchema = readOptionsSchema.extend({
  payment: paymentSchema,
  readmit: z.boolean().optional(),
  mail: z.boolean().optional(),
  withoutEmail: z.boolean().optional(),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** The options as a query string or an upload's metadata gives them. */
export const optionsAsTextSchema = readOptionsSchema.extend({
  readmit: z
    .stringbool()
    .optional()
    .describe('Try again the students whom an earlier import turned away, or who have cancelled since'),
  mail: z
    .stringbool()
    .optional()
    .describe('With `false` nobody is mailed, and a roster can be loaded into an offering that is closed or over'),
  withoutEmail: z.stringbool().optional().describe('Also register students whose row has no address'),
  payment: paymentSchema,
  columns: columnsAsTextSchema.optional(),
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

export type RowResult = { row: number; outcome: Change | 'unchanged'; warning?: string } | Rejection;

export const importSummarySchema = z
  .object({
    id: z.string(),
    kind: z.enum(['catalog', 'roster']),
    offering: z.string().optional().describe('The offering that a roster is for, unless its rows name theirs.'),
    fileName: z.string().optional(),
    dryRun: z.boolean(),
    options: importOptionsSchema,
    status: z.enum(['running', 'done', 'failed']),
    reason: z.string().optional().describe('Why it failed.'),
    total: z.int().optional().describe('The rows of data in the file, once it has been read.'),
    processed: z.int().describe('The rows dealt with so far: applied, unchanged or rejected.'),
    applied: z.int().describe('The rows that changed something, or in a dry run would.'),
    changes: z.partialRecord(changeSchema, z.int()).describe('The applied rows, by what they did.'),
    unchanged: z.int().describe('The rows that were already in effect.'),
    rejectedCount: z.int(),
    skipped: z
      .int()
      .default(0)
      .describe('Rows with content that are no data, such as a title or a total. The warnings name them.'),
    ignoredColumns: z.array(z.string()).describe('Headers of the file that were not used.'),
    needsColumns: z
      .boolean()
      .optional()
      .describe('It failed because someone has to say what the columns mean, with the option `columns`.'),
    priced: z.boolean().optional().describe('A row is for an offering with a price, so the option `payment` matters.'),
    appliedAs: z.string().optional().describe('The import that applied this dry run.'),
    actor: z.string(),
    startedAt: z.iso.datetime(),
    finishedAt: z.iso.datetime().optional(),
  })
  .meta({ id: 'ImportSummary' });
export type ImportSummary = z.infer<typeof importSummarySchema>;

export const understandingSchema = z.object({
  columns: z
    .array(z.object({ header: z.string(), field: z.string().nullable() }))
    .describe('Which column became which field. One that is not used has null.'),
  fields: z.array(z.string()).describe('What the option `columns` can say that a column means.'),
  warnings: z.array(z.string()).describe('What was read, but may not be what was meant.'),
});
export type Understanding = z.infer<typeof understandingSchema>;

export const PREVIEW_ROWS = 20;

const previewRowSchema = z
  .object({
    row: z.int(),
    reason: z.string().describe('Why the row cannot be read.'),
    course: z.string(),
    title: z.string(),
    description: z.string(),
    offering: z.string(),
    when: z.string().describe('The start and the end in words.'),
    startsAt: z.string(),
    endsAt: z.string(),
    timeZone: z.string(),
    location: z.string(),
    capacity: z.number(),
    sessions: z.array(z.string()).describe('Each in words.'),
    allDay: z.boolean(),
    draft: z.boolean(),
    joining: z.string(),
    name: z.string(),
    email: z.string(),
    contact: z.object({ name: z.string(), email: z.string() }),
    answers: z.record(z.string(), z.union([z.string(), z.boolean()])),
    attendance: z.array(z.object({ session: z.int(), present: z.boolean() })),
  })
  .partial()
  .required({ row: true });
export type PreviewRow = z.infer<typeof previewRowSchema>;

/** These quote the file, so they are kept beside it and for no longer. */
export const glimpseSchema = z.object({
  preview: z
    .array(previewRowSchema)
    .describe(`The first ${PREVIEW_ROWS} rows as they were understood. Empty once the file is deleted.`),
  examples: z
    .array(z.array(z.string()))
    .describe('The first values of each of `columns`. Empty once the file is deleted.'),
});
export type Glimpse = z.infer<typeof glimpseSchema>;

export const importReportSchema = importSummarySchema
  .extend({
    rejected: z.array(rejectionSchema).describe('By the row numbers that a spreadsheet program shows.'),
    rejectedRowsKept: z.boolean().describe('The rejected rows can be downloaded.'),
    secondsLeft: z.int().optional().describe('An estimate, while it runs.'),
    ...understandingSchema.shape,
    ...glimpseSchema.shape,
  })
  .meta({ id: 'Import' });
export type ImportReport = z.infer<typeof importReportSchema>;

export const jobSchema = importSummarySchema.extend({
  correlationId: z.string(),
  /** What the current step set out to change, by row. After a crash its finished rows would count as unchanged. */
  underWay: z.record(z.string(), changeSchema).optional(),
  /** The choice of columns, given and remembered. It is settled once, so that every step reads the file alike. */
  recalled: readOptionsSchema.shape.columns,
  /** The warnings of the steps so far, each with its first rows. */
  noted: z.array(z.object({ warning: z.string(), rows: z.array(z.int()), count: z.int() })).optional(),
  /** Whatever quotes the file has been deleted, or is about to be, at someone's erasure. */
  erased: z.boolean().optional(),
  /** The rejected rows have been stored as a file. */
  hasRejectedRows: z.boolean().optional(),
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
  return { ...next, noted: results.reduce(note, job.noted) };
}

const ROWS_NAMED = 30;

function note(noted: Job['noted'], result: RowResult): Job['noted'] {
  if ('reason' in result || result.warning === undefined) return noted;
  const { warning, row } = result;
  const { rows = [], count = 0 } = noted?.find((each) => each.warning === warning) ?? {};
  const others = noted?.filter((each) => each.warning !== warning) ?? [];
  return [...others, { warning, rows: [...rows, row].slice(0, ROWS_NAMED), count: count + 1 }];
}

export function forReport(text: string, maxLength = 1000): string {
  return withoutAddresses(text.slice(0, maxLength));
}

export function timeLeft(seconds: number): string {
  return `about ${seconds < 90 ? counted(seconds, 'second') : counted(Math.round(seconds / 60), 'minute')} left`;
}
