import { setTimeout as pause } from 'node:timers/promises';
import * as z from 'zod';
import { offeringKey, offerings } from '../catalog/catalog-rows.ts';
import { isOver } from '../catalog/rules/offering.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Store, Table } from '../platform/store/table.ts';
import { getAll, put } from '../platform/store/table.ts';
import { foldCode, foldEmail, HOUR, plusSeconds } from '../platform/values/fields.ts';
import { notify } from './change-registration.ts';
import { bookedBy } from './group-rows.ts';
import { claimsOf, follow, registrationKey } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';
import { isLive } from './rules/registration.ts';

/** Longer than the work takes, so that the time of the answer does not tell a known address from an unknown one. */
const ANSWER_AFTER_MS = 400;

const lastAsked = { schema: z.object({ at: z.string() }) };

/** The live registrations that an address holds or has booked for others. */
export async function bookingsOf(table: Table, email: string): Promise<Registration[]> {
  const [own, booked] = await Promise.all([follow(table, claimsOf(email)), bookedBy(table, email)]);
  return [...new Map([...own.items, ...booked].map(({ value }) => [value.confirmationNumber, value])).values()].filter(
    isLive,
  );
}

/** The one that ends soonest among those that are not over; failing those, the latest. */
async function nextOf({ table, now }: Store, held: Registration[]): Promise<Registration | undefined> {
  const rows = await getAll(
    table,
    offerings,
    held.map(({ offering }) => offeringKey(offering)),
  );
  const byEnd = rows.map(({ value }) => value).sort((a, b) => a.details.endsAt.localeCompare(b.details.endsAt));
  const next = byEnd.find((offering) => !isOver(offering, now())) ?? byEnd.at(-1);
  return held.find(({ offering }) => offering === next?.code);
}

/** Mails a registration's link to its student or contact, at most once an hour. The mail also opens "My bookings". */
export function mailLink(store: Store, registration: Registration, email: string, origin: Origin): Promise<void> {
  const { confirmationNumber, offering, sharesAddress } = registration;
  const toContact = sharesAddress || foldEmail(registration.email ?? '') !== foldEmail(email) || undefined;
  const key = { pk: registrationKey(confirmationNumber).pk, sk: toContact ? 'LINK-ASKED#contact' : 'LINK-ASKED' };
  return untilCommitted(async () => {
    const at = store.now();
    const row = await store.table.get(lastAsked, key);
    if (row && at < plusSeconds(row.value.at, HOUR)) return;
    await store.table.commit([
      put({ ...lastAsked, place: () => ({ key, expiresAt: plusSeconds(at, HOUR) }) }, { at }, row),
      notify({ template: 'link', confirmationNumber, offering, toContact }, origin, at),
    ]);
  });
}

export interface LinkRequest {
  email: string;
  /** Only the link for this offering. */
  offering?: string;
}

/** Sends an address one mail that leads to all its bookings. Gives no sign of whether it has any. */
export async function resendLinks(store: Store, { email, offering }: LinkRequest, origin: Origin): Promise<void> {
  const send = async (): Promise<void> => {
    const held = await bookingsOf(store.table, email);
    const next = await nextOf(
      store,
      held.filter((each) => foldCode(each.offering) === foldCode(offering ?? each.offering)),
    );
    if (next) await mailLink(store, next, email, origin);
  };
  await Promise.all([send(), pause(ANSWER_AFTER_MS)]);
}
