import * as z from 'zod';
import { personPartition } from '../booking/registration-rows.ts';
import { type Identity, studentOf } from '../booking/rules/registration.ts';
import {
  type Key,
  type Kind,
  put,
  type Range,
  type Row,
  startingWith,
  type Table,
  type Write,
} from '../platform/store/table.ts';
import { DAY, foldCode, type Instant, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { notFound } from '../platform/values/refusal.ts';
import {
  type Job,
  jobSchema,
  REPORT_DAYS,
  type Rejection,
  rejectionSchema,
  type Understanding,
  understandingSchema,
} from './job.ts';
import { plainWords } from './spreadsheets/cell-text.ts';
import type { ColumnChoice } from './spreadsheets/read-options.ts';

export const ALL_IMPORTS = 'IMPORTS';

export function jobKey(id: string): Key {
  return { pk: `IMPORT#${id}`, sk: 'STATE' };
}

function expiryOf({ startedAt }: Job): Instant {
  return plusSeconds(startedAt, REPORT_DAYS * DAY);
}

export const jobs: Kind<Job> = {
  schema: jobSchema,
  place: (job) => ({
    key: jobKey(job.id),
    indexes: { list: { pk: ALL_IMPORTS, sk: job.id } },
    expiresAt: expiryOf(job),
  }),
};

export async function getJob(table: Table, id: string): Promise<Row<Job>> {
  const row = await table.get(jobs, jobKey(id));
  if (!row) throw notFound(`import ${id}`);
  return row;
}

/** Each step files the rows it rejected by themselves, so that the job's row stays small however long the file is. */
export const rejections = { schema: z.object({ rejected: z.array(rejectionSchema) }) };

export function fileRejections(job: Job, rejected: Rejection[]): Write {
  const key = { pk: jobKey(job.id).pk, sk: `REJECTED#${String(job.processed).padStart(7, '0')}` };
  return put({ ...rejections, place: () => ({ key, expiresAt: expiryOf(job) }) }, { rejected }, 'any');
}

export function rejectionsOf(id: string): Range {
  return { pk: jobKey(id).pk, between: startingWith('REJECTED#') };
}

/** How the file was read. It has a row of its own, as the job's is written at every step. */
export const understandings = { schema: understandingSchema };

export function understandingKey(id: string): Key {
  return { pk: jobKey(id).pk, sk: 'UNDERSTANDING' };
}

export function fileUnderstanding(job: Job, understanding: Understanding): Write {
  return put(
    { ...understandings, place: () => ({ key: understandingKey(job.id), expiresAt: expiryOf(job) }) },
    understanding,
    'any',
  );
}

const CHOICE_DAYS = 400;

/** What staff said that the columns mean, in the last file of this kind with these headers. */
export const columnChoices = { schema: z.object({ columns: z.record(z.string(), z.string().nullable()) }) };

export function choiceKey({ kind }: Job, signature: string): Key {
  return { pk: `IMPORT-COLUMNS#${kind}#${signature}`, sk: 'STATE' };
}

export function rememberChoice(job: Job, signature: string, columns: ColumnChoice): Write {
  const placement = { key: choiceKey(job, signature), expiresAt: plusSeconds(job.startedAt, CHOICE_DAYS * DAY) };
  return put({ ...columnChoices, place: () => placement }, { columns }, 'any');
}

const markSchema = z.object({
  importId: z.string(),
  /** Set if there was no room: stands for the file and the offering's last edit at the time. */
  turnedAwayFrom: z.string().optional(),
  /** Stands for the student's name, in case a later file has others under the same address. */
  who: z.string().optional(),
});
/** Says that an import has dealt with an address on an offering, so that a cancellation gives a repeat nothing to do. */
export type Mark = z.infer<typeof markSchema>;

export const importMarks = { schema: markSchema };

export function whoIs(name: string): string {
  return digest(plainWords(name).join(' ') || name);
}

/** A student who shares an address has a mark by name. One without an address has it outside any person's partition. */
export function markKey(identity: Identity, offering: string): Key {
  const student = studentOf(identity);
  const sk = `IMPORTED#${foldCode(offering)}`;
  if (!student) return { pk: `IMPORTED#${whoIs(identity.name)}`, sk };
  return { pk: personPartition(student.email), sk: student.name === undefined ? sk : `${sk}#${whoIs(identity.name)}` };
}

export function marksOf(email: string): Range {
  return { pk: personPartition(email), between: startingWith('IMPORTED#') };
}

export function writeMark(key: Key, mark: Mark, expiresAt: Instant): Write {
  return put({ ...importMarks, place: () => ({ key, expiresAt }) }, mark, 'any');
}
