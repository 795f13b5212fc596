/** What one registration costs, and how much of that has been paid. The payments themselves are in its account. */

import * as z from 'zod';
import type { Price } from '../../catalog/rules/price.ts';
import { amountAt } from '../../catalog/rules/price.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { codeSchema, lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';
import { amountSchema, cardStep, formatMoney, shareOf, whyTooLittle } from '../../platform/values/money.ts';
import { invalidFields, Refusal } from '../../platform/values/refusal.ts';

export const methodSchema = z
  .enum(['card', 'invoice', 'account', 'free'])
  .describe(
    '`account` is due without an invoice from us, and is for staff and partners. `free` is for staff, and partners with `freeSeats`.',
  );
export type Method = z.infer<typeof methodSchema>;

export const billingSchema = z.strictObject({
  name: lineSchema(200),
  address: paragraphsSchema(500).min(1, 'Must not be empty'),
  taxId: lineSchema(50).optional(),
  reference: lineSchema(100).optional().describe("The buyer's own, such as an order number."),
});
export type Billing = z.infer<typeof billingSchema>;

/** What a request to register says about paying. An offering without a price ignores it. */
export const orderSchema = z.object({
  method: methodSchema
    .optional()
    .describe(
      'If absent: `account` for staff and partners (`free` with `freeSeats`), and for others a card if the offering takes one.',
    ),
  discountCode: codeSchema.optional(),
  billing: billingSchema.optional().describe('Needed for an invoice.'),
  shownAmount: amountSchema
    .optional()
    .describe('The price that the student saw, before any discount. If it has risen since, the request is refused.'),
});
export interface Order extends z.infer<typeof orderSchema> {
  /** What a form showed as the price with its code. */
  shownDiscounted?: number;
}

export const reductionSchema = z.object({
  code: z.string(),
  percent: z.number().optional(),
  amount: z.int().optional(),
  /** The code had a limit then, so this use was counted and can be given back. */
  counted: z.boolean().optional(),
});
export type Reduction = z.infer<typeof reductionSchema>;

export const chargeSchema = z.object({
  /** The first number of those who were booked together. */
  account: z.string(),
  method: methodSchema,
  currency: z.string(),
  /** The price that was shown, and what is left of it after the discount. */
  listed: z.int(),
  amount: z.int(),
  taxPercent: z.number().optional(),
  cancellationFee: z.int().optional(),
  discount: reductionSchema.optional(),
  billing: z
    .object({ name: z.string(), address: z.string(), taxId: z.string().optional(), reference: z.string().optional() })
    .optional(),
  /** What is charged without a seat: once it has ended, or for a seat that the student gave up by moving. */
  kept: z.int().optional(),
  // Copied from the account, in the same transaction that changes it there.
  paid: z.int(),
  refunded: z.int(),
  /** Taken off the price by refunds that staff chose to make. */
  waived: z.int(),
  processing: z.boolean().optional(),
});
export type Charge = z.infer<typeof chargeSchema>;

interface Charged {
  status: string;
  charge?: Charge;
}

const SEATED = ['reserved', 'confirmed', 'completed'];
const ENDED = ['cancelled', 'expired', 'refused'];

/** What it costs as it stands, before refunds that staff chose to make. Waiting adds nothing. */
export function costOf({ status, charge }: Charged): number {
  const { amount = 0, kept = 0 } = charge ?? {};
  return SEATED.includes(status) ? amount : Math.min(amount, kept);
}

/** What is left to pay of this cost. Below 0, that much is to be paid back. */
export function balanceOf(
  cost: number,
  { paid, refunded, waived }: Pick<Charge, 'paid' | 'refunded' | 'waived'>,
): number {
  return Math.max(0, cost - waived) - paid + refunded;
}

export function dueOn(registration: Charged): number {
  return registration.charge ? Math.max(0, balanceOf(costOf(registration), registration.charge)) : 0;
}

/** Whether a seat can only be held for this student, because it has to be paid for by card first. */
export function mustPayFirst({ charge }: Pick<Charged, 'charge'>): boolean {
  return charge?.method === 'card' && balanceOf(charge.amount, charge) > 0;
}

export function reduced(listed: number, discount: Reduction | undefined, currency: string): number {
  const off = discount?.percent === undefined ? (discount?.amount ?? 0) : shareOf(listed, discount.percent, 100);
  const left = Math.max(0, listed - off);
  return off === 0 ? left : left - (left % cardStep(currency));
}

/** Whether a partner's seats are free is for the provider to say. */
export function partnersOrder({ freeSeats }: { freeSeats?: boolean }, order: Order = {}): Order {
  if (freeSeats) return { ...order, method: order.method ?? 'free' };
  if (order.method === 'free')
    throw invalidFields([
      { field: 'method', message: 'Can be free only for a partner with "freeSeats" in the settings' },
    ]);
  return order;
}

function methodFor(price: Price, { method, billing }: Order, actor: string): Method {
  const own = actor === 'student' ? [] : (['account', 'free'] as const);
  const allowed = [...own, ...price.methods.toSorted()];
  const chosen = method ?? allowed[0] ?? 'card';
  if (!allowed.includes(chosen))
    throw invalidFields([{ field: 'method', message: `Must be one of: ${allowed.join(', ')}` }]);
  if (chosen === 'invoice' && !billing)
    throw invalidFields([{ field: 'billing', message: 'Is required for an invoice' }]);
  return chosen;
}

/** The charge for a request, at the price of the moment that it arrived. */
export function chargeFor(
  price: Price | undefined,
  order: Order,
  {
    account,
    discount,
    actor,
    requestedAt,
  }: { account: string; discount?: Reduction; actor: string; requestedAt: Instant },
): Charge | undefined {
  if (!price) return undefined;
  const { currency, taxPercent, cancellationFee } = price;
  const method = methodFor(price, order, actor);
  const listed = amountAt(price, requestedAt);
  if (listed > (order.shownAmount ?? listed))
    throw new Refusal('price-changed', `The price is now ${formatMoney(listed, currency)}.`);
  const amount = method === 'free' ? 0 : reduced(listed, discount, currency);
  if (discount && amount > (order.shownDiscounted ?? amount))
    throw new Refusal('price-changed', `With this code, the price is ${formatMoney(amount, currency)}.`);
  const tooLittle = discount && method === 'card' && whyTooLittle(amount, currency);
  if (tooLittle)
    throw invalidFields([{ field: 'discountCode', message: `With this code, ${tooLittle}`, code: 'too-little' }]);
  return {
    account,
    method,
    currency,
    listed,
    amount,
    taxPercent,
    cancellationFee,
    discount,
    billing: order.billing,
    paid: 0,
    refunded: 0,
    waived: 0,
  };
}

export const paymentViewSchema = z
  .object({
    status: z.enum(['due', 'processing', 'paid', 'refunded', 'void']),
    amount: z.int().describe("The seat's price, after any discount."),
    paid: z.int(),
    refunded: z.int(),
    currency: z.string(),
    due: z.int().describe('What is to be paid now. Waiting is free, so it is 0 until there is a seat.'),
    cost: z
      .int()
      .describe(
        'What it costs as it stands. While waiting or once cancelled in time, that is at most a cancellation fee.',
      ),
    method: methodSchema,
    discountCode: z.string().optional(),
    account: z.string().describe('Those with the same account pay together.'),
  })
  .meta({ id: 'Payment' });
export type PaymentView = z.infer<typeof paymentViewSchema>;

function statusOf(registration: Charged, charge: Charge): PaymentView['status'] {
  const { amount, paid, refunded, processing } = charge;
  const hasEnded = ENDED.includes(registration.status);
  if (processing) return 'processing';
  if (dueOn(registration) > 0) return 'due';
  if (refunded > 0 && (hasEnded || refunded >= paid)) return 'refunded';
  if (hasEnded) return paid > 0 ? 'paid' : 'void';
  return balanceOf(amount, charge) > 0 ? 'due' : 'paid';
}

export function viewPayment(registration: Charged): PaymentView | undefined {
  const { charge } = registration;
  if (!charge) return undefined;
  const { amount, paid, refunded, currency, method, discount, account } = charge;
  const figures = { amount, paid, refunded, currency, due: dueOn(registration), cost: costOf(registration) };
  return { status: statusOf(registration, charge), ...figures, method, discountCode: discount?.code, account };
}
