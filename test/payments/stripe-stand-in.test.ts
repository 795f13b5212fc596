import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkStripe } from '../../cli/commands/doctor-stripe.ts';
import { listen } from '../../cli/local/ports.ts';
import { startStandIn } from '../../cli/local/stripe/stand-in.ts';
import { keysIn } from '../../shared/payments/cards.ts';
import { openCards } from '../../shared/payments/stripe-cards.ts';
import { dashboardAt, pay } from '../support/stand-in.ts';
import { scratchFolder } from '../system/cli/scratch.ts';

afterEach(() => vi.useRealTimers());

/** The stand-in, with a webhook that answers `site.status`. */
async function started(home = scratchFolder()) {
  const site = { status: 204, heard: [] };
  const server = createServer(async (request, response) => {
    const body = Buffer.from(await text(request));
    if (site.status === 204) site.heard.push(await cards.eventIn(body, request.headers['stripe-signature']));
    response.writeHead(site.status).end();
  });
  site.url = `http://127.0.0.1:${await listen(server, 0)}`;
  const standIn = await startStandIn(home, `${site.url}/v1/stripe-events`);
  const cards = openCards(async () => standIn.keys);
  onTestFinished(async () => {
    await standIn.stop();
    await once(server.close(), 'close');
  });
  const open = (name = 'Queues') =>
    cards.open({
      account: 'A',
      currency: 'EUR',
      items: [{ name, amount: 5000 }],
      returnUrl: `${site.url}/back`,
      expiresAt: new Date(Date.now() + 3_600_000).toISOString(),
    });
  return { ...standIn, home, site, cards, open };
}

test('the page shows what is to be paid as text, and paying leads back and sends a signed event', async () => {
  const { open, site } = await started();
  const { url } = await open('<b>Queues</b>');
  expect(await (await fetch(url)).text()).toMatch(/&lt;b&gt;Queues.*Pay €50\.00/s);
  expect(await pay(url, 'perhaps')).toBe(400);
  const answer = await fetch(url, { method: 'POST', body: new URLSearchParams('outcome=paid'), redirect: 'manual' });
  expect(answer.headers.get('location')).toBe(`${site.url}/back`);
  await vi.waitFor(() => expect(site.heard).toMatchObject([{ type: 'checkout.session.completed', account: 'A' }]));
  expect(await pay(url)).toBe(400);
});

test('a restart keeps the address, the payments, the idempotency keys and the events that were not taken', async () => {
  const first = await started();
  first.site.status = 503;
  const { url, session } = await first.open();
  await pay(url);
  const order = { id: 'one', payment: (await first.cards.read(session)).payment, amount: 1000, currency: 'EUR' };
  const refund = await first.cards.refund(order);
  await first.stop();

  const second = await started(first.home);
  expect([second.url, await second.cards.refund(order)]).toEqual([first.url, refund]);
  await expect(second.cards.refund({ ...order, amount: 2000 })).rejects.toThrow('other parameters');
  expect(await second.cards.refund({ ...order, id: 'two', amount: 4001 })).toMatchObject({
    state: 'failed',
    failure: 'amount_too_large',
  });
  await vi.waitFor(() => expect(second.site.heard).toHaveLength(3));
});

test('a session expires at its time', async () => {
  const { open, cards } = await started();
  const { url, session } = await open();
  vi.setSystemTime(Date.now() + 3_600_000);
  expect([await pay(url), await cards.read(session)]).toEqual([400, { state: 'expired' }]);
});

describe('doctor', () => {
  const lines = async (...input) =>
    (await checkStripe(...input)).map(({ status, name, detail }) => `${status} ${name}: ${detail}`);

  test('accepts the local setup, and refuses a stand-in behind a real site', async () => {
    const { keys, site } = await started();
    expect(await lines(keys, site.url, true)).toEqual(Array(3).fill(expect.stringMatching(/^ok/)));
    expect((await lines(keys, site.url, false))[1]).toMatch(/^fail Stripe mode.*Remove apiUrl/);
  });

  test.each([
    [{ secretKey: 'sk_test_other' }, '', /^fail Stripe key: Stripe refuses it/],
    [{ webhookSecret: 'generated' }, '', /^fail Stripe webhook.*whsec_/],
    [{}, '/elsewhere', /^fail Stripe webhook: Stripe has no enabled endpoint at .*\/elsewhere\/v1\/stripe-events/],
  ])('names what is wrong with %j %s', async (change, path, line) => {
    const { keys, site } = await started();
    expect((await lines({ ...keys, ...change }, site.url + path, true)).at(-1)).toMatch(line);
  });

  test('warns of events that do not get through', async () => {
    const { keys, site, open, url } = await started();
    await dashboardAt(url).holdWebhooks(true);
    await pay((await open()).url);
    vi.setSystemTime(Date.now() + 120_000);
    expect((await lines(keys, site.url, true)).at(-1)).toMatch(/^warn Stripe webhook: 1 event/);
  });

  test.each(['{"secretKey":"","webhookSecret":"generated"}', 'sk_live_alone', '{"secretKey":"pk_live_1"}'])(
    'takes %s for a secret that is not filled in',
    (secret) => expect(keysIn(secret)).toBeUndefined(),
  );
});
