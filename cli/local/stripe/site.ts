/** What people do at Stripe: the payer on the checkout page, and the engineer on the dashboard. */
import { type Context, Hono } from 'hono';
import * as z from 'zod';
import type { Books } from './books.ts';
import { checkoutPage, dashboardPage, problemPage } from './pages.ts';
import { closeDispute, Declined, dispute, failRefund, missing, OUTCOMES, pay, refund, saleOf } from './sales.ts';

const actionSchema = z.object({
  action: z.enum(['refund', 'fail-refund', 'dispute', 'win-dispute', 'lose-dispute']),
  amount: z.coerce.number().int().positive().optional(),
});

async function formIn<Schema extends z.ZodType>(c: Context, schema: Schema): Promise<z.output<Schema>> {
  const parsed = schema.safeParse(await c.req.parseBody());
  if (parsed.success) return parsed.data;
  throw new Declined(parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('. '));
}

export function stripeSite(books: Books): Hono {
  return new Hono()
    .onError((error, c) => {
      const status = error instanceof Declined ? (error.code === 'resource_missing' ? 404 : 400) : 500;
      return c.html(problemPage(error.message), status);
    })
    .get('/pay/:id', (c) => c.html(checkoutPage(saleOf(books, c.req.param('id')))))
    .post('/pay/:id', async (c) => {
      const { outcome } = await formIn(c, z.object({ outcome: z.enum(OUTCOMES) }));
      const sale = saleOf(books, c.req.param('id'));
      pay(books, sale, outcome);
      if (sale.session.status === 'open') return c.html(checkoutPage(sale, 'Your card was declined.'));
      return c.redirect(sale.session.success_url, 303);
    })
    .get('/', (c) => c.html(dashboardPage(books)))
    .get('/books.json', (c) => c.json({ sales: books.sales, events: books.events }))
    .post('/payments/:id', async (c) => {
      const { action, amount } = await formIn(c, actionSchema);
      const sale = saleOf(books, c.req.param('id'));
      if (action === 'refund') refund(books, sale, amount);
      else if (action === 'fail-refund') failRefund(books, sale);
      else if (action === 'dispute') dispute(books, sale);
      else closeDispute(books, sale, action === 'win-dispute' ? 'won' : 'lost');
      return c.redirect('/', 303);
    })
    .post('/webhooks', async (c) => {
      books.holdsWebhooks = (await formIn(c, z.object({ hold: z.stringbool() }))).hold;
      return c.redirect('/', 303);
    })
    .post('/events/:id', (c) => {
      const event = books.events.find(({ id }) => id === c.req.param('id')) ?? missing('event', c.req.param('id'));
      event.state = 'due';
      return c.redirect('/', 303);
    });
}
