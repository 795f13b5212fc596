import { CsvError, parse } from 'csv-parse/sync';
import { FILE_LIMITS, MEGABYTE } from './limits.ts';
import { PackedRow, type Sheet, type SheetRow, tooManyRows, UnreadableFile } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];

/** Reads CSV with the separator that brings out the best header, or else the one that splits the most rows. */
export function readCsvSheet(utf8: Buffer, headerScore: (rows: SheetRow[]) => number): Sheet {
  const [hint = ''] = /^"?sep=.?"?[,;]*(\r\n?|\n)/i.exec(utf8.toString('latin1', 0, 1000)) ?? [];
  const content = withoutEmptyEnd(utf8.subarray(hint.length));
  const start = content.subarray(0, MEGABYTE / 4);
  const [best] = SEPARATORS.map((separator) => {
    const { rows } = parseRows(start, separator, FILE_LIMITS.headerRows);
    return { separator, score: headerScore(rows), split: rows.filter(({ cells }) => cells.length > 1).length };
  }).sort((one, other) => other.score - one.score || other.split - one.split);
  const { rows, failure } = parseRows(content, best?.separator ?? ',');
  if (failure) throw failure;
  return { name: '', rows };
}

/** Excel can write a million rows of bare separators below the data, and DOS ends a file with Ctrl-Z. */
function withoutEmptyEnd(text: Buffer): Buffer {
  const at = (place: number): string => String.fromCharCode(text.readUInt8(place));
  let end = text.length;
  while (end > 0 && ',;|\t\r\n \x1a'.includes(at(end - 1))) end--;
  // The last row's own end may be text, as in "a;|".
  while (end < text.length && !'\r\n\x1a'.includes(at(end))) end++;
  return text.subarray(0, end);
}

interface Parsed {
  rows: SheetRow[];
  failure?: UnreadableFile;
}

class EnoughRows extends Error {}

function parseRows(text: Buffer, delimiter: string, wanted = Infinity, rtrim = true): Parsed {
  const rows: SheetRow[] = [];
  let number = 0;
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      rtrim,
      on_record: (cells) => {
        number++;
        if (cells.some((cell) => cell !== '')) rows.push(new PackedRow({ number, cells }));
        if (rows.length >= wanted) throw new EnoughRows();
        if (rows.length > FILE_LIMITS.rows + FILE_LIMITS.headerRows || number > 3 * FILE_LIMITS.rows)
          throw tooManyRows();
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (error instanceof EnoughRows) return { rows };
    if (!(error instanceof CsvError)) throw error;
    // Trimming lets a space follow a closing quote, but refuses a cell such as `"Bob" Smith`.
    if (rtrim && error.code !== 'CSV_QUOTE_NOT_CLOSED') return parseRows(text, delimiter, wanted, false);
    const cause = `Row ${number + 1} has a quotation mark (") that is never closed, which hides where later rows begin.`;
    return { rows, failure: new UnreadableFile(`${cause} Close it or remove it.`) };
  }
}
