/** Brings an account up to Stripe's present state. No event's word is taken for anything. */

import type { Instant } from '../platform/values/fields.ts';
import type { CardRefund, Cards } from './cards.ts';
import type { Till } from './ledger.ts';
import type { Account, Checkout, Payment, Refund } from './rules/account.ts';
import { dueShares } from './rules/account.ts';
import { spreadReturn } from './rules/refunds.ts';

/** A checkout is out of date once any part of it is no longer what is due. */
export function isCurrent(account: Account, { shares }: Checkout): boolean {
  const due = dueShares(account);
  return Object.entries(shares).every(([number, amount]) => due[number] === amount);
}

async function withCheckouts(cards: Cards, stored: Account, now: Instant): Promise<Account> {
  let account = stored;
  for (const checkout of stored.checkouts) {
    if (!checkout.processing && !isCurrent(account, checkout)) await cards.expire(checkout.session);
    const read = await cards.read(checkout.session);
    const others = account.checkouts.filter(({ session }) => session !== checkout.session);
    if (read.state === 'open') continue;
    if (read.state === 'processing') {
      account = {
        ...account,
        checkouts: account.checkouts.map((each) =>
          each.session === checkout.session ? { ...each, processing: true } : each,
        ),
      };
      continue;
    }
    const paid: Payment[] =
      read.state === 'paid' ? [{ id: read.payment, via: 'card', shares: checkout.shares, at: now }] : [];
    account = { ...account, checkouts: others, payments: [...account.payments, ...paid] };
  }
  return account;
}

export function withRefund(
  account: Account,
  isIt: (refund: Refund) => boolean,
  { id, state, failure }: Omit<CardRefund, 'id'> & { id?: string },
): Account {
  return {
    ...account,
    refunds: account.refunds.map((refund) => (isIt(refund) ? { ...refund, processorId: id, state, failure } : refund)),
  };
}

async function withReturns(cards: Cards, stored: Account, payment: Payment, now: Instant): Promise<Account> {
  const { refunds, disputes } = await cards.returnsOn(payment.id, stored.currency);
  const disputed = disputes.some(({ state }) => state === 'open') || undefined;
  let account = {
    ...stored,
    payments: stored.payments.map((each) => (each.id === payment.id ? { ...each, disputed } : each)),
  };
  const lost = disputes
    .filter(({ state }) => state === 'lost')
    .map(({ id, amount }): CardRefund & { by: string } => ({ id, amount, state: 'succeeded', by: 'dispute' }));
  const returns = [...refunds.map((refund) => ({ ...refund, by: 'stripe' })), ...lost];
  const isIt =
    ({ id, ours }: CardRefund) =>
    (refund: Refund): boolean =>
      refund.processorId === id || (refund.id === ours && refund.payment === payment.id);
  for (const returned of returns) account = withRefund(account, isIt(returned), returned);
  // Until Stripe has answered ours, it is not known how much of the payment the others can be taken from.
  if (account.refunds.some(({ state }) => state === 'requested')) return account;
  for (const returned of returns) {
    const { id, amount, state, by } = returned;
    if (account.refunds.some(isIt(returned))) continue;
    account = {
      ...account,
      refunds: [
        ...account.refunds,
        ...spreadReturn(account, payment, amount, { id, processorId: id, state, by, at: now }),
      ],
    };
  }
  return account;
}

export async function catchUp(till: Till, stored: Account): Promise<Account> {
  const isCard = ({ via }: Payment): boolean => via === 'card';
  if (stored.checkouts.length === 0 && !stored.payments.some(isCard)) return stored;
  // What only Stripe can decide is not guessed at. Asking fails then, and that raises the alarm.
  const awaitsStripe = stored.checkouts.length > 0 || stored.refunds.some(({ state }) => state === 'pending');
  if (till.cardsAreOff && !awaitsStripe) return stored;
  const cards = await till.cards();
  const now = till.store.now();
  let account = await withCheckouts(cards, stored, now);
  for (const payment of account.payments.filter(isCard)) account = await withReturns(cards, account, payment, now);
  return account;
}
