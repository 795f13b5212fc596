/** A refund or a dispute can start at Stripe months after the payment. Its list of events shows those whose webhook was lost. */

import * as z from 'zod';
import type { Origin } from '../platform/events/events.ts';
import type { Key, Kind, Store, Write } from '../platform/store/table.ts';
import { getAll, put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { MINUTE, plusSeconds } from '../platform/values/fields.ts';
import { paymentKey, paymentOwners } from './account-rows.ts';
import type { Till } from './ledger.ts';
import { accountDue } from './ledger.ts';

/** Stripe allows even an account with no sales 10,000 reads a month. */
const EVERY_SECONDS = 10 * MINUTE;
/** For a clock that differs from Stripe's, and an event that is listed late. */
const OVERLAP_SECONDS = 2 * MINUTE;

const WATCH_KEY: Key = { pk: 'CARD-RETURNS', sk: 'STATE' };
const watch: Kind<{ lookedAt: Instant }> = {
  schema: z.object({ lookedAt: z.iso.datetime() }),
  place: () => ({ key: WATCH_KEY }),
};

/** Goes with a card payment. Until the first one, there is nothing to ask about, and maybe no key to ask with. */
export async function startWatching({ table, now }: Store): Promise<Write[]> {
  return (await table.get(watch, WATCH_KEY)) ? [] : [put(watch, { lookedAt: now() }, undefined)];
}

/** Has the listener look at each account that such an event is about, as its webhook would. */
export async function findReturns({ store: { table, now }, cards }: Till, origin: Origin): Promise<void> {
  const row = await table.get(watch, WATCH_KEY);
  const lookedAt = now();
  if (!row || lookedAt < plusSeconds(row.value.lookedAt, EVERY_SECONDS)) return;
  const payments = await (await cards()).returnedSince(plusSeconds(row.value.lookedAt, -OVERLAP_SECONDS));
  const owners = await getAll(table, paymentOwners, [...new Set(payments)].map(paymentKey));
  for (const account of new Set(owners.map(({ value }) => value.account)))
    await table.commit([accountDue({ account }, origin, now())]);
  await table.commit([put(watch, { lookedAt }, 'any')]);
}
