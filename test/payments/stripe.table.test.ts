/** The real adapter and the real SDK, against the stand-in. */
import Stripe from 'stripe';
import { expect, onTestFinished, test } from 'vitest';
import { startStandIn } from '../../cli/local/stripe/stand-in.ts';
import { openCards } from '../../shared/payments/stripe-cards.ts';
import { ownTill } from '../support/own-till.ts';
import { inSeconds } from '../support/stack.ts';
import { dashboardAt, pay } from '../support/stand-in.ts';
import { scratchFolder } from '../system/cli/scratch.ts';

/** Webhooks are held, and the test hands them to the route. `hooks.after` runs when a call has taken effect. */
async function withStripe(fields, price) {
  const standIn = await startStandIn(scratchFolder(), 'unused');
  onTestFinished(standIn.stop);
  const dashboard = dashboardAt(standIn.url);
  await dashboard.holdWebhooks(true);
  const real = openCards(async () => standIn.keys);
  // The table's clock is years ahead of the stand-in's.
  const cards = { ...real, open: (order) => real.open({ ...order, expiresAt: inSeconds(3600) }) };
  const hooks = { after: async (_name) => {} };
  const watched = Object.entries(cards).map(([name, call]) => [
    name,
    async (...input) => {
      const result = await call(...input);
      await hooks.after(name);
      return result;
    },
  ]);
  const run = await ownTill(fields, price);
  run.cashier.cards = async () => Object.fromEntries(watched);

  const post = ({ payload }, signing) =>
    run.call('POST', '/stripe-events', JSON.parse(payload), undefined, {
      'stripe-signature': Stripe.webhooks.generateTestHeaderString({
        payload,
        secret: standIn.keys.webhookSecret,
        ...signing,
      }),
    });
  return {
    ...run,
    dashboard,
    hooks,
    post,
    money: ({ payment }) => dashboard.moneyOf(payment.account),
    account: ({ path }) => run.staff('GET', `${path}/account`),
    async hearLatest(url) {
      expect((await post((await dashboard.eventsOf(url)).at(-1))).http).toBe(204);
      await run.work();
    },
    async atCheckout(who) {
      const student = await run.enrol(who);
      return { ...student, url: (await run.checkout(student)).url };
    },
  };
}

test.each([
  ['EUR', 10_000, 10_000],
  ['JPY', 12_000, 12_000],
  ['KWD', 30_500, 30_500],
  ['ISK', 15_000, 1_500_000],
])('%s is taken and refunded in the units that Stripe counts in', async (currency, amount, atStripe) => {
  const run = await withStripe({}, { currency, amount });
  const ada = await run.atCheckout('Ada');
  await pay(ada.url);
  await run.hearLatest(ada.url);
  expect(await run.read(ada)).toMatchObject({ status: 'confirmed', payment: { paid: amount } });
  await run.call('DELETE', ada.path, undefined, ada.token);
  await run.work();
  expect((await run.read(ada)).payment).toMatchObject({ status: 'refunded', refunded: amount });
  expect(await run.money(ada)).toEqual({ paid: atStripe, refunded: atStripe });
});

test('a price that Stripe will not take is refused with its reason', async () => {
  const run = await withStripe({}, { amount: 100_000_000 });
  expect(await run.checkout(await run.enrol('Ada'))).toMatchObject({
    http: 409,
    detail: expect.stringContaining('Stripe cannot take this payment: Invalid line_items'),
  });
});

test('an event with another key’s signature, or an old one, is refused', async () => {
  const run = await withStripe();
  const ada = await run.atCheckout('Ada');
  await pay(ada.url);
  const [event] = await run.dashboard.eventsOf(ada.url);
  for (const signing of [{ secret: 'whsec_other' }, { timestamp: Math.floor(Date.now() / 1000) - 600 }])
    expect((await run.post(event, signing)).code).toBe('bad-signature');
});

test('a declined card can try again, and a debit that fails can be paid anew', async () => {
  const run = await withStripe();
  const ada = await run.atCheckout('Ada');
  expect(await pay(ada.url, 'failed')).toBe(200);
  await run.webhook(ada);
  expect((await run.checkout(ada)).url).toBe(ada.url);

  const standings = [];
  const step = async (url, outcome) => {
    await pay(url, outcome);
    await run.hearLatest(url);
    const { status, payment } = await run.read(ada);
    standings.push(`${status} ${payment.status}`);
  };
  for (const outcome of ['delayed', 'failed']) await step(ada.url, outcome);
  const { url } = await run.checkout(ada);
  for (const outcome of ['delayed', 'paid']) await step(url, outcome);
  expect(standings).toEqual(['reserved processing', 'reserved due', 'reserved processing', 'confirmed paid']);
});

test('refunds and disputes from the dashboard show up, and so does a refund that fails later', async () => {
  const run = await withStripe();
  const ada = await run.atCheckout('Ada');
  await pay(ada.url);
  await run.hearLatest(ada.url);
  const after = async (action, more) => {
    await run.dashboard.act(ada.url, action, more);
    await run.hearLatest(ada.url);
    const { lines, needs } = await run.account(ada);
    expect(lines[0].refunded).toBe((await run.money(ada)).refunded);
    return [lines[0].refunded, ...needs];
  };
  expect(await after('refund', { amount: 2500 })).toEqual([2500]);
  expect(await after('dispute')).toEqual([2500, 'disputed']);
  expect(await after('win-dispute')).toEqual([2500]);
  expect(await after('fail-refund')).toEqual([0, 'refund-failed']);
  expect(await after('dispute')).toContain('disputed');
  expect(await after('lose-dispute')).toEqual([10_000]);
});

test('with their webhooks lost, the sweep finds a refund, a refund that fails and a dispute', async () => {
  const run = await withStripe({ capacity: 3 });
  // Stripe dates its events by the real time.
  run.clock.now = inSeconds(-600);
  const students = [await run.atCheckout('Ada'), await run.atCheckout('Ben'), await run.atCheckout('Cy')];
  const [ada, ben, cy] = students;
  for (const student of students) {
    await pay(student.url);
    await run.webhook(student);
  }
  await run.staff('POST', `${ben.path}/refunds`, { amount: 1000 });
  await run.work();
  const cards = await run.cashier.cards();
  expect(await cards.returnedSince(run.clock.now)).toEqual([]);

  await run.dashboard.act(ada.url, 'refund', { amount: 2500 });
  await run.dashboard.act(ben.url, 'fail-refund');
  await run.dashboard.act(cy.url, 'dispute');
  run.pass(10);
  await run.sweep();

  const accounts = await Promise.all(students.map(run.account));
  expect(accounts.map(({ lines, needs }) => [lines[0].refunded, ...needs])).toEqual([
    [2500],
    [0, 'refund-failed'],
    [0, 'disputed'],
  ]);
  expect(await cards.returnedSince(inSeconds(60))).toEqual([]);
});

test('a refund’s id is its idempotency key for one payment only, as stages can share a Stripe account', async () => {
  const run = await withStripe({ capacity: 2 });
  const students = [await run.atCheckout('Ada'), await run.atCheckout('Ben')];
  const cards = await run.cashier.cards();
  for (const student of students) {
    await pay(student.url);
    const { payment } = await cards.read(student.url.split('/').at(-1));
    for (const id of ['same', 'same', 'other']) await cards.refund({ id, payment, amount: 1000, currency: 'EUR' });
    expect((await run.money(student)).refunded).toBe(2000);
  }
});

test.each([
  ['just before its session is expired, and is refunded', true, { paid: 10_000, refunded: 10_000 }],
  ['just after, and is not taken', false, { paid: 0, refunded: 0 }],
])('a payment for a seat that has passed on lands %s', async (_, isFirst, money) => {
  const run = await withStripe();
  const ada = await run.atCheckout('Ada');
  const ben = await run.enrol('Ben');
  await run.mail();
  await run.work();
  run.pass(30);
  await run.settle();
  if (isFirst) await pay(ada.url);
  run.hooks.after = async (name) => {
    if (name === 'expire') expect(await pay(ada.url)).toBe(400);
  };
  await run.work();
  expect([(await run.read(ada)).status, (await run.read(ben)).status]).toEqual(['expired', 'reserved']);
  expect(await run.money(ada)).toEqual(money);
});

test('after a crash behind any one call to Stripe, the next try ends with the same money', async () => {
  const run = await withStripe({ capacity: 50 });
  const crashes = [];
  const again = (work) => work().catch((error) => (error.message === 'Crashed' ? work() : Promise.reject(error)));
  for (let fatal = 1; crashes.length === fatal - 1; fatal += 1) {
    let calls = 0;
    run.hooks.after = async (name) => {
      if (++calls !== fatal) return;
      crashes.push(name);
      throw new Error('Crashed');
    };
    const checkout = async (student) => (await run.checkout(student)).url ?? (await run.checkout(student)).url;
    const [payer, leaver] = [await run.enrol(`Payer${fatal}`), await run.enrol(`Leaver${fatal}`)];
    await pay(await checkout(payer));
    await again(() => run.webhook(payer));
    // A part, because Stripe would refuse a second refund of the whole by itself.
    await run.staff('POST', `${payer.path}/refunds`, { amount: 3000 });
    await again(() => run.webhook(payer));
    const abandoned = await checkout(leaver);
    await run.call('DELETE', leaver.path, undefined, leaver.token);
    await again(() => run.webhook(leaver));

    const money = { paid: 10_000, refunded: 3000 };
    expect([await run.read(payer), await run.money(payer), await pay(abandoned)], `call ${fatal}`).toMatchObject([
      { status: 'confirmed', payment: money },
      money,
      400,
    ]);
  }
  expect(new Set(crashes)).toEqual(new Set(['open', 'read', 'expire', 'returnsOn', 'refund']));
});
