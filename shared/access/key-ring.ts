import * as z from 'zod';
import { KEYS_PARTITION } from '../platform/deployment/names.ts';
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
import { foldCode } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { type Colleague, everyColleague, isCurrent } from './colleague-rows.ts';
import { type AccessKey, accessKeys, staffWithKey } from './keys.ts';
import { endSessionsOf } from './sessions.ts';

/** Every change of who has access rewrites this row, so two at once cannot share a name or remove the last two admins. */
const lock: Kind<object> = { schema: z.object({}), place: () => ({ key: { pk: KEYS_PARTITION, sk: 'RING' } }) };

export interface Ring {
  keys: Row<AccessKey>[];
  /** Also those who were removed. */
  people: Row<Colleague>[];
}

export async function listKeys(table: Table): Promise<Row<AccessKey>[]> {
  return (await table.query(accessKeys, { pk: KEYS_PARTITION, between: startingWith('KEY#') })).items;
}

export function changeRing<Result>(table: Table, change: (ring: Ring) => [Result, ...Write[]]): Promise<Result> {
  return untilCommitted(async () => {
    const seen = await table.get(lock, lock.place({}).key);
    const [keys, people] = await Promise.all([listKeys(table), everyColleague(table)]);
    const [result, ...writes] = change({ keys, people });
    await table.commit([put(lock, {}, seen), ...writes]);
    return result;
  });
}

/** An admin who has never signed in does not count, as their address may be mistyped. */
export function keepAnAdmin({ keys, people }: Ring, leaving: Key): void {
  const admins = [
    ...keys.filter(({ value }) => staffWithKey(value)?.staffRole === 'admin'),
    ...people.filter((row) => isCurrent(row) && row.value.role === 'admin' && row.value.lastSignInAt !== undefined),
  ];
  if (admins.length === 1 && admins[0]?.key.sk === leaving.sk) {
    throw new Refusal(
      'conflict',
      'This is the last admin. First create another admin key, or invite another admin and let them sign in.',
    );
  }
}

export function keyNamed(keys: Row<AccessKey>[], name: string): Row<AccessKey> | undefined {
  return keys.find(({ value }) => foldCode(value.name) === foldCode(name));
}

export function addKey(
  { table, now }: Store,
  secret: string,
  about: Pick<AccessKey, 'name' | 'partner' | 'role' | 'createdBy'>,
): Promise<AccessKey> {
  const key = { ...about, createdAt: now(), digest: digest(secret) };
  return changeRing(table, ({ keys }) => {
    const named = keyNamed(keys, key.name);
    if (named) throw new Refusal('conflict', `There is already a key named ${named.value.name}.`);
    return [key, put(accessKeys, key, undefined)];
  });
}

export async function revokeKey(table: Table, name: string): Promise<void> {
  const holder = await changeRing(table, (ring) => {
    const named = keyNamed(ring.keys, name);
    if (!named) throw notFound(`key named ${name}`);
    keepAnAdmin(ring, named.key);
    return [named.key, remove(named.key)];
  });
  await endSessionsOf(table, holder);
}

/** Makes this secret the admin key named `admin`, in place of any other of that name. */
export async function installFirstKey({ table, now }: Store, secret: string): Promise<void> {
  const key = { name: 'admin', createdBy: 'deployment', createdAt: now(), digest: digest(secret) };
  await changeRing(table, ({ keys }) => {
    const named = keyNamed(keys, key.name);
    if (named?.value.digest === key.digest) return [key];
    return [key, ...(named ? [remove(named.key)] : []), put(accessKeys, key, 'any')];
  });
}
