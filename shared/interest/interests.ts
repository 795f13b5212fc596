import { personOf } from '../booking/registration-rows.ts';
import { getCourse } from '../catalog/courses.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Row, remove, type Store, type Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { isSameSecret, newSecret } from '../platform/values/ids.ts';
import { interestKey, interests } from './interest-rows.ts';
import { EVENT_DAYS, type PersonalFact } from './messages.ts';
import { ask, type Interest, unlessExpired, verified, type Wish } from './rules/interest.ts';

export const interestPaths = {
  ask: (code: string): string => `/courses/${code}/interest`,
  confirm: (code: string): string => `/courses/${code}/interest/confirm`,
  leave: (code: string): string => `/courses/${code}/interest/leave`,
};

/** What a mailed link carries. */
export interface Link {
  course: string;
  token: string | undefined;
}

export function tokenOf({ email, secret }: Interest): string {
  return `${personOf(email)}.${secret}`;
}

export function recordAbout(fact: PersonalFact, origin: Origin, now: Instant): Write {
  const { person, course } = fact.data;
  return record({ beside: interestKey(person, course), subject: course, fact, keepDays: EVENT_DAYS }, origin, now);
}

/** It makes the same calls for every address, so not even the time of its answer tells whether one is known. */
export async function askForNextDate({ table, now }: Store, wish: Wish, origin: Origin): Promise<void> {
  const { code: course } = (await getCourse(table, wish.course)).value;
  const person = personOf(wish.email);
  await untilCommitted(async () => {
    const row = await table.get(interests, interestKey(person, course));
    const interest = ask(unlessExpired(row?.value, now()), { ...wish, course }, newSecret(''), now());
    await table.commit([
      put(interests, interest, row),
      recordAbout({ type: 'interest.asked', data: { course, person } }, origin, now()),
    ]);
  });
}

/** Undefined if the link is made up, or its interest has expired, was withdrawn or was erased. */
export async function openLink({ table, now }: Store, { course, token }: Link): Promise<Row<Interest> | undefined> {
  const [, person, secret] = /^([\da-f]{64})\.([\da-f]{40})$/.exec(token ?? '') ?? [];
  if (!person || !secret) return undefined;
  const row = await table.get(interests, interestKey(person, course));
  return row && unlessExpired(row.value, now()) && isSameSecret(row.value.secret, secret) ? row : undefined;
}

export function confirmInterest(store: Store, link: Link, origin: Origin): Promise<void> {
  return untilCommitted(async () => {
    const row = await openLink(store, link);
    if (row?.value.status !== 'unverified') return;
    const data = { course: row.value.course, person: personOf(row.value.email) };
    await store.table.commit([
      put(interests, verified(row.value, store.now()), row),
      recordAbout({ type: 'interest.verified', data }, origin, store.now()),
    ]);
  });
}

export function withdrawInterest(store: Store, link: Link): Promise<void> {
  return untilCommitted(async () => {
    const row = await openLink(store, link);
    if (row) await store.table.commit([remove(row.key)]);
  });
}
