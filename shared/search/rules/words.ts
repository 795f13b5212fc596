/** What a text is found by, and what a search asks for. Both are folded in the same way. */

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ς: 'σ' },
  ...{ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', ŧ: 't', ı: 'i', ə: 'e' },
};

/** In other scripts a mark is a vowel, and tells names apart. */
const ACCENTS = /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hebr}\p{sc=Arab}])\p{M}+|[\p{Cf}\u0640]/gu;
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}ー]`;
const GAP_IN_UNSPACED = new RegExp(`(?<=${UNSPACED})[\\s・]+(?=${UNSPACED})`, 'gu');
const EDGE_OF_UNSPACED = new RegExp(`(?=${UNSPACED})(?!\\p{M})|(?<=${UNSPACED})(?!\\p{M})`, 'u');
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const COMPOUND = /[\p{L}\p{N}\p{M}'-]+/gu;

/** The `.com` of an address. Nearly everyone has it, so the index leaves it out. */
const ENDING = /(?<=[\p{L}\p{N}])\.[\p{L}\p{N}-]*$/u;

/** How much of a word the index holds. */
const LONGEST_WORD = 24;

function fold(text: string): string {
  return text
    .replace(/[’‘ʼʻ´`]/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN[letter] ?? letter)
    .normalize('NFC');
}

function shortened(word: string): string {
  return [...word].slice(0, LONGEST_WORD).join('');
}

/**
 * A compound is found from each of its parts on: O'Brien as `obrien` and `brien`. In a script without spaces, every
 * letter may begin a word. A word that begins another is left out, since the longer one answers for it.
 */
export function wordsOf(...texts: string[]): string[] {
  const compounds = texts.flatMap((text) => fold(text).replace(GAP_IN_UNSPACED, '').match(COMPOUND) ?? []);
  const words = compounds.flatMap((compound) => {
    const parts = (compound.match(WORD) ?? []).flatMap((part) => part.split(EDGE_OF_UNSPACED));
    return parts.map((_, from) => shortened(parts.slice(from).join('')));
  });
  return [...new Set(words)].filter((word) => !words.some((other) => other !== word && other.startsWith(word)));
}

export function withoutEnding(address: string): string {
  return address.replace(ENDING, '');
}

export interface Wanted {
  /** Each must begin a word. */
  words: string[];
  /** Those of them that the index is sure to hold, the longest first. */
  indexed: string[];
  /** What was typed with an @ must stand in an address just so. */
  addresses: string[];
}

export function wantedBy(typed: string): Wanted {
  const pieces = fold(typed).split(/\s+/);
  const wordsIn = (texts: string[]): string[] => [...new Set(texts.join(' ').match(WORD)?.map(shortened))];
  return {
    words: wordsIn(pieces),
    indexed: wordsIn(pieces.map(withoutEnding)).sort((one, other) => other.length - one.length),
    addresses: pieces.flatMap((piece) => piece.match(/[^<("]*@[^>)",;]*/) ?? []),
  };
}

export function hasWords(words: string[], wanted: string[]): boolean {
  return wanted.length > 0 && wanted.every((start) => words.some((word) => word.startsWith(start)));
}

export function hasAddresses(addresses: string[], wanted: string[]): boolean {
  return wanted.every((piece) => addresses.some((address) => fold(address).includes(piece)));
}
