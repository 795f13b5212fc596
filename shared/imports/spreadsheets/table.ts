/** Turns a sheet into rows of fields, and accounts for every row that has content. */
import { digest } from '../../platform/values/ids.ts';
import { headerKey, isErrorValue, NO_RESULT, unguard } from './cell-text.ts';
import {
  applyChoice,
  assignFields,
  type Column,
  columnCalled,
  columnsOf,
  type Layout,
  warnOfRunnersUp,
} from './columns.ts';
import { guessHeader, type Header, HeaderFinder, isValue } from './header-row.ts';
import { FILE_LIMITS } from './limits.ts';
import type { ColumnChoice, ReadOptions } from './read-options.ts';
import { quoted, type Sheet, type SheetRow, tooManyRows, UnreadableFile, UnreadableRow } from './sheet.ts';
import type { Warnings } from './warnings.ts';

/** A header and the rows below it. */
export interface Section {
  columns: Column[];
  /** How many cells a row may have. Only in CSV can a stray separator push values into the wrong columns. */
  width: number;
  rows: SheetRow[];
}

export interface Table {
  isWorkbook: boolean;
  sections: Section[];
  /** Those of the main header, and any that only a further one has. */
  columns: Column[];
  /** What a column can be said to mean. */
  fields: string[];
  /** The same for every file with these headers. A file without headers has none. */
  signature?: string;
  /** Rows with content that are no data: titles, further headers, totals and notes. */
  skipped: number;
  warnings: Warnings;
}

/** Gives what staff chose for an earlier file with the same signature. */
export type Recall = (signature: string) => Promise<ColumnChoice | undefined>;

/** Someone has to say what the columns mean. */
export class UnclearColumns extends UnreadableFile {
  readonly table: Table;

  constructor(message: string, table: Table) {
    super(message);
    this.table = table;
  }
}

export async function readTable(
  sheet: Sheet,
  layout: Layout,
  options: ReadOptions,
  warnings: Warnings,
  recall?: Recall,
): Promise<Table> {
  const { rows } = sheet;
  if (rows.length === 0) throw new UnreadableFile(`The file is empty. It needs a header row with ${layout.needs}.`);
  const best = new HeaderFinder(layout, options.columns).best(rows);
  const main = best?.complete ? best : guessHeader(rows, best);
  if (rows.length - main.to > FILE_LIMITS.rows) throw tooManyRows();

  const keys = columnsOf(main.cells, []).map(({ header }) => headerKey(header));
  const signature = keys.length > 0 ? digest(keys.sort().join()) : undefined;
  // An empty choice is the way to have an earlier one forgotten.
  const forgets = options.columns && Object.keys(options.columns).length === 0;
  const recalled = signature === undefined || forgets ? undefined : await recall?.(signature);
  const kept = stillOpen(recalled ?? {}, options.columns ?? {}, columnsOf(main.cells, []), layout);
  if (kept.length > 0) warnings.add('Some columns were read as chosen for an earlier file with these headers.');
  const choice = { ...Object.fromEntries(kept), ...options.columns };

  const fields = layout.vocabulary.fields.map(({ name }) => name);
  const table: Table = {
    isWorkbook: sheet.name !== '',
    sections: [],
    columns: [],
    fields,
    signature,
    skipped: 0,
    warnings,
  };
  const headers = allHeaders(rows, main, new HeaderFinder(layout, choice));
  readPreamble(table, rows.slice(0, headers[0]?.from));
  const bodyOf = (at: number): SheetRow[] => rows.slice(headers[at]?.to, headers[at + 1]?.from);
  const alike = (one: Header, other: Header): boolean => one.cells.join('\n') === other.cells.join('\n');

  const understand = (header: Header): Column[] => {
    const body = headers.flatMap((other, at) => (alike(other, header) ? bodyOf(at) : []));
    const columns = columnsOf(
      header.cells,
      body.filter((row) => !isTotal(row) && !isRuling(row)),
    );
    const unseen = columns.filter(({ label }) => !table.columns.some((known) => known.label === label));
    table.columns.push(...unseen.slice(0, FILE_LIMITS.columns - table.columns.length));
    try {
      applyChoice(columns, choice, layout.vocabulary);
    } catch (error) {
      throw error instanceof UnreadableFile ? new UnclearColumns(error.message, table) : error;
    }
    const question = assignFields(columns, layout.vocabulary);
    const isEnough = layout.settle(columns);
    if (question || !isEnough) throw new UnclearColumns(question ?? tooFew(columns, header, layout), table);
    warnOfRunnersUp(columns, layout.vocabulary, warnings);
    return columns;
  };
  const understood = [{ header: main, columns: understand(main) }];
  for (const [at, header] of headers.entries()) {
    let columns = understood.find((known) => alike(known.header, header))?.columns;
    if (!columns) {
      if (understood.length === FILE_LIMITS.headerRows)
        throw new UnreadableFile('The file has too many different header rows.');
      columns = understand(header);
      understood.push({ header, columns });
    }
    if (at > 0) skip(table, rows[header.from], 'a further header, which was used for the rows below it.');
    const width = table.isWorkbook || header.cells.length === 0 ? Number.POSITIVE_INFINITY : header.cells.length;
    const used = columns.filter(({ field }) => field !== undefined);
    table.sections.push({ columns, width, rows: bodyOf(at).filter((row) => isData(table, row, used, header)) });
  }
  const stray = Object.keys(options.columns ?? {}).find((name) => !columnCalled(table.columns, name));
  if (stray !== undefined) {
    throw new UnclearColumns(
      `The option columns names ${quoted(stray)}, but the headers are ${labelsOf(table.columns)}.`,
      table,
    );
  }
  return table;
}

/** What an earlier choice says that today's does not. A question that an earlier offering asked may not be asked here. */
function stillOpen(
  earlier: ColumnChoice,
  today: ColumnChoice,
  columns: Column[],
  { vocabulary }: Layout,
): [string, string | null][] {
  const chosenColumns = Object.keys(today).map((name) => columnCalled(columns, name));
  const chosenFields = Object.values(today).map((name) => vocabulary.field(name ?? ''));
  return Object.entries(earlier).filter(([header, name]) => {
    const [column, field] = [columnCalled(columns, header), vocabulary.field(name ?? '')];
    return column && !chosenColumns.includes(column) && (name === null || (field && !chosenFields.includes(field)));
  });
}

function allHeaders(rows: SheetRow[], main: Header, finder: HeaderFinder): Header[] {
  return rows.flatMap(({ cells }, at) => {
    if (at === main.from) return main;
    return at > main.from && at < main.to ? [] : (finder.further(cells, at) ?? []);
  });
}

function labelsOf(columns: Column[]): string {
  const labels = columns.slice(0, 12).map(({ label }) => quoted(label));
  return `${labels.join(', ')}${columns.length > labels.length ? ` and ${columns.length - labels.length} more` : ''}`;
}

function tooFew(columns: Column[], header: Header, { needs }: Layout): string {
  if (header.cells.length === 0) {
    return `The file starts without a header row. Add one with ${needs}, or say what ${labelsOf(columns)} mean with the option columns.`;
  }
  return `No header row was found with ${needs}. The headers are ${labelsOf(columns)}. Say what they mean with the option columns.`;
}

function skip(table: Table, row: SheetRow | undefined, why: string): void {
  table.skipped += 1;
  table.warnings.add(`skipped as ${why}`, row?.number);
}

/** A title is skipped. A row with an address may be a student, so it is rejected, where staff cannot miss it. */
function readPreamble(table: Table, rows: SheetRow[]): void {
  const mayBeData = ({ cells }: SheetRow): boolean =>
    cells.filter(Boolean).length > 1 &&
    !/:$/.test(cells[0] ?? '') &&
    cells.some((cell) => cell?.includes('@') && isValue(cell));
  for (const row of rows) if (!mayBeData(row)) skip(table, row, 'text above the header.');
  if (rows.some(mayBeData)) table.sections.push({ columns: [], width: 0, rows: rows.filter(mayBeData) });
}

const TOTAL =
  /^(?:(?:grand |sub-?)?(?:totals?|totale|totaal|totaux)|sum|summe|gesamt(?:summe)?|insgesamt|zwischensumme|somme|suma|count|anzahl)(?: g[eé]n[eé]ral|(?: number of| des?)? (?:courses?|cours|kurse|cursos|corsi|cursussen|offerings|seats|places|plätze|participants|students|attendees|teilnehmer))?\s*(?::.*|\d.*)?$/i;

function isTotal({ cells }: Pick<SheetRow, 'cells'>): boolean {
  const first = cells.findIndex((cell) => Boolean(cell));
  if (!TOTAL.test(cells[first]?.trim() ?? '')) return false;
  return cells.slice(first + 1).every((cell) => !cell || /^\s*\d[\d\s.,]*[\p{L} ()]*$/u.test(cell.slice(0, 100)));
}

/** What comes along when a table is copied from a chat or a mail: a Markdown fence, or a line of dashes. */
function isRuling({ cells }: Pick<SheetRow, 'cells'>): boolean {
  const filled = cells.filter(Boolean);
  return filled.length > 0 && filled.every((cell) => /^(?:(?:```|~~~)\w*|[-=_*:]{3,})$/.test(cell ?? ''));
}

function isData(table: Table, row: SheetRow, used: Column[], header: Header): boolean {
  const { cells } = row;
  let why: string | undefined;
  if (isTotal({ cells })) why = 'a total.';
  else if (isRuling({ cells })) why = 'a dividing line.';
  else if (used.every(({ place }) => cells[place] === header.cells[place])) why = 'a repeated header.';
  else if (used.every(({ place }) => unguard(cells[place] ?? '') === '')) why = 'empty in every column that is used.';
  if (why) {
    // Spaces alone are no content.
    if (cells.some((cell) => cell && unguard(cell) !== '')) skip(table, row, why);
    return false;
  }
  if (row.hidden)
    table.warnings.add(
      'hidden in the workbook, and read like any other. Delete what is not to be imported.',
      row.number,
    );
  if (row.struckThrough)
    table.warnings.add('struck through, and read like any other. Delete what is not to be imported.', row.number);
  return true;
}

/** One row's text by field. Empty cells are left out. */
export type Values = ReadonlyMap<string, string>;

export interface TableRow {
  row: number;
  values: Values;
  columns: Column[];
  cells: SheetRow['cells'];
  warn(message: string): void;
}

export type RejectedRow = { row: number; reason: string };

/** Turns each row into a `T`, or into the reason that `read` throws as an `UnreadableRow`. */
export function readRows<T>(
  { sections, warnings }: Table,
  read: (row: TableRow) => T,
): (({ row: number } & T) | RejectedRow)[] {
  return sections.flatMap((section) =>
    section.rows.map(({ number: row, cells }) => {
      try {
        const warn = (message: string): void => warnings.add(message, row);
        return { row, ...read({ row, values: valuesOf(cells, section), columns: section.columns, cells, warn }) };
      } catch (error) {
        if (error instanceof UnreadableRow) return { row, reason: error.message };
        throw error;
      }
    }),
  );
}

function valuesOf(cells: SheetRow['cells'], { columns, width }: Section): Values {
  if (columns.length === 0) throw new UnreadableRow('The row stands above the header. Move it below, or delete it.');
  if (cells.slice(width).some(Boolean)) {
    throw new UnreadableRow(
      'The row has more cells than the header. Put quotation marks around values that contain the separator.',
    );
  }
  const values = new Map<string, string>();
  for (const { field, place } of columns) {
    const cell = cells[place];
    if (field === undefined || !cell) continue;
    if (cell.length > FILE_LIMITS.cellCharacters) {
      throw new UnreadableRow(`${field}: longer than ${FILE_LIMITS.cellCharacters.toLocaleString('en')} characters.`);
    }
    if (cell === NO_RESULT) {
      throw new UnreadableRow(
        `${field}: the cell holds a formula without a result. Open the file in a spreadsheet program and save it.`,
      );
    }
    if (isErrorValue(cell)) throw new UnreadableRow(`${field}: the cell holds the spreadsheet error ${quoted(cell)}.`);
    const text = unguard(cell);
    if (text !== '') values.set(field, text);
  }
  return values;
}

/** What a file holds: each row as a `T` or with the reason why not, in file order. */
export interface Reading<T> {
  table: Table;
  rows: (({ row: number } & T) | RejectedRow)[];
}
