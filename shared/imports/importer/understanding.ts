/** What the report says of how a file was read, within sizes that the table and an answer can hold. */
import { answerBytes } from '../../platform/http/answer-size.ts';
import { forReport, type Glimpse, type PreviewRow, type Understanding } from '../job.ts';
import type { Table } from '../spreadsheets/table.ts';

const MAX_IGNORED_COLUMNS = 50;
const MAX_FIELDS_BYTES = 60_000;
const MAX_PREVIEW_BYTES = 500_000;

/** The start of a text, of at most this many bytes in an answer. */
export function clipped(text: string, bytes: number): string {
  let kept = text;
  while (answerBytes(kept) > bytes)
    kept = kept.slice(0, Math.floor(kept.length * Math.min(0.9, bytes / answerBytes(kept))));
  return kept === text ? text : `${kept.replace(/\p{Cs}$/u, '')}…`;
}

export function understandingOf({ columns, fields, warnings }: Table): Understanding {
  let room = MAX_FIELDS_BYTES;
  return {
    columns: columns.map(({ label, field = null }) => ({ header: label, field })),
    fields: fields.filter((field) => {
      room -= answerBytes(field);
      return room > 0;
    }),
    warnings: warnings.list().map((warning) => clipped(forReport(warning), 800)),
  };
}

export function ignoredColumnsOf({ columns }: Table): string[] {
  const ignored = columns.filter(({ field, header }) => field === undefined && header !== '');
  return ignored.slice(0, MAX_IGNORED_COLUMNS).map(({ label }) => forReport(label, 60));
}

/** As JSON. Texts are cut short only if the rows are too long to show whole. */
export function glimpseOf({ columns }: Table, preview: PreviewRow[]): string {
  const glimpse: Glimpse = {
    preview,
    examples: columns.map(({ values }) => values.slice(0, 3).map((value) => clipped(value, 100))),
  };
  const limit = answerBytes(preview) > MAX_PREVIEW_BYTES ? 200 : Number.POSITIVE_INFINITY;
  return JSON.stringify(glimpse, (_, value: unknown) => (typeof value === 'string' ? clipped(value, limit) : value));
}
