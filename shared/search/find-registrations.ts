import * as z from 'zod';
import { bookedBy } from '../booking/group-rows.ts';
import { claimsOf, follow, getRegistrations, personPartition, registrations } from '../booking/registration-rows.ts';
import { confirmationNumberSchema, type Registration } from '../booking/rules/registration.ts';
import { listByIndex, type Page, type Table } from '../platform/store/table.ts';
import { emailSchema } from '../platform/values/fields.ts';
import { invalidCursor } from '../platform/values/refusal.ts';
import { hasAddresses, hasWords, type Wanted, wantedBy } from './rules/words.ts';
import { addressesOf, readEntry, wordsOfRegistration, wordsStarting } from './word-rows.ts';

interface Paging {
  limit: number;
  cursor?: string;
}

const WORDS_TRIED = 4;
const ENTRIES_TRIED = 50;
const ENTRIES_AT_ONCE = 500;
/** Then the page ends short, with a cursor. */
const MOST_READS = 20;

/** `by` is the word whose part of the index is being read, and is absent for an exact address. */
const placeSchema = z.object({ by: z.string().optional(), after: z.string().max(200) });
type Place = z.infer<typeof placeSchema>;

function cursorAt(place: Place): string {
  return Buffer.from(JSON.stringify(place)).toString('base64url');
}

function placeIn(cursor: string, { indexed }: Wanted): Place {
  try {
    return placeSchema
      .refine(({ by, after }) => by === undefined || (indexed.includes(by) && after.startsWith(by)))
      .refine(({ after }) => !after.includes('\u{10ffff}'))
      .parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw invalidCursor();
  }
}

/** A whole number or address needs no index of words, so it is found from the moment of booking. Newest first. */
async function findExactly(table: Table, typed: string): Promise<Registration[]> {
  const { data: number } = confirmationNumberSchema.safeParse(typed);
  if (number) return (await getRegistrations(table, [number])).map(({ value }) => value);
  const { data: email } = emailSchema.safeParse(typed);
  if (!email) return [];
  const [owned, claimed, booked] = await Promise.all([
    listByIndex(table, registrations, 'owner', { pk: personPartition(email) }),
    follow(table, claimsOf(email)),
    bookedBy(table, email),
  ]);
  const found = new Map([...owned.items, ...claimed.items, ...booked].map(({ key, value }) => [key.pk, value]));
  return [...found.values()].sort((one, other) => (orderOf(one) < orderOf(other) ? 1 : -1));
}

function orderOf({ arrival, confirmationNumber }: Registration): string {
  return `${arrival} ${confirmationNumber}`;
}

/** The word that the fewest registrations have, as far as a glance at each can tell. */
async function rarest(table: Table, words: string[]): Promise<string | undefined> {
  if (words.length < 2) return words[0];
  const tried = await Promise.all(
    words.slice(0, WORDS_TRIED).map(async (word) => {
      const { items } = await table.queryIndex('list', { ...wordsStarting(word), limit: ENTRIES_TRIED });
      return { word, count: items.length };
    }),
  );
  return tried.sort((one, other) => one.count - other.count)[0]?.word;
}

async function numbersBy(
  table: Table,
  { words }: Wanted,
  by: string,
  from: string | undefined,
  limit: number,
): Promise<Page<string>> {
  const items: string[] = [];
  let after = from;
  for (let reads = 0; reads < MOST_READS; reads += 1) {
    const range = { ...wordsStarting(by, after), limit: reads === 0 ? limit + 1 : ENTRIES_AT_ONCE };
    const page = await table.queryIndex('list', range);
    for (const entry of page.items) {
      const { word, confirmationNumber, indexed, all } = readEntry(entry);
      // "An" begins two words of Ana Andersen, who is listed for the first of them only.
      if (word === indexed.find((own) => own.startsWith(by)) && hasWords(all, words)) {
        if (after !== undefined && items.length === limit) return { items, next: cursorAt({ by, after }) };
        items.push(confirmationNumber);
      }
      after = entry.sortKey;
    }
    if (page.next === null) return { items, next: null };
  }
  return { items, next: after === undefined ? null : cursorAt({ by, after }) };
}

export async function findRegistrations(
  table: Table,
  typed: string,
  { limit, cursor }: Paging,
): Promise<Page<Registration>> {
  const wanted = wantedBy(typed);
  const place = cursor === undefined ? undefined : placeIn(cursor, wanted);

  const exact = place?.by === undefined ? await findExactly(table, typed) : [];
  if (exact.length > 0 || (place && place.by === undefined)) {
    const rest = exact.filter((each) => !place || orderOf(each) < place.after);
    const last = rest.length > limit ? rest[limit - 1] : undefined;
    return { items: rest.slice(0, limit), next: last ? cursorAt({ after: orderOf(last) }) : null };
  }

  const by = place?.by ?? (await rarest(table, wanted.indexed));
  if (by === undefined) return { items: [], next: null };
  const { items, next } = await numbersBy(table, wanted, by, place?.after, limit);
  // The index may be behind a correction, so the registration itself has the last word.
  const stillMatches = (each: Registration): boolean =>
    hasWords(wordsOfRegistration(each), wanted.words) && hasAddresses(addressesOf(each), wanted.addresses);
  return { items: (await getRegistrations(table, items)).map(({ value }) => value).filter(stillMatches), next };
}
