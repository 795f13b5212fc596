import type { Key, Kind, Rows, Store } from '../platform/store/table.ts';
import { type Instant, plusSeconds } from '../platform/values/fields.ts';

const KEPT_SECONDS = 10;

/**
 * Wording and the organisation are the same for a crowd of mails, and share one partition, so they are kept for a
 * moment. Never keep what a mail says about a registration or an offering here: that must be true when it is sent.
 */
export type RecentRows = Map<string, { readAt: Instant; value: unknown }>;

/**
 * Reads `keys` and one such row in one call. The row is left out of the call if it was read a moment ago and after
 * `causedAt`, so that whatever staff saved before a mail was caused is in that mail.
 */
export async function readWith<Value>(
  { store, recent }: { store: Store; recent?: RecentRows },
  keys: Key[],
  { kind, key, causedAt }: { kind: Kind<Value>; key: Key; causedAt: Instant },
): Promise<[Rows, Value | undefined]> {
  const id = `${key.pk} ${key.sk}`;
  const now = store.now();
  const kept = recent?.get(id);
  if (kept && kept.readAt > causedAt && now < plusSeconds(kept.readAt, KEPT_SECONDS))
    return [await store.table.getMany(keys), kept.value === undefined ? undefined : kind.schema.parse(kept.value)];
  const rows = await store.table.getMany([...keys, key]);
  const value = rows.find(kind, key)?.value;
  recent?.set(id, { readAt: now, value });
  return [rows, value];
}
