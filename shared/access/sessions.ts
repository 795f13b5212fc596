/** A sign-in. It stores no rights: those are read from its key or colleague on every request. */
import * as z from 'zod';
import { KEYS_PARTITION } from '../platform/deployment/names.ts';
import type { Staff } from '../platform/http/caller.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import {
  type Key,
  type Kind,
  put,
  type Row,
  remove,
  type Store,
  startingWith,
  type Table,
  type Write,
} from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import { HOUR, type Instant, plusSeconds } from '../platform/values/fields.ts';
import { digest, newSecret } from '../platform/values/ids.ts';
import { type Colleague, colleagues, everyColleague, isCurrent, namesOf, staffAs } from './colleague-rows.ts';
import { accessKeys, rowOfSecret, staffWithKey } from './keys.ts';

export const SESSION_HOURS = 12;
const PREFIX = 'SESSION#';
const SECRET_PREFIX = 'cs_';

export const sessionViewSchema = z.object({
  by: z.enum(['key', 'link', 'provider']),
  startedAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
});
/** `holder` is the sort key of the key's or the colleague's row. */
const sessionSchema = sessionViewSchema.extend({ digest: z.string(), holder: z.string() });
export type Session = z.infer<typeof sessionSchema>;

const sessionKey = (hash: string): Key => ({ pk: KEYS_PARTITION, sk: `${PREFIX}${hash}` });

const sessions: Kind<Session> = {
  schema: sessionSchema,
  place: (session) => ({ key: sessionKey(session.digest), expiresAt: session.expiresAt }),
};

/** Returns the session's secret. */
async function start({ table, now }: Store, holder: Key, by: Session['by'], ...also: Write[]): Promise<string> {
  const secret = newSecret(SECRET_PREFIX);
  const startedAt = now();
  const expiresAt = plusSeconds(startedAt, SESSION_HOURS * HOUR);
  await table.commit([
    put(sessions, { digest: digest(secret), holder: holder.sk, by, startedAt, expiresAt }, undefined),
    ...also,
  ]);
  return secret;
}

/** Undefined unless it is a staff key. */
export async function signInWithKey(store: Store, key: string): Promise<string | undefined> {
  const row = await store.table.get(accessKeys, rowOfSecret(key));
  return row && staffWithKey(row.value) && untilCommitted(() => start(store, row.key, 'key'));
}

/** Uses up every link in their mailbox. Throws `Contention` if the colleague has changed since being read. */
export function signInAs(store: Store, row: Row<Colleague>, by: Session['by']): Promise<string> {
  return start(store, row.key, by, put(colleagues, { ...row.value, links: [], lastSignInAt: store.now() }, row));
}

export interface SignedIn {
  staff: Staff;
  holder: Key;
  session: Session;
  /** Of colleagues past and present, by the actor under which they are recorded. */
  names: Map<string, string>;
}

/** Undefined if the session is made up, has run out or was ended, or if its holder is gone. */
export async function whoIsSignedIn({ table, now }: Store, secret: string): Promise<SignedIn | undefined> {
  const session = (await table.get(sessions, sessionKey(digest(secret))))?.value;
  if (!session || now() >= session.expiresAt) return undefined;
  const holder = { pk: KEYS_PARTITION, sk: session.holder };
  const people = await everyColleague(table);
  const names = namesOf(people);
  const person = people.find(({ key }) => key.sk === holder.sk);
  if (person) {
    const isFromThisTerm = isCurrent(person) && person.value.invitedAt <= session.startedAt;
    return isFromThisTerm ? { staff: staffAs(person.value), holder, session, names } : undefined;
  }
  const key = await table.get(accessKeys, holder);
  const staff = key && staffWithKey(key.value);
  return staff && { staff, holder, session, names };
}

async function rowsOf(table: Table, holder: Key): Promise<Row<Session>[]> {
  const { items } = await table.query(sessions, { pk: KEYS_PARTITION, between: startingWith(PREFIX) });
  return items.filter(({ value }) => value.holder === holder.sk);
}

/** Those that have not run out, newest first. */
export async function sessionsOf(table: Table, holder: Key, now: Instant): Promise<Session[]> {
  const live = (await rowsOf(table, holder)).map(({ value }) => value).filter(({ expiresAt }) => now < expiresAt);
  return live.sort((one, other) => other.startedAt.localeCompare(one.startedAt));
}

export async function endSession(table: Table, hash: string): Promise<void> {
  await untilCommitted(() => table.commit([remove(sessionKey(hash))]));
}

export async function endSessionsOf(table: Table, holder: Key): Promise<void> {
  for (const some of chunks(await rowsOf(table, holder), 100)) {
    await untilCommitted(() => table.commit(some.map(({ key }) => remove(key))));
  }
}
