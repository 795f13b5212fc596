import * as z from 'zod';
import { codeSchema } from '../../platform/values/fields.ts';

const columnsSchema = z.record(z.string().max(600), z.string().max(250).nullable());
/** What staff say that columns mean: a field by header, or null for a column that is not to be used. */
export type ColumnChoice = z.infer<typeof columnsSchema>;

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const columnsAsTextSchema = z
  .string()
  .max(20_000)
  .transform((text, context): ColumnChoice => {
    const { data } = columnsSchema.safeParse(parsedJson(text));
    if (!data) context.addIssue('Must be JSON from header to field, such as {"Who":"name","Notes":null}');
    return data ?? z.NEVER;
  })
  .describe('JSON from header to field, such as `{"Who":"name","Notes":null}`. Other columns are worked out as usual.');

/** What a file may leave open. Each refusal for ambiguity names one of these. */
export const readOptionsSchema = z.object({
  dateOrder: z.enum(['dmy', 'mdy']).optional().describe('Whether 03/04/2027 is 3 April (dmy) or March 4 (mdy)'),
  clockChange: z
    .enum(['earlier', 'later'])
    .optional()
    .describe('Which of the two possible instants to take for a local time that a clock change skips or repeats'),
  timeZone: z.string().min(1).max(64).optional().describe('The IANA time zone of rows that name none'),
  encoding: z.string().min(1).max(40).optional().describe('The encoding of a CSV file, such as windows-1250'),
  sheet: z.string().min(1).max(100).optional().describe('The name of the XLSX sheet to read'),
  course: codeSchema.optional().describe('The course of rows that name none'),
  columns: columnsSchema.optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export const separatorSchema = z
  .enum(['comma', 'semicolon'])
  .describe("Excel splits a CSV file at the list separator of the reader's region, in much of Europe the semicolon.");
export type Separator = z.infer<typeof separatorSchema>;

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export const exportOptionsSchema = z.object({
  format: z.enum(['csv', 'xlsx']).optional().describe('The kind of file. The `Accept` header can say so instead.'),
  separator: separatorSchema.optional(),
});
export type ExportOptions = z.infer<typeof exportOptionsSchema>;

/** The kind of file that a request asks for, if it asks for one. */
export function formatAsked({ format }: ExportOptions, accept = ''): ExportOptions['format'] {
  if (format) return format;
  if (accept.toLowerCase().includes(XLSX)) return 'xlsx';
  return /\btext\/csv\b/i.test(accept) ? 'csv' : undefined;
}
