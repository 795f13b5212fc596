import * as z from 'zod';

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
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export const separatorSchema = z
  .enum(['comma', 'semicolon'])
  .describe("Excel splits a CSV file at the list separator of the reader's region, in much of Europe the semicolon.");
export type Separator = z.infer<typeof separatorSchema>;
