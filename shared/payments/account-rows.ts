import * as z from 'zod';
import type { Key, Placement, Seen, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import type { Account } from './rules/account.ts';
import { accountSchema, debtsOf, dueDateOf } from './rules/account.ts';
import type { Debt } from './rules/books.ts';
import type { Entry } from './rules/journal.ts';
import { entrySchema } from './rules/journal.ts';
import { needsOf } from './rules/refunds.ts';

/** In the `list` index, by due date. Those without an invoice come last. */
export const OWING = 'OWING';
/** In the `owner` index. */
export const NEEDING_A_PERSON = 'ACCOUNTS-NEEDING-A-PERSON';
/** In the `due` index. */
export const ACCOUNTS_TO_CHECK = 'ACCOUNTS';

export const accountRows = { schema: accountSchema };

export function accountKey(id: string): Key {
  return { pk: `ACCOUNT#${id}`, sk: 'STATE' };
}

/** The books run by calendar year, so the years are counted from the end of this one. */
export function keptUntil(moment: Instant, years: number): Instant {
  return `${Number(moment.slice(0, 4)) + years + 1}-01-01T00:00:00.000Z`;
}

export function writeAccount(account: Account, seen: Seen): Write {
  const { id, currency, changedAt, checkAt, expiresAt } = account;
  const debts = debtsOf(account).map(
    ({ offering, chargedAt = changedAt, due }): Debt => ({ month: chargedAt.slice(0, 7), offering, currency, due }),
  );
  const summary = debts.length > 0 ? JSON.stringify(debts) : undefined;
  const indexes = {
    list: debts.length > 0 ? { pk: OWING, sk: `${dueDateOf(account) ?? 'none'}#${id}` } : undefined,
    owner: needsOf(account).length > 0 ? { pk: NEEDING_A_PERSON, sk: id } : undefined,
    due: checkAt === undefined ? undefined : { pk: ACCOUNTS_TO_CHECK, sk: `${checkAt}#${id}` },
  };
  return put({ ...accountRows, place: () => ({ key: accountKey(id), indexes, summary, expiresAt }) }, account, seen);
}

/** Leads from a card payment to its account, because Stripe's refunds and disputes do not carry our metadata. */
export const paymentOwners = { schema: z.object({ account: z.string() }) };

export function paymentKey(payment: string): Key {
  return { pk: `CARD-PAYMENT#${payment}`, sk: 'STATE' };
}

/** In the `list` index: one UTC month of the journal. Entries and debts are copied there, so the books read no rows. */
export function entriesOf(month: string): string {
  return `BOOKS#${month.slice(0, 7)}`;
}

export function writeEntry(entry: Entry, keepYears: number): Write {
  const key = { pk: accountKey(entry.account).pk, sk: `ENTRY#${entry.id}` };
  const place = (): Placement => ({
    key,
    indexes: { list: { pk: entriesOf(entry.time), sk: entry.id } },
    summary: JSON.stringify(entry),
    expiresAt: keptUntil(entry.time, keepYears),
  });
  return put({ schema: entrySchema, place }, entry, 'any');
}
