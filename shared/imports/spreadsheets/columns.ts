/** Decides what each column means, by its header and its values together. */
import { headerKey, unguard, withoutAddresses } from './cell-text.ts';
import { FILE_LIMITS } from './limits.ts';
import type { ColumnChoice } from './read-options.ts';
import { quoted, type SheetRow, UnreadableFile } from './sheet.ts';
import { type Field, RANK, type Vocabulary } from './vocabulary.ts';
import type { Warnings } from './warnings.ts';

export interface Column {
  place: number;
  header: string;
  /** The header, made short and unique. A column without one is "column 3". */
  label: string;
  /** Its first few values. */
  values: string[];
  field?: string;
  /** Staff have said what it means. */
  chosen?: boolean;
}

/** The columns of one kind of file. */
export interface Layout {
  vocabulary: Vocabulary;
  /** Whether these fields are enough for a header. */
  isHeader(has: (field: string) => boolean): boolean;
  /** Settles what depends on the other columns, and says whether rows can be read now. */
  settle(columns: Column[]): boolean;
  /** Completes "It needs …". */
  needs: string;
}

/** The columns that a file of rejected rows starts with. */
export const REJECTION_HEADERS = ['rejected row', 'rejected because'];

const SAMPLE_SIZE = 50;
/** Puts a column below every one whose values fit. */
const DOUBT = 100;

export function columnsOf(headers: readonly (string | undefined)[], body: SheetRow[]): Column[] {
  const samples = headers.slice(0, FILE_LIMITS.columns).map((): string[] => []);
  for (const { cells } of body) {
    for (let place = 0; place < Math.min(cells.length, FILE_LIMITS.columns); place++) {
      const values = samples[place] ?? [];
      const text = values.length < SAMPLE_SIZE && unguard(cells[place]?.slice(0, 500) ?? '');
      if (text) values.push(text);
      samples[place] = values;
    }
  }
  const labels = new Set<string>();
  return Array.from(samples, (values = [], place): Column => {
    const header = unguard(headers[place] ?? '');
    const short = withoutAddresses(header.slice(0, 100)).replace(/\s+/g, ' ');
    const label = short === '' ? `column ${place + 1}` : labels.has(short) ? `${short} (column ${place + 1})` : short;
    labels.add(label);
    return { place, header, label, values };
  }).filter(({ header, values }) => (header !== '' || values.length > 0) && !REJECTION_HEADERS.includes(header));
}

export function columnFor(columns: Column[], field: string): Column | undefined {
  return columns.find((column) => column.field === field);
}

/** The column that a key of the option `columns` means: by its header, or by its number or letter. */
export function columnCalled(columns: Column[], name: string): Column | undefined {
  const position = /^(?:column ?)?(\d+|[a-z])$/i.exec(name)?.[1] ?? '';
  const place = /\d/.test(position) ? Number(position) - 1 : Number.parseInt(position, 36) - 10;
  return (
    columns.find(({ label }) => label === name) ??
    columns.find(
      ({ header }) => header === name || (headerKey(name) !== '' && headerKey(header) === headerKey(name)),
    ) ??
    columns.find((column) => column.place === place)
  );
}

export function applyChoice(columns: Column[], choice: ColumnChoice, vocabulary: Vocabulary): void {
  for (const [header, name] of Object.entries(choice)) {
    const column = columnCalled(columns, header);
    if (!column) continue;
    const field = name ? vocabulary.field(name) : undefined;
    if (name && !field && !/^(ignored?|none|skip)$/i.test(name)) {
      const names = vocabulary.fields.slice(0, 25).map((known) => known.name);
      throw new UnreadableFile(
        `The option columns names the field ${quoted(name)}. The fields are: ${names.join(', ')}.`,
      );
    }
    const rival = field && columnFor(columns, field.name);
    if (rival && rival !== column) throw new UnreadableFile(bothMean(rival, column, field.name));
    column.chosen = true;
    column.field = field?.name;
  }
}

function bothMean(one: Column, other: Column, field: string): string {
  return (
    `Columns ${one.place + 1} and ${other.place + 1} both mean ${quoted(field)}: ${quoted(one.label)} and ` +
    `${quoted(other.label)}. Choose one with the option columns, or rename the other.`
  );
}

interface Claim {
  column: Column;
  field: Field;
  score: number;
}

function claimsOf(column: Column, vocabulary: Vocabulary): Claim[] {
  return [...vocabulary.ranks(column.header)].flatMap(([field, rank]) => {
    if (field.reserved) return { column, field, score: rank };
    if (column.values.length === 0) return { column, field, score: rank - DOUBT };
    if (field.fits?.(column.values, column.header) ?? true) return { column, field, score: rank };
    // A plain header keeps its meaning if nothing better has it, so that each row is told what is wrong with it.
    return rank > RANK.weak && !field.mustFit ? { column, field, score: rank - DOUBT / 2 } : [];
  });
}

/** Gives each field to its best column. Returns the question to ask, if two are as good as each other. */
export function assignFields(columns: Column[], vocabulary: Vocabulary): string | undefined {
  const claims = columns.flatMap((column) => (column.chosen ? [] : claimsOf(column, vocabulary)));
  claims.sort((one, other) => other.score - one.score);
  const won: Claim[] = [];
  for (const claim of claims) {
    if (claim.column.field !== undefined || columnFor(columns, claim.field.name)) continue;
    claim.column.field = claim.field.name;
    won.push(claim);
  }
  for (const { column, field, score } of won) {
    const tie = claims.find(
      (other) => other.field === field && other.score === score && !other.column.field && differ(other.column, column),
    );
    if (tie) return bothMean(column, tie.column, field.name);
  }
  return undefined;
}

function differ(one: Column, other: Column): boolean {
  return one.values.join('\n').toLowerCase() !== other.values.join('\n').toLowerCase();
}

export function warnOfRunnersUp(columns: Column[], vocabulary: Vocabulary, warnings: Warnings): void {
  for (const column of columns) {
    if (column.field !== undefined || column.chosen) continue;
    const claim = claimsOf(column, vocabulary).find(({ score }) => score > RANK.within);
    const winner = claim && columnFor(columns, claim.field.name);
    if (!winner || winner.chosen || !differ(winner, column)) continue;
    warnings.add(`${quoted(winner.label)} was read as ${winner.field}, and ${quoted(column.label)} was not used.`);
  }
}

/** Gives a column another meaning, unless staff chose the one it has. */
export function reassign(column: Column | undefined, field: string): void {
  if (column && !column.chosen) column.field = field;
}
