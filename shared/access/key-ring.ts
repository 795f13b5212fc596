import * as z from 'zod';
import { KEYS_PARTITION } from '../platform/deployment/names.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import {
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
import { type AccessKey, accessKeys } from './keys.ts';

/** Every change of keys rewrites this row, so two at once cannot share a name or revoke the last two staff keys. */
const ring: Kind<object> = { schema: z.object({}), place: () => ({ key: { pk: KEYS_PARTITION, sk: 'RING' } }) };

export async function listKeys(table: Table): Promise<Row<AccessKey>[]> {
  return (await table.query(accessKeys, { pk: KEYS_PARTITION, between: startingWith('KEY#') })).items;
}

function changeKeys(
  table: Table,
  name: string,
  change: (named: Row<AccessKey> | undefined, all: AccessKey[]) => Write[],
): Promise<void> {
  return untilCommitted(async () => {
    const lock = await table.get(ring, ring.place({}).key);
    const keys = await listKeys(table);
    const named = keys.find(({ value }) => foldCode(value.name) === foldCode(name));
    await table.commit([
      put(ring, {}, lock),
      ...change(
        named,
        keys.map(({ value }) => value),
      ),
    ]);
  });
}

export async function addKey(
  { table, now }: Store,
  secret: string,
  about: Pick<AccessKey, 'name' | 'partner' | 'createdBy'>,
): Promise<AccessKey> {
  const key = { ...about, createdAt: now(), digest: digest(secret) };
  await changeKeys(table, key.name, (named) => {
    if (named) throw new Refusal('conflict', `There is already a key named ${named.value.name}.`);
    return [put(accessKeys, key, undefined)];
  });
  return key;
}

export function revokeKey(table: Table, name: string): Promise<void> {
  return changeKeys(table, name, (named, all) => {
    if (!named) throw notFound(`key named ${name}`);
    if (!all.some((key) => key.partner === undefined && key.digest !== named.value.digest)) {
      throw new Refusal('conflict', 'This is the last staff key. Create another before you revoke it.');
    }
    return [remove(named.key)];
  });
}

/** Makes this secret the staff key named `admin`, in place of any other of that name. */
export function installFirstKey({ table, now }: Store, secret: string): Promise<void> {
  const key = { name: 'admin', createdBy: 'deployment', createdAt: now(), digest: digest(secret) };
  return changeKeys(table, key.name, (named) =>
    named?.value.digest === key.digest ? [] : [...(named ? [remove(named.key)] : []), put(accessKeys, key, 'any')],
  );
}
