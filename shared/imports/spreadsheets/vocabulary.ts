/** How well a header names a field. */
import { headerKey, plainWords } from './cell-text.ts';

export interface Field {
  /** As reports and the option `columns` say it. It is also the plainest header. */
  name: string;
  /** Comma-separated headers that mean this field. */
  strong?: string;
  /** Headers that may mean it, the likeliest first. They count only if the values fit. */
  weak?: string;
  /** Headers that mean it whatever else they could mean. */
  reserved?: readonly string[];
  /** "Attendee email" outranks "Email", which beside it is the buyer's. */
  ofStudent?: boolean;
  /** Finds it in a longer header, such as a form's question. */
  within?: RegExp;
  /** Whether a column with these values, of which there is at least one, can be this field. */
  fits?(values: string[], header: string): boolean;
  /** Even its own name counts only if the values fit, because files use that word for other things too. */
  mustFit?: boolean;
}

export const RANK = { reserved: 50, ofStudent: 40, name: 35, strong: 30, weak: 20, within: 10 } as const;
/** Taken off where a header matches only without its note, as "Email (work)" does. */
const NOTE = 2;

const words = (list: string): Set<string> => new Set(plainWords(list));

const FILLERS =
  words(`the of your please enter what is s required optional utc gmt local der des ihr ihre dein deine bitte wie
  lautet de du d l la le votre vos ton quel quelle est del el su sus tu tus cual es di dell della il tuo tua van het uw
  je jouw wat`);
const STUDENT = words(`student participant attendee delegate learner child pupil teilnehmer teilnehmerin teilnehmers
  teilnehmende schuler kind kindes participante stagiaire eleve enfant alumno alumna estudiante asistente partecipante
  studente corsista deelnemer cursist`);

/** The same for "Date de début" and "Début: date", and for "Your name" and "Name". */
function gist(all: string[]): string {
  return all
    .filter((word) => !FILLERS.has(word))
    .sort()
    .join(' ');
}

function wordsOf(header: string): string[] {
  const plain = header.replace(/\be[- ]mail/gi, 'email').replace(/(?<=teilnehmer|schüler)[*:_/-]*in(nen)?\b/gi, '');
  return plainWords(plain.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
}

const KEYS = new WeakMap<Field, [string, number][]>();

/** Kept, because a roster's vocabulary is put together anew for each offering's questions. */
function keysOf(field: Field): [string, number][] {
  const kept = KEYS.get(field);
  if (kept) return kept;
  const headers = [
    [field.name, RANK.name] as const,
    ...(field.strong?.split(',') ?? []).map((header) => [header, RANK.strong] as const),
    ...(field.weak?.split(',') ?? []).map((header, at) => [header, RANK.weak - at / 100] as const),
  ];
  const keys = headers.flatMap(([header, rank]) =>
    [headerKey(header), gist(wordsOf(header))].map((key): [string, number] => [key, rank]),
  );
  KEYS.set(field, keys);
  return keys;
}

const MAX_HEADER_CHARACTERS = 600;

export type Ranks = ReadonlyMap<Field, number>;

export class Vocabulary {
  readonly fields: readonly Field[];
  readonly #known = new Map<string, Map<Field, number>>();
  readonly #meaningless: string | undefined;

  /** A header that starts with `meaningless` names no field. */
  constructor(fields: readonly Field[], meaningless?: string) {
    this.fields = fields;
    this.#meaningless = meaningless;
    for (const field of fields) {
      // A question's label is taken word for word, or "Your name" would claim the column "Name".
      for (const [at, header] of (field.reserved ?? []).entries())
        this.#learn(`=${headerKey(header)}`, field, RANK.reserved - at / 10);
      if (field.reserved) continue;
      for (const [key, rank] of keysOf(field)) this.#learn(key, field, rank);
    }
  }

  #learn(key: string, field: Field, rank: number): void {
    if (key === '' || key === '=') return;
    const ranks = this.#known.get(key) ?? new Map<Field, number>();
    this.#known.set(key, ranks.set(field, Math.max(rank, ranks.get(field) ?? 0)));
  }

  /** The fields that a header could mean, going by its words alone. */
  ranks(header: string): Ranks {
    const found = new Map<Field, number>();
    if (header === '' || header.length > MAX_HEADER_CHARACTERS) return found;
    if (this.#meaningless && header.startsWith(this.#meaningless)) return found;
    const offer = (field: Field, rank: number): void => {
      if (rank > (found.get(field) ?? 0)) found.set(field, rank);
    };
    const withoutNote = header.replace(/\([^()]*\)|\[[^[\]]*\]|(?<=\p{L})\d$/gu, '');
    for (const text of new Set([header, withoutNote])) {
      const less = text === header ? 0 : NOTE;
      const all = wordsOf(text);
      for (const key of [`=${all.join('')}`, all.join(''), gist(all)]) {
        for (const [field, rank] of this.#known.get(key) ?? []) offer(field, rank - less);
      }
      const others = all.filter((word) => !STUDENT.has(word));
      if (others.length === all.length) continue;
      for (const [field, rank] of this.#known.get(gist(others)) ?? []) {
        if (field.ofStudent) offer(field, (rank >= RANK.strong ? RANK.ofStudent : rank) - less);
      }
    }
    // With a semicolon or a tab in it, this is several headers that were split at the wrong separator.
    if (found.size > 0 || /[@;\t|]/.test(header)) return found;
    const sentence = wordsOf(header).join(' ');
    for (const field of this.fields) if (field.within?.test(sentence)) offer(field, RANK.within);
    return found;
  }

  /** The field that the option `columns` means by this name. */
  field(name: string): Field | undefined {
    const [best] = [...this.ranks(name)].sort(([, one], [, other]) => other - one);
    return this.fields.find((field) => field.name === name) ?? (best && best[1] >= RANK.strong ? best[0] : undefined);
  }
}

/** Makes a test of one value into a test of a column, which forgives a few mistakes. */
export function mostly(fits: (value: string) => boolean): (values: string[]) => boolean {
  return (values) => values.filter(fits).length * 2 >= values.length;
}
