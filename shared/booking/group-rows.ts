import * as z from 'zod';
import type { Key, Row, Table, Write } from '../platform/store/table.ts';
import { put, startingWith } from '../platform/store/table.ts';
import { getRegistrations, personPartition } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';

/** Filed under the contact's address, because a student with an address of their own is not. */
export const groupRows = { schema: z.object({ numbers: z.array(z.string()) }) };

export function groupKey(contactEmail: string, [first]: string[]): Key {
  return { pk: personPartition(contactEmail), sk: `GROUP#${first}` };
}

export function writeGroup(contactEmail: string, numbers: string[]): Write {
  return put({ ...groupRows, place: () => ({ key: groupKey(contactEmail, numbers) }) }, { numbers }, 'any');
}

/** Every registration of the groups that this address has booked. */
export async function bookedBy(table: Table, email: string): Promise<Row<Registration>[]> {
  const { items } = await table.query(groupRows, { pk: personPartition(email), between: startingWith('GROUP#') });
  return getRegistrations(
    table,
    items.flatMap(({ value }) => value.numbers),
  );
}
