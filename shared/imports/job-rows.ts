import * as z from 'zod';
import { personPartition } from '../booking/registration-rows.ts';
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
import { notFound } from '../platform/values/refusal.ts';
import { type Job, jobSchema, REPORT_DAYS, type Rejection, rejectionSchema } from './job.ts';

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

const markSchema = z.object({
  importId: z.string(),
  /** Set if there was no room: stands for the file and the offering's last edit at the time. */
  turnedAwayFrom: z.string().optional(),
});
/** Says that an import has dealt with an address on an offering, so that a cancellation gives a repeat nothing to do. */
export type Mark = z.infer<typeof markSchema>;

export const importMarks = { schema: markSchema };

export function markKey(email: string, offering: string): Key {
  return { pk: personPartition(email), sk: `IMPORTED#${foldCode(offering)}` };
}

export function marksOf(email: string): Range {
  return { pk: personPartition(email), between: startingWith('IMPORTED#') };
}

export function writeMark(key: Key, mark: Mark, expiresAt: Instant): Write {
  return put({ ...importMarks, place: () => ({ key, expiresAt }) }, mark, 'any');
}
