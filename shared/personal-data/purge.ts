import * as z from 'zod';
import { groupRows } from '../booking/group-rows.ts';
import type { Archive } from '../booking/personal-data.ts';
import { claimsOf, personPartition, registrationKey } from '../booking/registration-rows.ts';
import { mailboxOf } from '../booking/rules/mailbox.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { erasedMark, erasedMarks } from '../mail/erased-rows.ts';
import { suppressionKey, suppressions } from '../mail/suppression-rows.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { getAll, type Key, put, remove, type Table } from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import { ERASURE_PARTS } from './holders.ts';
import { addressesInHistory, dropGroupIfUnused } from './on-others.ts';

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
  const { contact, group } = registration;
  if (contact && group) await dropGroupIfUnused(table, contact.email, group.numbers);
}

/** A bounce of an address that the student once had names them, as that is a misspelling of their own. */
export async function purgeMistypings(table: Table, { confirmationNumber }: Registration): Promise<void> {
  for (const email of await addressesInHistory(table, confirmationNumber)) {
    const row = await table.get(suppressions, suppressionKey(email));
    if (row?.value.kind === 'bounce' && (await table.count(claimsOf(email))) === 0) await removeAll(table, [row.key]);
  }
}

/** Deletes what is filed under an address's digest. Claims and groups that are still in use belong to newer registrations. */
export async function purgePerson(table: Table, email: string): Promise<void> {
  const own = await keysIn(table, personPartition(email));
  const groups = await getAll(
    table,
    groupRows,
    own.filter(({ sk }) => sk.startsWith('GROUP#')),
  );
  for (const { value } of groups) await dropGroupIfUnused(table, email, value.numbers);
  // The limit on mail, and the pass that comes with it, are filed under the mailbox's plainest spelling.
  const shared = await keysIn(table, personPartition(mailboxOf(email)));
  await removeAll(table, [
    ...own.filter(({ sk }) => !/^(CLAIM|GROUP)#/.test(sk)),
    ...shared.filter(({ sk }) => /^(ALLOWANCE|PASS)#/.test(sk)),
  ]);
}
