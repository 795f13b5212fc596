/** Answers are filed under a question's id. So an id stays with its question, and never passes to another. */
import type { Question } from '../../../shared/catalog/rules/questions.ts';

export interface TypedQuestion {
  label: string;
  /** The id of the question whose place in the form it has. */
  typedOver?: string;
  /** What staff said: `same` or `other`. */
  identity?: string;
}

/** Capitals, spaces and punctuation change no meaning. */
const gist = (label: string): string =>
  label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.,:;!?'’"()-]/g, '');

/** The saved id of each typed question, or undefined for a new one. In doubt a question is new. */
export function keptIds(typed: TypedQuestion[], saved: Question[]): (string | undefined)[] {
  const unclaimed = new Set(saved);
  const claim = (fits: (question: Question) => boolean): string | undefined => {
    const question = [...unclaimed].find(fits);
    if (question) unclaimed.delete(question);
    return question?.id;
  };
  const sameWords = (one: TypedQuestion, { label }: Question): boolean =>
    one.identity !== 'other' && gist(one.label) === gist(label);
  const inPlace = typed.map((one) =>
    claim((question) => question.id === one.typedOver && (one.identity === 'same' || sameWords(one, question))),
  );
  // Staff reorder questions by typing them into other places.
  return typed.map((one, at) => inPlace[at] ?? claim((question) => sameWords(one, question)));
}

const TYPO_LETTERS = 2;

/** Such a change may fix a typo, but it also turns "Weight" into "Height". Only staff can tell. */
export function differsByATypo(one: string, other: string): boolean {
  const [a, b] = [[...gist(one)], [...gist(other)]];
  for (const end of [0, -1]) {
    while (a.length > 0 && a.at(end) === b.at(end)) for (const letters of [a, b]) letters.splice(end, 1);
  }
  return Math.max(a.length, b.length) <= TYPO_LETTERS;
}

/** Adds the id to `taken`. */
export function newId(label: string, taken: Set<string>): string {
  const words = label
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z][a-z0-9]*/g) ?? ['question'];
  const stem = words.slice(0, 5).join('-').slice(0, 36);
  let id = stem;
  for (let count = 2; taken.has(id); count += 1) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}
