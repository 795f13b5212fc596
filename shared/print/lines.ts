/** Breaks a text into lines. */

import { LineBreaker } from 'linebreak';
import { total } from '../platform/values/money.ts';
import { runsOf, widthOf } from './runs.ts';
import type { Letter } from './type-case.ts';

export const LINE_SPACING = 1.3;

/** Above this size, a word that is too long for the line makes the text smaller instead of being split. */
const WORD_SPLITTING_SIZE = 14;

export interface Lines {
  size: number;
  lines: Letter[][];
}

/** Fills each line in turn. */
export function fill(letters: Letter[], width: number, size: number): Lines {
  return { size, lines: wrap(piecesOf(wordsOf(letters).map(measured), width / size), width / size) };
}

/** Makes lines of even length, at the largest size at which they fit the box. */
export function fit(letters: Letter[], box: { width: number; height: number }, largest: number): Lines {
  const words = wordsOf(letters).map(measured);
  for (let size = largest; ; size *= 0.96) {
    const measure = box.width / size;
    if (size > WORD_SPLITTING_SIZE && words.some(({ inked }) => inked > measure)) continue;

    const pieces = piecesOf(words, measure);
    const lineCount = wrap(pieces, measure).length;
    if (lineCount * size * LINE_SPACING > box.height) continue;

    let even = measure;
    while (lineCount > 1 && even > 1 && wrap(pieces, even * 0.98).length === lineCount) even *= 0.98;
    return { size, lines: wrap(pieces, even) };
  }
}

function piecesOf(words: Word[], measure: number): Word[] {
  return words.flatMap((word) => (word.inked > measure ? word.letters.map((letter) => measured([letter])) : word));
}

interface Word {
  letters: Letter[];
  width: number;
  /** The width without the space that follows, which does not count at the end of a line. */
  inked: number;
}

function measured(letters: Letter[]): Word {
  const widthOfAll = (some: Letter[]): number => total(runsOf(some).map(widthOf));
  const [width, ink] = [widthOfAll(letters), trimmed(letters)];
  return { letters, width, inked: ink === letters ? width : widthOfAll(ink) };
}

function trimmed(letters: Letter[]): Letter[] {
  return letters.at(-1)?.text === ' ' ? letters.slice(0, -1) : letters;
}

/** The stretches between the places where Unicode allows a new line. */
function wordsOf(letters: Letter[]): Letter[][] {
  const text = letters.map((letter) => letter.text).join('');
  const breaks = new Set(Array.from(new LineBreaker(text), ({ position }) => position));
  // Thai has no spaces between words, so it takes a dictionary to find them.
  if (/\p{sc=Thai}/u.test(text))
    for (const { index } of new Intl.Segmenter('th', { granularity: 'word' }).segment(text))
      if (index > 0 && /^\p{sc=Thai}[ก-ฮเ-ไ]/u.test(text.slice(index - 1))) breaks.add(index);
  const words: Letter[][] = [];
  let position = 0;
  for (const letter of letters) {
    if (position === 0 || breaks.has(position)) words.push([]);
    words.at(-1)?.push(letter);
    position += letter.text.length;
  }
  return words;
}

function wrap(words: Word[], measure: number): Letter[][] {
  const lines: Letter[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const word of words) {
    if (used + word.inked > measure) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(...word.letters);
    used += word.width;
  }
  return lines.map(trimmed);
}
