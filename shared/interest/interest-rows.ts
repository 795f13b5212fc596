import { type Key, type Kind, type Range, startingWith } from '../platform/store/table.ts';
import { foldCode, foldEmail, type Instant } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { type Interest, interestSchema } from './rules/interest.ts';

const PERSON = 'PERSON#';
const INTEREST = 'INTEREST#';

/** In the `list` index: all who wait, by course and then in the order in which they confirmed. */
export const ALL_WAITING = 'INTEREST';

/** Stands for an address in links and messages. */
export function personOf(email: string): string {
  return digest(foldEmail(email));
}

export function personAt({ pk }: Key): string {
  return pk.slice(PERSON.length);
}

/** In the address's own partition, which an erasure empties. */
export function interestKey(person: string, course: string): Key {
  return { pk: `${PERSON}${person}`, sk: `${INTEREST}${foldCode(course)}` };
}

export function interestsOf(email: string): Range {
  return { pk: `${PERSON}${personOf(email)}`, between: startingWith(INTEREST) };
}

export const interests: Kind<Interest> = {
  schema: interestSchema,
  place: ({ email, course, status, secret, expiresAt }) => {
    const list = { pk: ALL_WAITING, sk: `${foldCode(course)}#${expiresAt}#${digest(secret).slice(0, 16)}` };
    return { key: interestKey(personOf(email), course), expiresAt, indexes: status === 'waiting' ? { list } : {} };
  },
};

export function readSortKey(sortKey: string): { course: string; expiresAt: Instant } {
  const [course = '', expiresAt = ''] = sortKey.split('#');
  return { course, expiresAt };
}

/** Those who still wait for a course, from the entry with the sort key `from` on. */
export function waitingFor(course: string, now: Instant, from = ''): Range {
  const [prefix, end] = startingWith(`${foldCode(course)}#`);
  const unexpired = `${prefix}${now}`;
  return { pk: ALL_WAITING, between: [from > unexpired ? from : unexpired, end] };
}
