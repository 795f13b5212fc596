import { setTimeout as pause } from 'node:timers/promises';
import { offeringKey, offerings } from '../catalog/catalog-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { getAll, type Store } from '../platform/store/table.ts';
import { foldCode } from '../platform/values/fields.ts';
import { spendAllowance } from './allowance-rows.ts';
import { notify } from './change-registration.ts';
import { claimsOf, follow } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';

/** Longer than the work takes, so that the time of the answer does not tell a known address from an unknown one. */
const ANSWER_AFTER_MS = 400;

/** Registrations for offerings that are not over, the soonest first; failing those, the latest one. */
async function worthALink(store: Store, email: string): Promise<Registration[]> {
  const held = (await follow(store.table, claimsOf(email))).items.map(({ value }) => value);
  const rows = await getAll(
    store.table,
    offerings,
    held.map(({ offering }) => offeringKey(offering)),
  );
  const byEnd = rows.map(({ value }) => value).sort((a, b) => a.details.endsAt.localeCompare(b.details.endsAt));
  const coming = byEnd.filter(({ details }) => details.endsAt > store.now());
  return (coming.length > 0 ? coming : byEnd.slice(-1)).flatMap(({ code }) => held.filter(isFor(code)));
}

function isFor(code: string): (registration: Registration) => boolean {
  return ({ offering }) => foldCode(offering) === foldCode(code);
}

export interface LinkRequest {
  email: string;
  /** Only the link for this offering. */
  offering?: string;
}

async function mailLinks(store: Store, { email, offering }: LinkRequest, origin: Origin): Promise<void> {
  const found = (await worthALink(store, email)).filter(offering === undefined ? () => true : isFor(offering));
  const wanted = found.map(({ confirmationNumber }) => confirmationNumber);
  await spendAllowance(store, { email, purpose: 'links', wanted }, (id) =>
    found
      .filter(({ confirmationNumber }) => confirmationNumber === id)
      .map(({ offering }) => notify({ template: 'link', confirmationNumber: id, offering }, origin, store.now())),
  );
}

/** Mails an address the links to its registrations, within its allowance. Gives no sign of whether it has any. */
export async function resendLinks(store: Store, request: LinkRequest, origin: Origin): Promise<void> {
  await Promise.all([mailLinks(store, request, origin), pause(ANSWER_AFTER_MS)]);
}
