import bidiFactory from 'bidi-js/dist/bidi.mjs';
import { type Font, openSync } from 'fontkit';
import {
  type FontFile,
  type FontSlice,
  hanFile,
  pathOf,
  type Region,
  regions,
  type Style,
  serifFiles,
  shapedScripts,
  slicesOf,
} from './font-files.ts';

type Face = Region | 'han';

/** A character as a reader sees it, with its accents, and the font that draws it. */
export interface Letter {
  text: string;
  font: Font;
  /** Its depth in Unicode's bidirectional algorithm. An odd one runs right to left. */
  level: number;
}

const regionOfZone: Record<string, Region> = {
  'Asia/Tokyo': 'jp',
  'Asia/Seoul': 'kr',
  'Asia/Taipei': 'tc',
  'Asia/Hong_Kong': 'tc',
  'Asia/Macau': 'tc',
};

// The fonts hold a few letters of other scripts, as for emoticons, which would print unjoined or in the wrong order.
const unshapedScripts =
  /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Bopo}\p{sc=Zyyy}\p{sc=Zinh}]+$/u;

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** Reading a font's rules for shaping takes longer than drawing a page, so documents share these. */
const alphabets = new Map<string, Font>();

/** The fonts of one document, each opened when a letter first needs it. */
export class TypeCase {
  /** Not shared: a few hundred names would open enough of them to fill a function's memory. */
  readonly #eastAsian = new Map<string, Font>();
  readonly #slices = new Map<Region, FontSlice[]>();
  readonly #localFace: Face;

  constructor(timeZone: string) {
    this.#localFace = regionOfZone[timeZone] ?? 'han';
  }

  /** Finds a font for each letter. One that no font has is listed, and becomes U+FFFD, or nothing if it is an emoji. */
  pick(text: string, style: Style): { letters: Letter[]; missing: string[] } {
    const visible = lettersOf(text);
    if (visible.length === 0) return { letters: [], missing: [...new Set(text.trim())] };

    const faces = this.#facesFor(visible.map((letter) => letter.text));
    const missing = new Set<string>();
    const letters = visible.flatMap(({ text: letter, level }) => {
      const font = this.#fontFor(letter, style, faces);
      if (font) return { text: letter, font, level };
      missing.add(letter);
      if (/[\p{Extended_Pictographic}\p{Emoji_Presentation}]/u.test(letter)) return [];
      return { text: '\uFFFD', font: openOnce(serifFiles[style], alphabets), level };
    });
    return { letters, missing: [...missing] };
  }

  #fontFor(letter: string, style: Style, faces: Face[]): Font | undefined {
    const serif = openOnce(serifFiles[style], alphabets);
    const isUnshaped = unshapedScripts.test(letter);
    if (isUnshaped && draws(serif, letter)) return serif;
    const shaped = shapedScripts
      .filter(({ letters }) => letters.test(letter))
      .map(({ files }) => openOnce(files[style], alphabets))
      .find((font) => draws(font, letter));
    return shaped ?? (isUnshaped ? this.#firstToDraw(faces, letter) : undefined);
  }

  /**
   * One ideograph is shaped differently from country to country. Kana or Hangul beside it tell which is meant, and
   * failing that, where the course is held. A face that has all of the text's ideographs goes before any mixture.
   */
  #facesFor(letters: string[]): Face[] {
    const text = letters.join('');
    const likeliest = /[\p{sc=Hira}\p{sc=Kana}]/u.test(text)
      ? 'jp'
      : /\p{sc=Hang}/u.test(text)
        ? 'kr'
        : this.#localFace;
    const faces: Face[] = [likeliest, 'han', ...regions];
    const ideographs = letters.filter((letter) => /\p{sc=Hani}/u.test(letter));
    const whole = faces.find((face) => ideographs.every((letter) => this.#fontIn(face, letter)));
    return [...new Set([whole ?? likeliest, ...faces])];
  }

  #firstToDraw(faces: Face[], letter: string): Font | undefined {
    const face = faces.find((candidate) => this.#fontIn(candidate, letter));
    return face && this.#fontIn(face, letter);
  }

  #fontIn(face: Face, letter: string): Font | undefined {
    const files = face === 'han' ? [hanFile] : this.#slicesFor(face, letter.codePointAt(0) ?? 0);
    return files.map((file) => openOnce(file, this.#eastAsian)).find((font) => draws(font, letter));
  }

  #slicesFor(region: Region, codePoint: number): FontSlice[] {
    const slices = this.#slices.get(region) ?? slicesOf(region);
    this.#slices.set(region, slices);
    return slices.filter(({ ranges }) => ranges.some(({ first, last }) => first <= codePoint && codePoint <= last));
  }
}

function openOnce(file: FontFile, opened: Map<string, Font>): Font {
  const font = opened.get(file.file) ?? openRegular(file);
  opened.set(file.file, font);
  return font;
}

function openRegular(file: FontFile): Font {
  const font = openSync(pathOf(file));
  if ('fonts' in font) throw new Error(`${file.file} is a collection, not one font`);
  // The variable fonts open at their thinnest.
  return 'wght' in font.variationAxes ? font.getVariation({ wght: 400 }) : font;
}

/** What a reader sees of a text, in the order of reading. A bracket that runs right to left is mirrored. */
function lettersOf(text: string): Omit<Letter, 'font'>[] {
  const clean = printable(text);
  const { levels } = bidi.getEmbeddingLevels(clean);
  return Array.from(graphemes.segment(clean)).flatMap(({ segment, index }) => {
    if (/^\p{Bidi_Control}/u.test(segment)) return [];
    const level = levels[index] ?? 0;
    const mirrored = level % 2 === 1 ? bidi.getMirroredCharacter(segment) : null;
    return { text: mirrored ?? segment, level };
  });
}

function draws(font: Font, letter: string): boolean {
  return Array.from(letter).every((character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

/** The marks and isolates that settle a direction, and joiners in the scripts in which they change a letter's shape. */
const MEANINGFUL = String.raw`[\u061C\u200E\u200F\u2066-\u2069]|(?<=[\p{scx=Arab}\p{scx=Deva}])[\u200C\u200D]`;
const invisible = new RegExp(String.raw`(?!${MEANINGFUL})\p{Default_Ignorable_Code_Point}`, 'gu');

/** Composes accents and drops what is invisible. Compatibility ideographs stay: composing would change a family name. */
function printable(text: string): string {
  return text
    .replace(invisible, '')
    .replace(/[^\uF900-\uFAFF\u{2F800}-\u{2FA1F}]+/gu, (stretch) => stretch.normalize('NFC'))
    .replace(/(?:(?!\u00A0)[\s\p{Cc}])+/gu, (spaces) => (spaces === '\u202F' ? '\u00A0' : ' '))
    .trim();
}

/** Keeps a value in its own direction inside a sentence, so that "INV-1" in Arabic does not turn into "1-INV". */
export function isolated(value: string): string {
  return `\u2068${value}\u2069`;
}
