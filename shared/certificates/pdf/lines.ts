import { LineBreaker } from 'linebreak';
import type { Letter } from './type-case.ts';

const lineSpacing = 1.3;

/** Above this size, a word that is too long for the line makes the text smaller instead of being split. */
const wordSplittingSize = 14;

/** Joins neighbouring letters of one font, so that they are kerned together. */
function runsOf(letters: Letter[]): Letter[] {
  const runs: Letter[] = [];
  for (const letter of letters) {
    const run = runs.at(-1);
    if (run?.font === letter.font) run.text += letter.text;
    else runs.push({ ...letter });
  }
  return runs;
}

/** The width at a size of one point. */
function widthOf(letters: Letter[]): number {
  return runsOf(letters).reduce((sum, { font, text }) => sum + font.layout(text).advanceWidth / font.unitsPerEm, 0);
}

/** Breaks a text into lines of even length, at the largest size at which it fits the box. */
function fit(
  letters: Letter[],
  box: { width: number; height: number },
  largest: number,
): { size: number; lines: Letter[][] } {
  const words = wordsOf(letters).map(measured);
  for (let size = largest; ; size *= 0.96) {
    const measure = box.width / size;
    const tooLong = (word: Word): boolean => word.inked > measure;
    if (size > wordSplittingSize && words.some(tooLong)) continue;

    const pieces = words.flatMap((word) => (tooLong(word) ? word.letters.map((letter) => measured([letter])) : word));
    const lineCount = wrap(pieces, measure).length;
    if (lineCount * size * lineSpacing > box.height) continue;

    let even = measure;
    while (lineCount > 1 && even > 1 && wrap(pieces, even * 0.98).length === lineCount) even *= 0.98;
    return { size, lines: wrap(pieces, even) };
  }
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Sets a text halfway down a box, smaller than `largest` if it would not fit. */
export function drawText(
  document: PDFKit.PDFDocument,
  letters: Letter[],
  box: Box,
  largest: number,
  align: 'left' | 'centre',
): void {
  const { size, lines } = fit(letters, box, largest);
  const top = box.top + (box.height - lines.length * size * lineSpacing) / 2;
  for (const [index, line] of lines.entries()) {
    const baseline = top + (index * lineSpacing + 1) * size;
    let left = box.left + (align === 'centre' ? (box.width - widthOf(line) * size) / 2 : 0);
    for (const run of runsOf(line)) {
      // An empty list of features makes PDFKit shape the run whole, as it was measured, instead of word by word.
      document
        .font(run.font, size)
        .text(run.text, left, baseline, { baseline: 'alphabetic', lineBreak: false, features: [] });
      left += widthOf([run]) * size;
    }
  }
}

interface Word {
  letters: Letter[];
  width: number;
  /** The width without the space that follows, which does not count at the end of a line. */
  inked: number;
}

function measured(letters: Letter[]): Word {
  return { letters, width: widthOf(letters), inked: widthOf(trimmed(letters)) };
}

function trimmed(letters: Letter[]): Letter[] {
  return letters.at(-1)?.text === ' ' ? letters.slice(0, -1) : letters;
}

/** The stretches between the places where Unicode allows a new line. */
function wordsOf(letters: Letter[]): Letter[][] {
  const text = letters.map((letter) => letter.text).join('');
  const breaks = new Set(Array.from(new LineBreaker(text), ({ position }) => position));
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
