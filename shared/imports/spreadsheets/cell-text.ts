const FORMULA = String.raw`[=+\-@＝＋－＠]`;

// Where a spreadsheet program could start a formula: at the start of the cell, or behind anything that one set up for
// another separator would split at. A dash and a space that start a later line are a list item, and stay as they are.
const FORMULA_STARTS = new RegExp(String.raw`(^|[,;\t]|\n(?!- ))(?=['"]*${FORMULA})`, 'g');
const GUARDED_FORMULA_STARTS = new RegExp(String.raw`(^|[,;\t\n])'(?=['"]*${FORMULA})`, 'g');

// Codes and phone numbers that Excel would turn into another number or a date: 007, 1E5, 1.10, 3-4, MAR-27.
const ALTERED_BY_EXCEL =
  /^'*(0\d+|\d{12,}|\d+e\d+|\d+\.\d*0|\d{1,4}-\d{1,2}|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-?\d{1,4})$/i;

const ERROR_VALUE = /^'*#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!|NO RESULT!|#+)$/;

/** Stands for a formula that no spreadsheet program has worked out. */
export const NO_RESULT = '#NO RESULT!';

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

/** Undoes what a word processor does to apostrophes, quotation marks and hyphens. For comparing, not for storing. */
export function plainPunctuation(text: string): string {
  return text
    .replace(/[‘’‚ʼ]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐‑–—]/g, '-');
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

/** Lower case, without the accents that people leave out. "#" and "№" are words: an "Attendee #" is no attendee. */
export function plainWords(text: string): string[] {
  const plain = text
    .replace(/[#№]|\bn[°º]/gi, ' number ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** What headers are compared by, so that "Time Zone*", "time_zone" and "timeZone" are the same. */
export function headerKey(header: string): string {
  return plainWords(header).join('');
}

/** A comma-separated list of words, as a test that ignores case, accents and punctuation. */
export function oneOf(list: string): (text: string) => boolean {
  const keys = new Set(list.split(',').map(headerKey));
  return (text) => keys.has(headerKey(text));
}

const isYes = oneOf('yes, y, true, 1, x, on, ja, j, wahr, oui, vrai, sí, verdadero, vero, waar');
const isNo = oneOf('no, n, false, 0, off, nein, falsch, non, faux, falso, nee, onwaar');

export function yesOrNo(text: string): boolean | undefined {
  if (/^[✓✔☑✅]\ufe0f?$/.test(text) || isYes(text)) return true;
  return text === '☐' || isNo(text) ? false : undefined;
}

export function oneLine(text: string, joint = ' '): string {
  const lines = text.split(/[\n\t]/).map((line) => line.trim());
  return lines
    .filter(Boolean)
    .join(joint)
    .replaceAll(`,${joint}`, joint === ' ' ? ', ' : joint);
}

/** A report outlives its file and is not searched at an erasure, so it must hold no address. */
export function withoutAddresses(text: string): string {
  return text.replace(/(?<!such as )(?<![^\s@",;<>/])[^\s@",;<>/]+@[^\s@",;<>]+/g, '…@…').replace(/\p{Cs}/gu, '');
}
