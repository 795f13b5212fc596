/** What the stand-in for Stripe remembers. The SDK's types hold each object to Stripe's own fields. */
import type Stripe from 'stripe';
import * as z from 'zod';

type Part<Whole, Field extends keyof Whole> = z.ZodType<Pick<Whole, Field>>;

const metadata = z.record(z.string(), z.string());
const money = { id: z.string(), amount: z.int(), currency: z.string(), metadata };

const sessionSchema = z.object({
  id: z.string(),
  object: z.literal('checkout.session'),
  status: z.enum(['open', 'complete', 'expired']),
  payment_status: z.enum(['paid', 'unpaid']),
  payment_intent: z.string().nullable(),
  amount_total: z.int(),
  currency: z.string(),
  customer_email: z.string().nullable(),
  expires_at: z.int(),
  success_url: z.string(),
  cancel_url: z.string(),
  metadata,
}) satisfies Part<
  Stripe.Checkout.Session,
  'object' | 'status' | 'payment_status' | 'payment_intent' | 'amount_total' | 'expires_at' | 'success_url' | 'metadata'
>;

const intentSchema = z.object({
  ...money,
  object: z.literal('payment_intent'),
  status: z.enum(['requires_payment_method', 'processing', 'succeeded', 'canceled']),
}) satisfies Part<Stripe.PaymentIntent, 'object' | 'status' | 'amount' | 'metadata'>;

const refundSchema = z.object({
  ...money,
  object: z.literal('refund'),
  payment_intent: z.string(),
  status: z.enum(['succeeded', 'failed']),
  failure_reason: z.string().optional(),
}) satisfies Part<Stripe.Refund, 'object' | 'status' | 'amount' | 'payment_intent' | 'failure_reason' | 'metadata'>;

const disputeSchema = z.object({
  ...money,
  object: z.literal('dispute'),
  payment_intent: z.string(),
  status: z.enum(['needs_response', 'won', 'lost']),
}) satisfies Part<Stripe.Dispute, 'object' | 'status' | 'amount' | 'payment_intent' | 'metadata'>;

/** A session with all that has come of it. */
const saleSchema = z.object({
  session: sessionSchema,
  items: z.array(z.object({ name: z.string(), amount: z.int() })),
  /** Stripe shows it once the payer has tried to pay. */
  intent: intentSchema,
  refunds: z.array(refundSchema),
  disputes: z.array(disputeSchema),
});
export type Sale = z.infer<typeof saleSchema>;
export type Refund = z.infer<typeof refundSchema>;

const eventSchema = z.object({
  id: z.string(),
  type: z.string(),
  session: z.string(),
  /** As it was when the event happened. */
  payload: z.string(),
  state: z.enum(['due', 'held', 'delivered']),
});
export type StripeEvent = z.infer<typeof eventSchema>;

export const booksSchema = z.object({
  port: z.int().default(0),
  sales: z.array(saleSchema).default(() => []),
  events: z.array(eventSchema).default(() => []),
  /** New events wait until someone sends them. */
  holdsWebhooks: z.boolean().default(false),
  /** The first answer to each idempotency key. */
  answers: z
    .array(z.object({ key: z.string(), request: z.string(), status: z.int(), body: z.string(), at: z.int() }))
    .default(() => []),
});
export type Books = z.infer<typeof booksSchema>;
