/** The port to Stripe. Amounts are in the currency's own minor units. */
import * as z from 'zod';
import type { Instant } from '../platform/values/fields.ts';

export interface CheckoutOrder {
  account: string;
  currency: string;
  items: { name: string; amount: number }[];
  email: string | undefined;
  returnUrl: string;
  expiresAt: Instant;
  language?: string;
}

/** `processing` is a bank debit that has been agreed to, and is neither paid nor failed yet. */
export type CheckoutState =
  { state: 'open' | 'expired' | 'processing' | 'failed' } | { state: 'paid'; payment: string };

export interface CardRefund {
  id: string;
  amount: number;
  state: 'pending' | 'succeeded' | 'failed';
  /** Our own id, if we asked for it. */
  ours?: string;
  failure?: string;
}

export interface Dispute {
  id: string;
  amount: number;
  state: 'open' | 'won' | 'lost';
}

/** Whatever an event is about. An account is named by our own metadata. */
export interface CardEvent {
  id: string;
  type: string;
  account?: string;
  payment?: string;
}

export interface Cards {
  open(order: CheckoutOrder): Promise<{ session: string; url: string }>;
  read(session: string): Promise<CheckoutState>;
  /** Races with paying, so read the session afterwards. */
  expire(session: string): Promise<void>;
  returnsOn(payment: string, currency: string): Promise<{ refunds: CardRefund[]; disputes: Dispute[] }>;
  /** The payments with a refund that we did not ask for, a refund that has failed, or news of a dispute. */
  returnedSince(moment: Instant): Promise<string[]>;
  /** Repeating it with the same `id` refunds once. If Stripe refuses, the result has failed. */
  refund(order: {
    id: string;
    payment: string;
    amount: number;
    currency: string;
  }): Promise<Omit<CardRefund, 'id'> & { id?: string }>;
  /** Refuses a body that the signature does not vouch for. */
  eventIn(body: Uint8Array, signature: string): Promise<CardEvent>;
}

/** These have no minor unit, but Stripe counts them in hundredths. */
export function scaleOf(currency: string): number {
  return currency === 'ISK' || currency === 'UGX' ? 100 : 1;
}

/** What the secret in Secrets Manager holds. Only a stand-in needs `apiUrl`. */
const stripeKeysSchema = z.object({
  secretKey: z
    .string()
    .trim()
    .regex(/^[sr]k_/),
  webhookSecret: z.string().trim().min(1),
  apiUrl: z.url().optional(),
});

export type StripeKeys = z.infer<typeof stripeKeysSchema>;

/** Undefined for anything else, without a reason, because a parser's message would quote the secret. */
export function keysIn(secret: string): StripeKeys | undefined {
  try {
    return stripeKeysSchema.parse(JSON.parse(secret));
  } catch {
    return undefined;
  }
}

/** The events that the webhook has to be subscribed to. */
export const STRIPE_EVENTS = [
  'checkout.session.completed',
  'checkout.session.expired',
  'checkout.session.async_payment_succeeded',
  'checkout.session.async_payment_failed',
  'refund.created',
  'refund.updated',
  'refund.failed',
  'charge.refunded',
  'charge.dispute.created',
  'charge.dispute.closed',
] as const;
