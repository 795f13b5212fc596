const FORMULA = String.raw`[=+\-@＝＋－＠]`;

// Where a spreadsheet program could start a formula: at the start of the cell, or behind anything that one set up for
// another separator would split at. A dash and a space that start a later line are a list item, and stay as they are.
const FORMULA_STARTS = new RegExp(String.raw`(^|[,;\t]|\n(?!- ))(?=['"]*${FORMULA})`, 'g');
const GUARDED_FORMULA_STARTS = new RegExp(String.raw`(^|[,;\t\n])'(?=['"]*${FORMULA})`, 'g');

// Codes and phone numbers that Excel would turn into another number or a date: 007, 1E5, 1.10, 3-4, MAR-27.
const ALTERED_BY_EXCEL =
  /^'*(0\d+|\d{12,}|\d+e\d+|\d+\.\d*0|\d{1,4}-\d{1,2}|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-?\d{1,4})$/i;

const ERROR_VALUE = /^'*#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!|#+)$/;

/** What a spreadsheet program writes in place of a value that it could not work out or show. */
export function isErrorValue(cell: string): boolean {
  return cell.startsWith('#') && ERROR_VALUE.test(cell);
}

function wouldBeConverted(cell: string): boolean {
  return ALTERED_BY_EXCEL.test(cell) || ERROR_VALUE.test(cell);
}

/** Drops the differences that nobody sees: surrounding spaces, kinds of space and line break, Unicode composition. */
export function tidy(text: string): string {
  return text
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/\r\n?/g, '\n')
    .trim()
    .normalize('NFC');
}

/** Adds the apostrophes that make a spreadsheet program keep the text as text. */
export function guard(text: string): string {
  const cell = tidy(text);
  return wouldBeConverted(cell) ? `'${cell}` : cell.replace(FORMULA_STARTS, "$1'");
}

/** Undoes `guard`. */
export function unguard(text: string): string {
  const cell = tidy(text);
  if (!cell.includes("'")) return cell;
  return cell.startsWith("'") && wouldBeConverted(cell) ? cell.slice(1) : cell.replace(GUARDED_FORMULA_STARTS, '$1');
}

/** What headers are compared by, so that "Time Zone*", "time_zone" and "timeZone" are the same. */
export function headerKey(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}
