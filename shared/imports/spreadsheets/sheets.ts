/** Opens a CSV or XLSX file, told apart by content, and picks the sheet to read. */
import { readCsvSheet } from './csv-sheet.ts';
import { type HeaderFinder, scoreOf } from './header-row.ts';
import { FILE_LIMITS, MEGABYTE } from './limits.ts';
import type { ReadOptions } from './read-options.ts';
import { quoted, type Sheet, UnreadableFile } from './sheet.ts';
import { asUtf8 } from './text-encoding.ts';
import type { Warnings } from './warnings.ts';
import { isZip } from './xlsx-archive.ts';
import { readXlsxSheets } from './xlsx-sheets.ts';

function sheetNames(sheets: Sheet[]): string {
  return sheets
    .slice(0, 10)
    .map(({ name }) => quoted(name))
    .join(', ');
}

export async function openSheet(
  file: Uint8Array,
  options: ReadOptions,
  finder: HeaderFinder,
  warnings: Warnings,
): Promise<Sheet> {
  if (file.length > FILE_LIMITS.bytes) {
    throw new UnreadableFile(`The file is larger than ${FILE_LIMITS.bytes / MEGABYTE} MB. Split it up.`);
  }
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw new UnreadableFile('The file is an old XLS workbook, or has a password. Save it as XLSX or CSV without one.');
  }
  if (!isZip(bytes)) {
    const text = asUtf8(bytes, options.encoding, (message) => warnings.add(message));
    return readCsvSheet(text, (rows) => {
      const header = finder.best(rows);
      return header?.complete ? scoreOf(header) : 0;
    });
  }

  const wanted = options.sheet;
  const isWanted = (name: string): boolean => name.toLowerCase() === wanted?.toLowerCase();
  const sheets = await readXlsxSheets(bytes, (name, hidden) => (wanted === undefined ? !hidden : isWanted(name)));
  if (wanted === undefined) return likeliest(sheets, finder, warnings);
  const sheet = sheets.find(({ name }) => isWanted(name));
  if (!sheet) throw new UnreadableFile(`There is no sheet ${quoted(wanted)}. The workbook has ${sheetNames(sheets)}.`);
  return sheet;
}

function likeliest(sheets: Sheet[], finder: HeaderFinder, warnings: Warnings): Sheet {
  const headed = sheets
    .map((sheet) => ({ sheet, header: finder.best(sheet.rows) }))
    .filter(({ header }) => header?.complete);
  const filled = headed.filter(({ sheet, header }) => sheet.rows.length > (header?.to ?? 0)).map(({ sheet }) => sheet);
  if (filled.length > 1) {
    throw new UnreadableFile(`Several sheets could be meant: ${sheetNames(filled)}. Choose one with the option sheet.`);
  }
  const longest = sheets.reduce((one, other) => (other.rows.length > one.rows.length ? other : one));
  const chosen = filled[0] ?? headed[0]?.sheet ?? longest;
  for (const { name, hidden } of sheets.filter(
    (sheet) => sheet !== chosen && (sheet.hidden || sheet.rows.length > 0),
  )) {
    warnings.add(
      `The ${hidden ? 'hidden ' : ''}sheet ${quoted(name)} was skipped. To import it, use the option sheet.`,
    );
  }
  return chosen;
}
