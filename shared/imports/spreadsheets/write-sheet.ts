import { stringify } from 'csv-stringify/sync';
import writeExcelFile, { type Cell as ExcelCell } from 'write-excel-file/node';
import { guard, isErrorValue, tidy, unguard } from './cell-text.ts';
import type { Separator } from './read-options.ts';

/** A `time` is local, as in 2041-05-06 or 2041-05-06 09:00, or has an offset. `asIs` is written without a guard. */
export type Cell = string | number | { time: string } | { asIs: string } | undefined;

const SEPARATORS: Record<Separator, string> = { comma: ',', semicolon: ';' };

function csvText(cell: Cell): string | number | undefined {
  if (typeof cell !== 'object') return typeof cell === 'string' ? guard(cell) : cell;
  return 'time' in cell ? cell.time : cell.asIs;
}

export function writeCsv(rows: Cell[][], separator: Separator = 'comma'): string {
  return stringify(
    rows.map((row) => row.map(csvText)),
    // Without the byte-order mark Excel reads UTF-8 as the local code page.
    { bom: true, delimiter: SEPARATORS[separator], record_delimiter: '\r\n', quoted_match: /[,;\t\n]/ },
  );
}

function textCell(text: string): ExcelCell {
  // A text cell needs no apostrophe, unless an import would take one of its own for ours.
  const kept = unguard(text) === tidy(text) && !isErrorValue(text) ? text : guard(text);
  return { type: String, value: kept.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), format: '@' };
}

function excelCell(cell: Cell): ExcelCell {
  if (typeof cell !== 'object') return typeof cell === 'string' ? textCell(cell) : cell;
  if ('asIs' in cell) return textCell(cell.asIs);
  const [, date, clock] = /^([\d-]{10})(?: (\d\d:\d\d(?::\d\d)?))?$/.exec(cell.time) ?? [];
  // A date cell holds no offset, and at midnight it would be read as the whole day.
  if (!date || clock === '00:00') return textCell(cell.time.replace(' ', 'T'));
  return {
    type: Date,
    value: new Date(`${date}T${clock ?? '00:00'}Z`),
    format: clock ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd',
  };
}

export function writeXlsx(name: string, rows: Cell[][]): Promise<Buffer> {
  const columns = (rows[0] ?? []).map((_, at) => {
    const lengths = rows.slice(0, 200).map((row) => String(csvText(row[at]) ?? '').length);
    return { width: Math.min(50, Math.max(8, ...lengths) + 2) };
  });
  return writeExcelFile(
    rows.map((row) => row.map(excelCell)),
    { sheet: name, columns, stickyRowsCount: 1 },
  ).toBuffer();
}
