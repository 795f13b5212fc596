import * as z from 'zod';
import type { Archive } from '../booking/personal-data.ts';
import { personPartition, registrationKey } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { erasedMark, erasedMarks } from '../mail/erased-rows.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { type Key, put, remove, type Table } from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import { ERASURE_PARTS } from './holders.ts';

const anyRow = { schema: z.unknown() };
const DELETES_AT_ONCE = 25;

async function keysIn(table: Table, pk: string): Promise<Key[]> {
  return (await table.query(anyRow, { pk })).items.map(({ key }) => key);
}

export async function removeAll(table: Table, keys: Key[]): Promise<void> {
  for (const some of chunks(keys, DELETES_AT_ONCE)) {
    await Promise.all(some.map((key) => untilCommitted(() => table.commit([remove(key)]))));
  }
}

/**
 * Deletes an ended registration, what the features hold about it, and every row filed beside it, whatever its kind. The registration
 * goes last: it is how the rest is found again after a crash.
 */
export async function purgeRegistration(archive: Archive, registration: Registration): Promise<void> {
  const { table } = archive.store;
  const key = registrationKey(registration.confirmationNumber);
  await table.commit([put(erasedMarks, erasedMark(registration.confirmationNumber, archive.store.now()), 'any')]);
  await Promise.all(ERASURE_PARTS.map((part) => part.registration?.(archive, registration)));
  await removeAll(
    table,
    (await keysIn(table, key.pk)).filter(({ sk }) => sk !== key.sk),
  );
  await removeAll(table, [key]);
  // A mailer that had already read the registration may have added a row meanwhile.
  await removeAll(table, await keysIn(table, key.pk));
}

/** Deletes what is filed under an address's digest, but for claims: any that are left belong to newer registrations. */
export async function purgePerson(table: Table, email: string): Promise<void> {
  await removeAll(
    table,
    (await keysIn(table, personPartition(email))).filter(({ sk }) => !sk.startsWith('CLAIM#')),
  );
}
