/** Turns the letters of a line, in the order of reading, into runs of one font and direction, from left to right. */

import type { Font } from 'fontkit';
import type { Letter } from './type-case.ts';

export interface Run {
  letters: string[];
  font: Font;
  level: number;
}

/** Neighbouring letters are shaped and kerned together. */
export function runsOf(letters: Letter[]): Run[] {
  const runs: Run[] = [];
  for (const { text, font, level } of letters) {
    const run = runs.at(-1);
    if (run?.font === font && run.level === level) run.letters.push(text);
    else runs.push({ letters: [text], font, level });
  }
  return runs;
}

/** Rule L2 of Unicode's bidirectional algorithm: each stretch at an odd level runs backwards. */
export function leftToRight(runs: Run[], level = 0): Run[] {
  const stretches: Run[][] = [];
  for (const run of runs) {
    const deeper = stretches.at(-1);
    if (run.level > level && deeper?.[0] && deeper[0].level > level) deeper.push(run);
    else stretches.push([run]);
  }
  if (level % 2 === 1) stretches.reverse();
  return stretches.flatMap((stretch) => (stretch[0]?.level === level ? stretch : leftToRight(stretch, level + 1)));
}

/**
 * fontkit takes a run's direction from its script, and PDFKit cannot tell it another. That is wrong for Arabic digits,
 * and for punctuation between words that run right to left, so those are turned round beforehand.
 */
export function textOf({ letters, level }: Run): string {
  const isTurnedByScript = /[\p{sc=Arab}\p{sc=Hebr}]/u.test(letters.join(''));
  return (isTurnedByScript === (level % 2 === 1) ? letters : letters.toReversed()).join('');
}

/** What to copy or search for, where shaping moves letters or splits them up and the glyphs no longer tell. */
export function spellingOf({ letters }: Run): string | undefined {
  const text = letters.join('');
  return /[\p{sc=Deva}\p{sc=Thai}]/u.test(text) ? text : undefined;
}

/** Shaping is most of the work of drawing, and a word is measured more than once. */
const widths = new WeakMap<Font, Map<string, number>>();
/** A font can serve a function for hours, with new names on each page. */
const MAX_WIDTHS = 5000;

/** At a size of one point. */
export function widthOf(run: Run): number {
  const text = textOf(run);
  const known = widths.get(run.font) ?? new Map<string, number>();
  if (known.size >= MAX_WIDTHS) known.clear();
  const width = known.get(text) ?? run.font.layout(text).advanceWidth / run.font.unitsPerEm;
  widths.set(run.font, known.set(text, width));
  return width;
}
