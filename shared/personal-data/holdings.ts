/** Finds what is held about one address. An export and an erasure both go by this, so they cannot disagree. */

import { claimsOf, follow, personPartition, registrations } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import type { QueueDescription } from '../platform/deployment/names.ts';
import { type DeadLetter, deadLetters, filedFor } from '../platform/queues/dead-letters.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { listByIndex, type Row, type Store, type Table } from '../platform/store/table.ts';
import { mentionsAddress } from '../platform/values/mentions.ts';
import { fileUnlessErased } from './late-letters.ts';

export interface DeadLetterDesk {
  store: Store;
  queues: Queues;
  allQueues: QueueDescription[];
}

/** The index has them all, but late. The claims are up to date, but name only the live ones. */
export async function registrationsOf(table: Table, email: string): Promise<Row<Registration>[]> {
  const pages = await Promise.all([
    listByIndex(table, registrations, 'owner', { pk: personPartition(email) }),
    follow(table, claimsOf(email)),
  ]);
  return [...new Map(pages.flatMap(({ items }) => items).map((row) => [row.key.pk, row])).values()];
}

/** Returns whether there was time for all of them. */
export async function fileAllDeadLetters(
  { store, queues, allQueues }: DeadLetterDesk,
  hasTime: () => boolean,
): Promise<boolean> {
  const filed = await Promise.all(allQueues.map((queue) => fileUnlessErased(store, queues, queue, hasTime)));
  return filed.every(Boolean);
}

/** SQS cannot be searched, so this finds only those that have been filed in the table. */
export async function deadLettersAbout(
  desk: DeadLetterDesk,
  person: { email: string; confirmationNumbers: string[] },
): Promise<Row<DeadLetter>[]> {
  const concerns = ({ body, reason, attributes }: DeadLetter): boolean => {
    const text = [body, reason, ...Object.values(attributes)].join('\n');
    return mentionsAddress(text, person.email) || person.confirmationNumbers.some((number) => text.includes(number));
  };
  const found: Row<DeadLetter>[] = [];
  for (const { name } of desk.allQueues) {
    let cursor: string | undefined;
    do {
      const { items, next } = await desk.store.table.query(deadLetters, { ...filedFor(name), limit: 200, cursor });
      found.push(...items.filter(({ value }) => concerns(value)));
      cursor = next ?? undefined;
    } while (cursor !== undefined);
  }
  return found;
}
