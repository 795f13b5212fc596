/** What a payer, a bank, the dashboard and the API can do to a sale, and which events follow. */
import { randomBytes } from 'node:crypto';
import type Stripe from 'stripe';
import { total } from '../../../shared/platform/values/money.ts';
import type { Books, Refund, Sale } from './books.ts';

/** Stripe's `invalid_request_error`. */
export class Declined extends Error {
  readonly code: string | undefined;

  constructor(message: string, code?: string) {
    super(message);
    this.code = code;
  }
}

export const unixTime = (): number => Math.floor(Date.now() / 1000);
export const stripeId = (kind: string): string => `${kind}_${randomBytes(12).toString('hex')}`;

export function missing(kind: string, id: string): never {
  throw new Declined(`No such ${kind}: '${id}'`, 'resource_missing');
}

export function saleOf({ sales }: Books, session: string): Sale {
  return sales.find((sale) => sale.session.id === session) ?? missing('checkout.session', session);
}

function announce(books: Books, { session }: Sale, type: Stripe.Event.Type, object: object): void {
  const id = stripeId('evt');
  const payload = JSON.stringify({ id, object: 'event', type, created: unixTime(), livemode: false, data: { object } });
  books.events.push({ id, type, session: session.id, payload, state: books.holdsWebhooks ? 'held' : 'due' });
}

export function expire(books: Books, sale: Sale): void {
  if (sale.session.status !== 'open')
    throw new Declined(`Only an open Checkout Session can be expired. This one is ${sale.session.status}.`);
  sale.session.status = 'expired';
  sale.intent.status = 'canceled';
  announce(books, sale, 'checkout.session.expired', sale.session);
}

export function expireOverdue(books: Books): void {
  for (const sale of books.sales)
    if (sale.session.status === 'open' && sale.session.expires_at <= unixTime()) expire(books, sale);
}

export const OUTCOMES = ['paid', 'failed', 'delayed'] as const;

/** A declined card leaves the session open. After `delayed`, the next outcome is the bank's answer to the debit. */
export function pay(books: Books, sale: Sale, outcome: (typeof OUTCOMES)[number]): void {
  const { session, intent } = sale;
  const isDebit = intent.status === 'processing';
  if (session.status !== 'open' && !isDebit) throw new Declined(`This checkout is ${session.status}.`);
  session.payment_intent = intent.id;
  intent.status = ({ paid: 'succeeded', failed: 'requires_payment_method', delayed: 'processing' } as const)[outcome];
  if (outcome === 'paid') session.payment_status = 'paid';
  if (isDebit && outcome !== 'delayed') {
    announce(books, sale, `checkout.session.async_payment_${outcome === 'paid' ? 'succeeded' : 'failed'}`, session);
  } else if (!isDebit && outcome !== 'failed') {
    session.status = 'complete';
    announce(books, sale, 'checkout.session.completed', session);
  }
}

/** Paid, less what has gone back. */
export function heldOn({ intent, refunds, disputes }: Sale): number {
  const returned = [...refunds, ...disputes].filter(({ status }) => status === 'succeeded' || status === 'lost');
  return intent.status === 'succeeded' ? intent.amount - total(returned.map(({ amount }) => amount)) : 0;
}

function refuseUnlessHeld(sale: Sale): void {
  if (sale.intent.status !== 'succeeded') throw new Declined('This PaymentIntent does not have a successful charge.');
  if (sale.disputes.some(({ status }) => status !== 'won'))
    throw new Declined('This charge has been charged back.', 'charge_disputed');
  if (heldOn(sale) === 0) throw new Declined('This charge has already been refunded.', 'charge_already_refunded');
}

export function refund(books: Books, sale: Sale, amount = heldOn(sale), metadata: Refund['metadata'] = {}): Refund {
  refuseUnlessHeld(sale);
  if (amount > heldOn(sale))
    throw new Declined(`The refund (${amount}) is greater than what is left (${heldOn(sale)}).`, 'amount_too_large');
  const { id: payment_intent, currency } = sale.intent;
  const id = stripeId('re');
  const made: Refund = { id, object: 'refund', amount, currency, payment_intent, metadata, status: 'succeeded' };
  sale.refunds.push(made);
  announce(books, sale, 'refund.created', made);
  announce(books, sale, 'charge.refunded', { object: 'charge', payment_intent, metadata: sale.intent.metadata });
  return made;
}

/** The payer's bank sends the latest refund back. */
export function failRefund(books: Books, sale: Sale): void {
  const latest = sale.refunds.findLast(({ status }) => status === 'succeeded');
  if (!latest) throw new Declined('This payment has no refund that could fail.');
  latest.status = 'failed';
  latest.failure_reason = 'expired_or_canceled_card';
  announce(books, sale, 'refund.failed', latest);
}

export function dispute(books: Books, sale: Sale): void {
  refuseUnlessHeld(sale);
  const { id: payment_intent, currency } = sale.intent;
  const about = { amount: heldOn(sale), currency, payment_intent, metadata: {} };
  const opened = { ...about, id: stripeId('du'), object: 'dispute', status: 'needs_response' } as const;
  sale.disputes.push(opened);
  announce(books, sale, 'charge.dispute.created', opened);
}

export function closeDispute(books: Books, sale: Sale, status: 'won' | 'lost'): void {
  const open = sale.disputes.find((each) => each.status === 'needs_response');
  if (!open) throw new Declined('This payment has no open dispute.');
  open.status = status;
  announce(books, sale, 'charge.dispute.closed', open);
}
