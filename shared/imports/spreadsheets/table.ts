import { headerKey, isErrorValue, unguard } from './cell-text.ts';
import { readCsvSheet } from './csv-sheet.ts';
import { FILE_LIMITS, MEGABYTE } from './limits.ts';
import type { ReadOptions } from './read-options.ts';
import { quoted, type Sheet, type SheetRow, tooManyRows, UnreadableFile, UnreadableRow } from './sheet.ts';
import { decodeText } from './text-encoding.ts';
import { isZip } from './xlsx-archive.ts';
import { readXlsxSheets } from './xlsx-sheets.ts';

/** The columns of one kind of file. */
export interface Layout<Column extends string> {
  /** The headers that mean each column. If a file has several of them, the one listed first is used. */
  columns: readonly (readonly [Column, ...string[]])[];
  isHeader(has: (column: Column) => boolean): boolean;
  /** Completes "The header row needs …". */
  needs: string;
}

/** A row's text by column. Empty cells are left out. */
export type Values<Column extends string> = ReadonlyMap<Column, string>;

export type RejectedRow = { row: number; reason: string };

export interface Table<Column extends string> {
  rows: ({ row: number; values: Values<Column> } | RejectedRow)[];
  /** Headers that mean nothing here, so that a misspelt one does not go unnoticed. */
  ignoredColumns: string[];
}

/** What a file holds: each row as a `T` or with the reason why not, in file order. */
export interface Reading<T> {
  rows: (({ row: number } & T) | RejectedRow)[];
  ignoredColumns: string[];
}

const MAX_HEADER_CHARACTERS = 600;

/** Reads a CSV or XLSX file, told apart by content, into the rows below its header. */
export async function readTable<Column extends string>(
  file: Uint8Array,
  layout: Layout<Column>,
  options: ReadOptions,
): Promise<Table<Column>> {
  const sheets = await readSheets(file, options, (sheet) => findHeader(sheet, layout) !== undefined);
  const candidates = sheets.flatMap((sheet) => {
    const header = findHeader(sheet, layout);
    return header ? [{ sheet, header, body: sheet.rows.slice(sheet.rows.indexOf(header) + 1) }] : [];
  });
  const filled = candidates.filter(({ body }) => body.length > 0);
  if (filled.length > 1) {
    const names = sheetNames(filled.map(({ sheet }) => sheet));
    throw new UnreadableFile(`Several sheets could be meant: ${names}. Choose one with the option sheet.`);
  }
  const chosen = filled[0] ?? candidates[0];
  if (!chosen) throw noHeader(sheets, layout.needs);
  if (chosen.body.length > FILE_LIMITS.rows) throw tooManyRows();

  const { header, body } = chosen;
  const places = columnPlaces(header, layout);
  for (const [column, [first = 0, second]] of places) {
    if (second === undefined) continue;
    throw new UnreadableFile(
      `Columns ${first + 1} and ${second + 1} both mean ${quoted(column)}. Rename or remove one.`,
    );
  }
  const columns = [...places].map(([column, [place = 0]]) => ({ column, place }));
  const ignoredColumns = header.cells
    .slice(0, FILE_LIMITS.columns)
    .flatMap((text, place) =>
      text && !columns.some((used) => used.place === place) ? [text.trim().slice(0, 60)] : [],
    );
  // Only in CSV can a stray separator push values into the wrong columns.
  const width = chosen.sheet.name === '' ? header.cells.length : Infinity;
  return { rows: body.flatMap((row) => tableRow(row, header, columns, width) ?? []), ignoredColumns };
}

/** Turns each row into a `T`, or into the reason that `read` throws as an `UnreadableRow`. */
export function readRows<Column extends string, T>(
  { rows, ignoredColumns }: Table<Column>,
  read: (values: Values<Column>, row: number) => T,
): Reading<T> {
  return {
    ignoredColumns,
    rows: rows.map((entry) => {
      if ('reason' in entry) return entry;
      try {
        return { row: entry.row, ...read(entry.values, entry.row) };
      } catch (error) {
        if (error instanceof UnreadableRow) return { row: entry.row, reason: error.message };
        throw error;
      }
    }),
  };
}

async function readSheets(
  file: Uint8Array,
  options: ReadOptions,
  hasHeader: (sheet: Sheet) => boolean,
): Promise<Sheet[]> {
  if (file.length > FILE_LIMITS.bytes) {
    throw new UnreadableFile(`The file is larger than ${FILE_LIMITS.bytes / MEGABYTE} MB. Split it up.`);
  }
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw new UnreadableFile('The file is an old XLS workbook, or has a password. Save it as XLSX or CSV without one.');
  }
  if (!isZip(bytes)) return [readCsvSheet(decodeText(bytes, options.encoding), hasHeader)];

  const wanted = options.sheet;
  const isWanted = (name: string): boolean => name.toLowerCase() === wanted?.toLowerCase();
  const sheets = await readXlsxSheets(bytes, (name, hidden) => (wanted === undefined ? !hidden : isWanted(name)));
  if (wanted !== undefined && !sheets.some(({ name }) => isWanted(name))) {
    throw new UnreadableFile(`There is no sheet ${quoted(wanted)}. The workbook has ${sheetNames(sheets)}.`);
  }
  return sheets;
}

function sheetNames(sheets: Sheet[]): string {
  return sheets
    .slice(0, 10)
    .map(({ name }) => quoted(name))
    .join(', ');
}

/** The row near the top that names the most columns, since a title block can hold a word such as "Course" too. */
function findHeader<Column extends string>({ rows }: Sheet, layout: Layout<Column>): SheetRow | undefined {
  let best: { row: SheetRow; size: number } | undefined;
  for (const row of rows.slice(0, FILE_LIMITS.headerRows)) {
    const places = columnPlaces(row, layout);
    if (places.size > (best?.size ?? 0) && layout.isHeader((column) => places.has(column)))
      best = { row, size: places.size };
  }
  return best?.row;
}

/** Where the row names each column. A cell goes to the first column of the layout that claims it. */
function columnPlaces<Column extends string>(row: SheetRow, layout: Layout<Column>): Map<Column, number[]> {
  const headers = Array.from(row.cells.slice(0, FILE_LIMITS.columns), (text = '') =>
    text.length > MAX_HEADER_CHARACTERS ? '' : text,
  );
  const exact = headers.map(headerKey);
  const withoutNotes = headers.map((text) => headerKey(text.replace(/\([^()]*\)/g, '')));
  const places = new Map<Column, number[]>();
  const claimed = new Set<number>();
  for (const keys of [exact, withoutNotes]) {
    for (const [column, ...names] of layout.columns) {
      for (const key of [column, ...names].map(headerKey)) {
        if (places.has(column) || key === '' || !keys.includes(key)) continue;
        const found = keys.flatMap((other, place) => (other === key && !claimed.has(place) ? [place] : []));
        if (found.length > 0) places.set(column, found);
        for (const place of found) claimed.add(place);
      }
    }
  }
  return places;
}

function noHeader(sheets: Sheet[], needs: string): UnreadableFile {
  const first = sheets.find(({ rows }) => rows.length > 0)?.rows[0];
  if (!first) return new UnreadableFile(`The file is empty. It needs a header row with ${needs}.`);
  const start = first.cells.filter(Boolean).slice(0, 20).join(', ');
  // The message is kept in the report, so it must not quote a student's row.
  if (start.includes('@')) return new UnreadableFile(`The file starts without a header row. Add one with ${needs}.`);
  return new UnreadableFile(
    `No header row was found. It needs ${needs}. Row ${first.number} starts with ${quoted(start)}.`,
  );
}

function tableRow<Column extends string>(
  { number: row, cells }: SheetRow,
  header: SheetRow,
  columns: { column: Column; place: number }[],
  width: number,
): Table<Column>['rows'][number] | undefined {
  // Files pasted together repeat their header.
  if (columns.every(({ place }) => cells[place] === header.cells[place])) return undefined;
  if (cells.slice(width).some(Boolean)) {
    return {
      row,
      reason: 'The row has more cells than the header. Put quotation marks around values that contain the separator.',
    };
  }
  const values = new Map<Column, string>();
  for (const { column, place } of columns) {
    const cell = cells[place] ?? '';
    if (cell.length > FILE_LIMITS.cellCharacters) {
      return { row, reason: `${column}: longer than ${FILE_LIMITS.cellCharacters.toLocaleString('en')} characters.` };
    }
    const text = unguard(cell);
    if (isErrorValue(cell)) return { row, reason: `${column}: the cell holds the spreadsheet error ${quoted(cell)}.` };
    if (text !== '') values.set(column, text);
  }
  return values.size > 0 ? { row, values } : undefined;
}
