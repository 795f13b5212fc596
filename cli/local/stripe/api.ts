/** The part of Stripe's API that Course Manager calls. */
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import type Stripe from 'stripe';
import * as z from 'zod';
import { STRIPE_EVENTS } from '../../../shared/payments/cards.ts';
import { DAY, MINUTE } from '../../../shared/platform/values/fields.ts';
import { total } from '../../../shared/platform/values/money.ts';
import type { Books, Sale } from './books.ts';
import { Declined, expire, missing, refund, saleOf, stripeId, unixTime } from './sales.ts';

export const KEYS = { secretKey: 'sk_test_standin', webhookSecret: 'whsec_standin' };

const SMALLEST_CHARGES: Record<string, number> = { usd: 50, eur: 50, gbp: 30, chf: 50, jpy: 50 };
const amountSchema = z.coerce.number().int().positive().max(99_999_999);

/** The SDK sends `a[b]=c` for `{ a: { b: c } }`. */
async function formOf(c: Context) {
  const form = new URLSearchParams(await c.req.text());
  return {
    has: (name: string): boolean => form.has(name),
    get<Schema extends z.ZodType>(name: string, schema: Schema): z.output<Schema> {
      const parsed = schema.safeParse(form.get(name) ?? undefined);
      if (parsed.success) return parsed.data;
      throw new Declined(`Invalid ${name}: ${parsed.error.issues[0]?.message}`);
    },
    under: (name: string): Record<string, string> =>
      Object.fromEntries(
        [...form]
          .filter(([key]) => key.startsWith(`${name}[`))
          .map(([key, value]) => [key.slice(name.length + 1, -1), value]),
      ),
  };
}

function newSale(form: Awaited<ReturnType<typeof formOf>>): Sale {
  const items: Sale['items'] = [];
  while (form.has(`line_items[${items.length}][quantity]`)) {
    const item = `line_items[${items.length}]`;
    items.push({
      name: form.get(`${item}[price_data][product_data][name]`, z.string()),
      amount: form.get(`${item}[price_data][unit_amount]`, amountSchema) * form.get(`${item}[quantity]`, amountSchema),
    });
  }
  const currency = form.get('line_items[0][price_data][currency]', z.string());
  const amount = total(items.map((item) => item.amount));
  const smallest = SMALLEST_CHARGES[currency] ?? 1;
  if (amount < smallest)
    throw new Declined(`The total must be at least ${smallest} in ${currency}'s minor unit.`, 'amount_too_small');
  const expires_at = form.get(
    'expires_at',
    z.coerce
      .number()
      .int()
      .default(unixTime() + DAY),
  );
  if (expires_at < unixTime() + 30 * MINUTE || expires_at > unixTime() + DAY)
    throw new Declined('expires_at must be between 30 minutes and 24 hours from now.');
  return {
    items,
    session: {
      id: stripeId('cs_test'),
      object: 'checkout.session',
      status: 'open',
      payment_status: 'unpaid',
      payment_intent: null,
      amount_total: amount,
      currency,
      customer_email: form.get('customer_email', z.string().optional()) ?? null,
      expires_at,
      success_url: form.get('success_url', z.url()),
      cancel_url: form.get('cancel_url', z.url()),
      metadata: form.under('metadata'),
    },
    intent: {
      id: stripeId('pi'),
      object: 'payment_intent',
      status: 'requires_payment_method',
      amount,
      currency,
      metadata: form.under('payment_intent_data[metadata]'),
    },
    refunds: [],
    disputes: [],
  };
}

function failure(status: number, type: string, message: string, code?: string): Response {
  return Response.json({ error: { type, code, message } }, { status });
}

/** A key replays its first answer for 24 hours, a refusal too. */
function idempotency(books: Books): MiddlewareHandler {
  return async (c, next) => {
    const key = c.req.header('idempotency-key');
    if (key === undefined) return next();
    const request = `${c.req.path} ${await c.req.text()}`;
    books.answers = books.answers.filter(({ at }) => at > unixTime() - DAY);
    const first = books.answers.find((answer) => answer.key === key);
    if (first && first.request !== request)
      return failure(400, 'idempotency_error', 'This key was first used with other parameters.');
    if (first) return Response.json(JSON.parse(first.body), { status: first.status });
    await next();
    books.answers.push({ key, request, status: c.res.status, body: await c.res.clone().text(), at: unixTime() });
  };
}

export function stripeApi(books: Books, url: string, webhookUrl: string): Hono {
  const view = ({ session, intent }: Sale, withIntent = false): object => ({
    ...session,
    url: session.status === 'open' ? `${url}/pay/${session.id}` : null,
    ...(withIntent && session.payment_intent && { payment_intent: intent }),
  });
  const paidWith = (id = ''): Sale =>
    books.sales.find(({ session }) => session.payment_intent === id) ?? missing('payment_intent', id);
  const list = (data: object[]): Response =>
    Response.json({ object: 'list', data: data.toReversed(), has_more: false });
  const endpoint: Pick<Stripe.WebhookEndpoint, 'url' | 'status' | 'enabled_events'> = {
    url: webhookUrl,
    status: 'enabled',
    enabled_events: [...STRIPE_EVENTS],
  };

  return new Hono()
    .onError((error) =>
      error instanceof Declined
        ? failure(error.code === 'resource_missing' ? 404 : 400, 'invalid_request_error', error.message, error.code)
        : failure(500, 'api_error', error.message),
    )
    .use(async (c, next) =>
      c.req.header('authorization') === `Bearer ${KEYS.secretKey}`
        ? next()
        : failure(401, 'invalid_request_error', 'Invalid API Key provided.'),
    )
    .use(idempotency(books))
    .post('/checkout/sessions', async (c) => {
      const sale = newSale(await formOf(c));
      books.sales.push(sale);
      return c.json(view(sale));
    })
    .get('/checkout/sessions', () => list(books.sales.map((sale) => view(sale))))
    .get('/checkout/sessions/:id', (c) =>
      c.json(view(saleOf(books, c.req.param('id')), c.req.query('expand[0]') === 'payment_intent')),
    )
    .post('/checkout/sessions/:id/expire', (c) => {
      const sale = saleOf(books, c.req.param('id'));
      expire(books, sale);
      return c.json(view(sale));
    })
    .post('/refunds', async (c) => {
      const form = await formOf(c);
      const sale = paidWith(form.get('payment_intent', z.string()));
      return c.json(refund(books, sale, form.get('amount', amountSchema.optional()), form.under('metadata')));
    })
    .get('/refunds', (c) => list(paidWith(c.req.query('payment_intent')).refunds))
    .get('/disputes', (c) => list(paidWith(c.req.query('payment_intent')).disputes))
    .get('/events', (c) => {
      const undelivered = books.events.filter(({ state }) => state !== 'delivered');
      const events = c.req.query('delivery_success') === 'false' ? undelivered : books.events;
      const { 'created[gte]': since = 0, 'created[lte]': until = unixTime(), ...query } = c.req.query();
      const types = Object.entries(query).flatMap(([name, type]) => (name.startsWith('types[') ? type : []));
      return list(
        events
          .filter(({ type }) => types.length === 0 || types.includes(type))
          .map(({ payload }) => JSON.parse(payload))
          .filter(({ created }) => created >= Number(since) && created <= Number(until)),
      );
    })
    .get('/webhook_endpoints', () => list([endpoint]))
    .all('*', (c) => failure(404, 'invalid_request_error', `The stand-in has no ${c.req.method} ${c.req.path}.`));
}
