import { expect, test } from 'vitest';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  inSeconds,
  mailTo,
  ok,
  partnerKey,
  registered,
  registeredInTurn,
  stack,
  staff,
  unique,
} from '../support/stack.ts';
import { dashboardAt, pay } from '../support/stand-in.ts';

const price = { amount: 10_000, currency: 'EUR', taxPercent: 19, methods: ['card', 'invoice'] };
const billing = { name: 'Acme Ltd', address: '1 High Street\nLeeds' };
const stripe = dashboardAt(stack.stripeUrl);

const checkout = async ({ path, token }) => (await ok(call('POST', `${path}/checkout`, { key: token }))).url;
const accountBecomes = ({ path }, expected) =>
  eventually(async () => expect(await ok(staff('GET', `${path}/account`))).toMatchObject(expected));

async function rowsOf(path, mark) {
  const file = await ok(staff('GET', path, undefined, { accept: 'text/csv' }));
  return file.split('\r\n').filter((row) => row.includes(mark));
}

test.concurrent("a bank debit, a refund in Stripe's dashboard and a dispute each arrive by their webhook", async () => {
  const ada = await registered(await anOffering({ price }));
  const url = await checkout(ada);
  await pay(url, 'delayed');
  await ada.becomes({ status: 'reserved', payment: { status: 'processing' } });
  await pay(url);
  await ada.becomes('confirmed');

  await stripe.act(url, 'refund', { amount: 2500 });
  await stripe.act(url, 'dispute');
  await accountBecomes(ada, { refunds: [{ by: 'stripe', amount: 2500 }], due: 0, needs: ['disputed'] });
  await stripe.act(url, 'win-dispute');
  await accountBecomes(ada, { needs: [] });
});

test.concurrent('a group pays once, and calling the offering off refunds each of its seats', async () => {
  const offering = await anOffering({ price, capacity: 2 });
  const body = { contact: aStudent(), students: [{ name: 'Bea' }, { name: 'Cy' }] };
  const { token, registrations } = await ok(call('POST', `${offering.path}/bookings`, { body }));
  const [{ confirmationNumber }] = registrations;
  const group = { token, path: `/v1/registrations/${confirmationNumber}` };
  await pay(await checkout(group));
  await accountBecomes(group, { invoices: [{ amount: 20_000 }] });

  await ok(staff('POST', `${offering.path}/cancellation`));
  await eventually(async () =>
    expect(await stripe.moneyOf(confirmationNumber)).toEqual({ paid: 20_000, refunded: 20_000 }),
  );
});

test.concurrent("a discounted invoice is reminded of, and is in the accountant's files beside a partner's seat", async () => {
  const offering = await anOffering({ price, capacity: 2 });
  const discountCode = unique('Tenth');
  await ok(staff('PUT', `/v1/discount-codes/${discountCode}`, { percent: 10, uses: 1 }));
  const di = await registered(offering, { ...aStudent(), method: 'invoice', billing, discountCode });
  await registered(offering, aStudent(), { key: await partnerKey('reseller') });
  await mailTo(di.email, /^Invoice/);

  await ok(staff('POST', `${di.path}/payments`, { amount: 4000 }));
  await ok(staff('POST', `${di.path}/reminders`));
  const reminder = await mailTo(di.email, /reminder/i);
  expect([reminder.text, reminder.attachments.length]).toEqual([expect.stringContaining('€50.00'), 1]);

  const endsIn = (figures) => [expect.stringMatching(`,EUR,${figures}$`)];
  await eventually(async () => {
    expect(await rowsOf('/v1/books', offering.code)).toEqual(endsIn('190.00,40.00,0.00,150.00'));
    expect(await rowsOf('/v1/books/partners?partner=reseller', offering.code)).toEqual(endsIn('100.00,0.00,0.00'));
    expect(await rowsOf('/v1/invoices', di.confirmationNumber)).toEqual(endsIn('75.63,14.37,90.00'));
  });
});

test.concurrent('of eight who use a code at once, as many get it as it has uses', async () => {
  const offerings = [await anOffering({ price, capacity: 8 }), await anOffering({ price, capacity: 8 })];
  const discountCode = unique('Three');
  await ok(staff('PUT', `/v1/discount-codes/${discountCode}`, { percent: 50, uses: 3 }));
  const apply = (_, at) =>
    call('POST', `${offerings[at % 2].path}/registrations`, { body: { ...aStudent(), method: 'card', discountCode } });

  const answers = await Promise.all(Array.from({ length: 8 }, apply));

  const outcomes = answers.map(({ status, body }) => (status < 300 ? 'taken' : body.errors[0].message));
  expect(outcomes.sort()).toEqual([...Array(5).fill('This code has been used up'), ...Array(3).fill('taken')]);
  expect(await ok(staff('GET', `/v1/discount-codes/${discountCode}`))).toMatchObject({ used: 3 });
});

test.concurrent('whoever is moved up is mailed a link to pay, and gets the difference back on a move', async () => {
  const dear = await anOffering({ price });
  const cheap = await anOffering({ course: dear.course, price: { ...price, amount: 7000 } });
  const [leaver, waiter] = await registeredInTurn(dear, 2);
  expect(waiter).toMatchObject({ status: 'waitlisted', payment: { due: 0 } });

  await leaver.cancel();
  expect((await mailTo(waiter.email, /reserved/)).text).toContain(waiter.token);
  await pay(await checkout(waiter));
  await waiter.becomes('confirmed');

  await ok(call('POST', `${waiter.path}/move`, { key: waiter.token, body: { offering: cheap.code } }));
  await eventually(async () =>
    expect(await stripe.moneyOf(waiter.confirmationNumber)).toEqual({ paid: 10_000, refunded: 3000 }),
  );
});

test.concurrent('an early price is kept, staff refund a part of it, and that counts against the cancellation fee', async () => {
  const early = { amount: 8000, until: inSeconds(3600) };
  const offering = await anOffering({ price: { ...price, early, cancellationFee: 1000 } });
  const eve = await registered(offering);
  await offering.edit({ price });
  await pay(await checkout(eve));
  await mailTo(eve.email, /^Invoice/);
  const moneyBecomes = (refunded) =>
    eventually(async () => expect(await stripe.moneyOf(eve.confirmationNumber)).toEqual({ paid: 8000, refunded }));

  expect((await staff('POST', `${eve.path}/refunds`, { amount: 8001 })).status).toBe(422);
  await ok(staff('POST', `${eve.path}/refunds`, { amount: 500 }));
  await moneyBecomes(500);
  await mailTo(eve.email, /^Credit note/);
  await eve.cancel();
  await moneyBecomes(7500);
});
