import type { Say } from '../../languages/speak.ts';

/**
 * In a line that runs right to left, "C++" would read "++C", and "2 Day Course" would end in its number. The two
 * invisible marks prevent that. A link must not get them, or they would become part of it.
 */
export function keptInOrder(value: unknown): string {
  const text = String(value ?? '');
  const isAtRisk = /\p{sc=Latin}/u.test(text) && !/^\p{L}.*[\p{L}\d]$|\p{sc=Arabic}|:\/\/|\n/su.test(text);
  return isAtRisk ? `\u2068${text}\u2069` : text;
}
/** Staff write one announcement for all, so a paragraph may be wholly in a script that runs against the mail. */
export function directionIn(paragraph: string, mail: Say['dir']): Say['dir'] {
  const ltr = /\p{sc=Latin}/u.test(paragraph);
  const rtl = /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(paragraph);
  if (ltr === rtl) return mail;
  return rtl ? 'rtl' : 'ltr';
}
