import Stripe from 'stripe';
import * as z from 'zod';
import { timeLimit } from '../platform/time/time-limit.ts';
import { asciiAddress } from '../platform/values/fields.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { type CardRefund, type Cards, type CheckoutState, type Dispute, type StripeKeys, scaleOf } from './cards.ts';

/** Two tries must fit the 29 seconds for which API Gateway waits. */
const TIMEOUT_MS = 10_000;
/** A rotated key is in use after this. */
const KEYS_KEPT_SECONDS = 300;

export function stripeClient({ secretKey, apiUrl }: StripeKeys): Stripe {
  const url = apiUrl === undefined ? undefined : new URL(apiUrl);
  const address =
    url && ({ host: url.hostname, port: url.port, protocol: url.protocol === 'http:' ? 'http' : 'https' } as const);
  return new Stripe(secretKey, { timeout: TIMEOUT_MS, maxNetworkRetries: 1, telemetry: false, ...address });
}

// The SDK takes a 404 without an `error` for a success, so every answer is parsed.
const sessionSchema = z.object({
  status: z.enum(['open', 'complete', 'expired']),
  payment_status: z.string(),
  payment_intent: z.object({ id: z.string(), status: z.string() }).nullable(),
});
const stripeRefundSchema = z.object({
  id: z.string(),
  amount: z.int(),
  status: z.string().nullable(),
  failure_reason: z.string().nullish(),
  metadata: z.object({ refund: z.string().optional() }).nullish(),
});
const disputeSchema = z.object({ id: z.string(), amount: z.int(), status: z.string() });
const stripeEventSchema = z.object({
  id: z.string(),
  type: z.string(),
  data: z.object({
    object: z.object({
      metadata: z.object({ account: z.string().optional(), refund: z.string().optional() }).nullish(),
      payment_intent: z.string().nullish(),
    }),
  }),
});

function stateOf({ status, payment_status, payment_intent: intent }: z.infer<typeof sessionSchema>): CheckoutState {
  if (status !== 'complete') return { state: status };
  if (intent && (payment_status === 'paid' || intent.status === 'succeeded'))
    return { state: 'paid', payment: intent.id };
  return {
    state: intent?.status === 'requires_payment_method' || intent?.status === 'canceled' ? 'failed' : 'processing',
  };
}

function toRefund(answer: unknown, currency: string): CardRefund {
  const { id, amount, status, failure_reason, metadata } = stripeRefundSchema.parse(answer);
  const state = status === 'failed' || status === 'canceled' ? 'failed' : status === 'succeeded' ? status : 'pending';
  return {
    id,
    amount: amount / scaleOf(currency),
    state,
    ours: metadata?.refund,
    failure: failure_reason ?? undefined,
  };
}

function toDispute(answer: unknown, currency: string): Dispute {
  const { id, amount, status } = disputeSchema.parse(answer);
  const undecided = /needs_response|under_review/.test(status);
  return { id, amount: amount / scaleOf(currency), state: undecided ? 'open' : status === 'lost' ? status : 'won' };
}

function isRefusal(error: unknown): error is Stripe.errors.StripeError {
  return error instanceof Stripe.errors.StripeInvalidRequestError || error instanceof Stripe.errors.StripeCardError;
}

export function openCards(readKeys: () => Promise<StripeKeys>): Cards {
  let kept: { keys: StripeKeys; stripe: Stripe; isFresh(): boolean } | undefined;
  async function connect(): Promise<{ keys: StripeKeys; stripe: Stripe }> {
    if (kept?.isFresh()) return kept;
    const keys = await readKeys();
    kept = { keys, stripe: stripeClient(keys), isFresh: timeLimit(KEYS_KEPT_SECONDS) };
    return kept;
  }

  return {
    async open({ account, currency, items, email, returnUrl, expiresAt, language }) {
      const { stripe } = await connect();
      const lineItems = items.map(({ name, amount }) => ({
        quantity: 1,
        price_data: {
          currency: currency.toLowerCase(),
          unit_amount: amount * scaleOf(currency),
          product_data: { name },
        },
      }));
      try {
        const session = await stripe.checkout.sessions.create({
          mode: 'payment',
          line_items: lineItems,
          customer_email: email && asciiAddress(email),
          success_url: returnUrl,
          cancel_url: returnUrl,
          expires_at: Math.floor(Date.parse(expiresAt) / 1000),
          locale: (['en', 'de', 'fr', 'es'] as const).find((known) => known === language) ?? 'auto',
          metadata: { account },
          payment_intent_data: { metadata: { account } },
        });
        const { id, url } = z.object({ id: z.string(), url: z.string() }).parse(session);
        return { session: id, url };
      } catch (error) {
        if (!isRefusal(error)) throw error;
        throw new Refusal('conflict', `Stripe cannot take this payment: ${error.message}`);
      }
    },

    async read(session) {
      const { stripe } = await connect();
      return stateOf(
        sessionSchema.parse(await stripe.checkout.sessions.retrieve(session, { expand: ['payment_intent'] })),
      );
    },

    async expire(session) {
      const { stripe } = await connect();
      await stripe.checkout.sessions.expire(session).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
      });
    },

    async returnsOn(payment_intent, currency) {
      const { stripe } = await connect();
      const [refunds, disputes] = await Promise.all([
        stripe.refunds.list({ payment_intent, limit: 100 }).autoPagingToArray({ limit: 10_000 }),
        stripe.disputes.list({ payment_intent, limit: 100 }),
      ]);
      return {
        refunds: refunds.map((each) => toRefund(each, currency)).reverse(),
        disputes: disputes.data.map((each) => toDispute(each, currency)),
      };
    },

    async returnedSince(moment) {
      const { stripe } = await connect();
      const types = ['refund.created', 'refund.failed', 'charge.dispute.created', 'charge.dispute.closed'];
      const created = { gte: Math.floor(Date.parse(moment) / 1000) };
      const payments: string[] = [];
      for await (const event of stripe.events.list({ types, created, limit: 100 })) {
        const { type, data } = stripeEventSchema.parse(event);
        const isOurs = type === 'refund.created' && data.object.metadata?.refund !== undefined;
        if (data.object.payment_intent && !isOurs) payments.push(data.object.payment_intent);
      }
      return payments;
    },

    async refund({ id, payment, amount, currency }) {
      const { stripe } = await connect();
      try {
        const order = { payment_intent: payment, amount: amount * scaleOf(currency), metadata: { refund: id } };
        return toRefund(await stripe.refunds.create(order, { idempotencyKey: `${payment} ${id}` }), currency);
      } catch (error) {
        // With 409, the first request with this key is still under way.
        if (!isRefusal(error) || error.statusCode === 409) throw error;
        return { amount, state: 'failed', failure: error.code ?? 'refused' };
      }
    },

    async eventIn(body, signature) {
      const { stripe, keys } = await connect();
      try {
        const { id, type, data } = stripeEventSchema.parse(
          stripe.webhooks.constructEvent(Buffer.from(body), signature, keys.webhookSecret),
        );
        return { id, type, account: data.object.metadata?.account, payment: data.object.payment_intent ?? undefined };
      } catch {
        throw new Refusal('bad-signature', 'The body is not an event that Stripe has signed in the last five minutes.');
      }
    },
  };
}
