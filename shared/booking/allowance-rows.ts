import * as z from 'zod';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Store, type Write } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { personPartition } from './registration-rows.ts';
import { mailboxOf, type Purpose, type Spending, spend, useSchema } from './rules/mail-allowance.ts';

const schema = z.object({ uses: z.array(useSchema) });

/** Spends a mailbox's allowance on `wanted`, in one transaction with whatever each granted id is to write. */
export function spendAllowance(
  store: Store,
  { email, purpose, wanted }: { email: string; purpose: Purpose; wanted: string[] },
  writesFor: (id: string) => Write[] = () => [],
): Promise<Spending> {
  const key = { pk: personPartition(mailboxOf(email)), sk: `ALLOWANCE#${purpose}` };
  return untilCommitted(async () => {
    const row = await store.table.get({ schema }, key);
    const spending = spend(purpose, row?.value.uses ?? [], wanted, store.now());
    if (spending.granted.length === 0) return spending;
    const place = () => ({ key, expiresAt: plusSeconds(store.now(), DAY) });
    await store.table.commit([
      put({ schema, place }, { uses: spending.uses }, row),
      ...spending.granted.flatMap(writesFor),
    ]);
    return spending;
  });
}
