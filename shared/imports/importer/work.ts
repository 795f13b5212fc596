import type { Store, Write } from '../../platform/store/table.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import type { Change, Job, PreviewRow, Rejection, RowResult } from '../job.ts';
import type { Table } from '../spreadsheets/table.ts';

/** The next few rows, looked at but not yet applied. */
export interface Step {
  /** To be noted on the job before `run`, by a step that cannot tell afterwards what it did before a crash. */
  intends?: Record<string, Change>;
  /** Safe to repeat. It commits through `store` only. Its `writes` are committed together with the job's new position. */
  run(store: Store): Promise<{ results: RowResult[]; writes?: Write[] }>;
}

/** A file that has been read, and what its kind of import does with the rows. */
export interface Work {
  total: number;
  table: Table;
  priced?: boolean;
  preview(): Promise<PreviewRow[]>;
  nextStep(job: Job): Promise<Step>;
}

/** A refusal concerns its row alone. `columns` gives the file's names for the fields that it speaks of. */
export function rejection(row: number, error: unknown, columns?: ReadonlyMap<string, string>): Rejection {
  if (!(error instanceof Refusal)) throw error;
  // The reader hands over only well-formed times, so a time that the schema objects to is a missing one.
  const inColumns = error.errors.map(({ field, message }) =>
    `${field}: ${message.replace(/^Must be an RFC 3339.*/, 'Is required')}`.replace(
      /\b(answers\.[\w-]+|contact\.\w+|[a-z]+[A-Z]\w+)/g,
      (name) => columns?.get(name) ?? name,
    ),
  );
  return { row, reason: inColumns.length > 0 ? `${inColumns.join('; ')}.` : error.message };
}
