/** What registrations under other addresses hold about one: as their contact, or as the address they once had. */

import * as z from 'zod';
import { formerAddresses, formerlyAt } from '../booking/former-addresses.ts';
import { bookedBy, groupKey } from '../booking/group-rows.ts';
import type { ErasurePart, ExportPart } from '../booking/personal-data.ts';
import { getRegistrations, registrationKey, registrations, writeRegistration } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { events, eventsBeside, listingOf } from '../platform/events/event-rows.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Table, Write } from '../platform/store/table.ts';
import { getAll, remove } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';

const addressedSchema = z.looseObject({ email: z.string() });

function isAt(email: string, holder: { email?: string } | undefined): boolean {
  return holder?.email !== undefined && foldEmail(holder.email) === foldEmail(email);
}

export async function bookedForOthers(table: Table, email: string): Promise<Row<Registration>[]> {
  return (await bookedBy(table, email)).filter(({ value }) => isAt(email, value.contact) && !isAt(email, value));
}

async function formerRows(table: Table, email: string): Promise<Row<{ numbers: string[] }>[]> {
  const { items } = await table.queryIndex('owner', { pk: formerlyAt(email) });
  return getAll(
    table,
    formerAddresses,
    items.map(({ key }) => key),
  );
}

/** Every address that a registration's events name. */
export async function addressesInHistory(table: Table, confirmationNumber: string): Promise<string[]> {
  const { items } = await table.query(events, eventsBeside(registrationKey(confirmationNumber)));
  return [...new Set(items.flatMap(({ value }) => addressedSchema.safeParse(value.data).data?.email ?? []))];
}

/** The student keeps the seat and their own link. The group's token, which the contact holds, dies. */
export function dropContact(store: Store, read: Row<Registration>): Promise<void> {
  return untilCommitted(async () => {
    const row = await store.table.get(registrations, read.key);
    if (!row) return;
    const { contact: _contact, group: _group, version, ...rest } = row.value;
    await store.table.commit(
      writeRegistration(row, {
        ...rest,
        charge: rest.charge && { ...rest.charge, billing: undefined },
        version: version + 1,
      }),
    );
  });
}

/** Deletes the row that lists a group under its contact, once no registration has that contact. */
export async function dropGroupIfUnused(table: Table, email: string, numbers: string[]): Promise<void> {
  if ((await getRegistrations(table, numbers)).some(({ value }) => isAt(email, value.contact))) return;
  await untilCommitted(() => table.commit([remove(groupKey(email, numbers))]));
}

/** The relay acts only on new rows, so an event that is written over is not sent again. */
function withoutAddress(row: Row<RecordedEvent>, email: string): Write[] {
  const data = addressedSchema.safeParse(row.value.data).data;
  if (!isAt(email, data)) return [];
  const placement = { key: row.key, indexes: { list: listingOf(row.value) }, summary: row.value.type };
  return [{ action: 'put', placement, value: { ...row.value, data: { ...data, email: undefined } }, seen: row }];
}

export const othersExportPart: ExportPart = {
  async person({ store: { table } }, email) {
    const [booked, former] = await Promise.all([bookedForOthers(table, email), formerRows(table, email)]);
    return {
      contactFor: booked.map(({ value: { confirmationNumber, offering, contact } }) => ({
        confirmationNumber,
        offering,
        contact,
      })),
      formerAddressOf: former.flatMap(({ value }) => value.numbers),
    };
  },
};

export const othersErasurePart: ErasurePart = {
  async person({ store: { table } }, email) {
    for (const { key, value } of await formerRows(table, email)) {
      for (const number of value.numbers) {
        const { items } = await table.query(events, eventsBeside(registrationKey(number)));
        for (const write of items.flatMap((row) => withoutAddress(row, email))) await table.commit([write]);
      }
      await table.commit([remove(key)]);
    }
  },
};
