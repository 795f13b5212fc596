import { partitionOf, personOf, personPartition } from '../booking/registration-rows.ts';
import { type Key, type Kind, type Range, startingWith } from '../platform/store/table.ts';
import { foldCode, type Instant } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { type Interest, interestSchema } from './rules/interest.ts';

const INTEREST = 'INTEREST#';

/** In the `list` index: all who wait, by course and then in the order in which they confirmed. */
export const ALL_WAITING = 'INTEREST';

/** In the address's own partition, which an erasure empties. */
export function interestKey(person: string, course: string): Key {
  return { pk: partitionOf(person), sk: `${INTEREST}${foldCode(course)}` };
}

export function interestsOf(email: string): Range {
  return { pk: personPartition(email), between: startingWith(INTEREST) };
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
