/** An account has all the money of one booking: a student, or a group. Every change to it is one conditional write. */

import * as z from 'zod';
import type { Charge } from '../../booking/rules/charge.ts';
import { balanceOf } from '../../booking/rules/charge.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { earliest } from '../../platform/values/fields.ts';
import { total } from '../../platform/values/money.ts';

/** Amounts by confirmation number. */
const sharesSchema = z.record(z.string(), z.int());
export type Shares = z.infer<typeof sharesSchema>;

const accountLineSchema = z.object({
  number: z.string(),
  offering: z.string(),
  /** As last seen. It outlasts the registration, so that an erasure or an expiry refunds nothing that was earned. */
  cost: z.int(),
  version: z.int(),
  /** The seat is only reserved, so nobody is in debt for it. */
  held: z.boolean().optional(),
  /** When its cost last rose. The books show what is still due under that month. */
  chargedAt: z.iso.datetime().optional(),
  /** Its use of a discount code has been given back. */
  useReturned: z.boolean().optional(),
  /** What stands invoiced for it. `terms` is a digest of all else on the invoice that must not change. */
  invoiced: z
    .object({ invoice: z.string(), terms: z.string(), amount: z.int(), hasBilling: z.boolean().optional() })
    .optional(),
});
export type Line = z.infer<typeof accountLineSchema>;

const checkoutSchema = z.object({
  session: z.string(),
  url: z.string(),
  shares: sharesSchema,
  opener: z.string(),
  at: z.iso.datetime(),
  processing: z.boolean().optional(),
});
export type Checkout = z.infer<typeof checkoutSchema>;

export const paymentSchema = z.object({
  id: z.string().describe("For a card, the id of Stripe's payment intent."),
  via: z.enum(['card', 'transfer']),
  shares: sharesSchema.describe('How much of it is for each registration.'),
  reference: z.string().optional(),
  at: z.iso.datetime(),
  disputed: z.boolean().optional().describe('The payer has disputed it with their bank, and that is not decided yet.'),
});
export type Payment = z.infer<typeof paymentSchema>;

export const refundSchema = z.object({
  id: z.string(),
  /** The request of staff that it is part of. */
  request: z.string().optional(),
  payment: z
    .string()
    .optional()
    .describe('The card payment that it goes back to. Without one, staff paid it back by transfer.'),
  number: z.string(),
  amount: z.int(),
  waives: z.int().describe('The part that lowers the price. The rest was owed back anyway.'),
  state: z.enum(['requested', 'pending', 'succeeded', 'failed']),
  by: z
    .string()
    .describe('`system`, a member of staff, `stripe` for its dashboard, or `dispute` for one that was lost.'),
  processorId: z.string().optional(),
  reference: z.string().optional(),
  failure: z.string().optional(),
  at: z.iso.datetime(),
});
export type Refund = z.infer<typeof refundSchema>;

export const documentSchema = z.object({
  number: z.string(),
  kind: z.enum(['invoice', 'credit-note']),
  amount: z.int(),
  issuedAt: z.iso.datetime(),
  dueOn: z.iso.datetime().optional(),
});

export const accountSchema = z.object({
  id: z.string(),
  currency: z.string(),
  partner: z.string().optional(),
  lines: z.array(accountLineSchema),
  /** Those that may still be paid. */
  checkouts: z.array(checkoutSchema),
  payments: z.array(paymentSchema),
  refunds: z.array(refundSchema),
  documents: z.array(documentSchema),
  remindedAt: z.iso.datetime().optional(),
  /** When to ask Stripe again, in case its webhook is lost. */
  checkAt: z.iso.datetime().optional(),
  changedAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().optional(),
});
export type Account = z.infer<typeof accountSchema>;

export function sumOf(shares: Shares): number {
  return total(Object.values(shares));
}

/** One registration's part of the account. A refund counts from when it is decided, so that it is never decided twice. */
export function figuresOf(
  { payments, refunds, checkouts }: Account,
  number: string,
): Pick<Charge, 'paid' | 'refunded' | 'waived' | 'processing'> {
  const own = refunds.filter((refund) => refund.number === number);
  return {
    paid: total(payments.map(({ shares }) => shares[number] ?? 0)),
    refunded: total(own.filter(({ state }) => state !== 'failed').map(({ amount }) => amount)),
    waived: total(own.map(({ waives }) => waives)),
    processing: checkouts.some(({ processing, shares }) => processing && number in shares) || undefined,
  };
}

/** Above 0 it is due, and below 0 it is to be paid back. */
export function balanceOn(account: Account, { number, cost }: Line): number {
  return balanceOf(cost, figuresOf(account, number));
}

export function dueShares(account: Account): Shares {
  return Object.fromEntries(
    account.lines.map((line) => [line.number, balanceOn(account, line)] as const).filter(([, due]) => due > 0),
  );
}

/** The lines that have been booked firmly and are not paid in full. */
export function debtsOf(account: Account): (Line & { due: number })[] {
  return account.lines
    .map((line) => ({ ...line, due: balanceOn(account, line) }))
    .filter(({ held, due }) => !held && due > 0);
}

/** The earliest due date of an invoice that is not paid in full. */
export function dueDateOf(account: Account): Instant | undefined {
  const open = account.lines.filter((line) => balanceOn(account, line) > 0).map(({ invoiced }) => invoiced?.invoice);
  return earliest(...account.documents.filter(({ number }) => open.includes(number)).map(({ dueOn }) => dueOn));
}
