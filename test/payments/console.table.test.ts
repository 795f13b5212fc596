import { CreateBucketCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { expect, test } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { getRegistration } from '../../shared/booking/registration-rows.ts';
import { startCheckout } from '../../shared/payments/checkout.ts';
import { invoiceFile } from '../../shared/payments/messages.ts';
import { settleAccount } from '../../shared/payments/settle-account.ts';
import { DAY, plusSeconds } from '../../shared/platform/values/fields.ts';
import { openConsole } from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup } from '../support/browser/harness.ts';
import { fakeCards } from '../support/fake-cards.ts';
import { formValues } from '../support/form-values.ts';
import { ownConsole, servedConsole } from '../support/own-console.ts';
import { BILLING, PRICE } from '../support/own-till.ts';
import { ok, stack } from '../support/stack.ts';

async function office(open = ownConsole) {
  const own = await open({ settings: { PAYMENTS: 'cards' } });
  await own.course('SQL', { title: 'SQL' });
  await own.offering('RUN', { course: 'SQL', capacity: 9, price: { ...PRICE, cancellationFee: 1500 } });
  const stripe = fakeCards();
  const cashier = { store: own.store, cards: async () => stripe.port, keepYears: 10, organisation: 'Northlight' };
  const listen = (account) => settleAccount(cashier, { account }, own.origin('system'));
  return {
    ...own,
    stripe,
    cashier,
    listen,
    /** Sends the form of this page with these changes. */
    send: async (path, changes = {}) => own.post(path, { ...formValues((await own.get(path)).html), ...changes }),
    async invoiced(name, daysAgo = 0) {
      own.clock.now = plusSeconds(new Date().toISOString(), -daysAgo * DAY);
      const body = { name, email: `${name.length}@example.com`, method: 'invoice', billing: { ...BILLING, name } };
      const { confirmationNumber } = await ok(own.staff('POST', '/v1/offerings/RUN/registrations', body));
      await listen(confirmationNumber);
      own.clock.now = new Date().toISOString();
      return confirmationNumber;
    },
  };
}

test('with payments off, the console has no word about money', async () => {
  const own = await ownConsole();
  for (const path of ['', '/new-offering']) expect((await own.get(path)).html).not.toMatch(/Money|Price/);
  expect((await own.get('/money')).status).toBe(404);
});

test('the office finds an overdue invoice, reminds once, records it in parts, cancels and pays back', async () => {
  const own = await office();
  await own.invoiced('Not Yet Ltd');
  const number = await own.invoiced('Acme', 20);
  const booking = `/money/bookings/${number}`;
  expect((await own.get('')).text).toContain('1 invoice is overdue');
  expect((await own.get('/money')).text).toContain('Invoices go out without your address and bank details');
  expect((await own.send('/money/reminders')).text).toContain('1 reminder is on the way');
  expect((await own.get('/money/reminders')).text).toContain('Nobody is due for a reminder');
  expect((await own.get('/money/find?invoice=inv-000002')).path).toBe(booking);
  expect((await own.get('/money/find?invoice=2')).text).toContain('No invoice has this number');

  expect((await own.send(`${booking}/transfer`, { amount: '1,000' })).text).toContain('an amount such as 1200.00');
  const twice = { ...formValues((await own.get(`${booking}/transfer`)).html), amount: '40,5' };
  for (const _ of [1, 2]) expect((await own.post(`${booking}/transfer`, twice)).text).toContain('€59.50 is still due');
  expect((await own.get('/offerings/RUN')).text).toContain('€59.50 due');
  expect((await own.send(`${booking}/transfer`)).text).toContain('Nothing more is due');

  const removal = `/students/${number}/remove`;
  expect((await own.get(removal)).text).toContain(
    '€15.00 of the price is still charged. €85.00 is for you to pay back',
  );
  await own.send(removal, { fee: '10' });
  await own.listen(number);
  expect((await own.get('/money/needs')).text).toMatch(/Acme .*Money is to be paid back .*€90.00/);
  expect((await own.send(`${booking}/refund`, { amount: '100.01' })).text).toContain('Must be at most €100.00');
  expect((await own.send(`${booking}/refund`)).text).toContain('€90.00 is recorded as paid back');
  expect((await own.get('/money/needs')).text).toContain('Nothing needs you');
  expect((await own.get('/money/books')).text).toContain(
    'Charged €110.00 Taken €100.00 Refunded €90.00 Still due €100.00',
  );
});

test('the office refunds to a card, once for a double click, and never more than was paid', async () => {
  const own = await office();
  const number = await own.invoiced('Acme');
  const { value } = await getRegistration(own.store.table, number);
  own.stripe.pay((await startCheckout(own.cashier, value, { token: value.token }, '', own.origin())).url);
  await own.listen(number);
  const refund = `/money/bookings/${number}/refund`;
  const twice = { ...formValues((await own.get(refund)).html), amount: '30', via: 'card' };
  for (const _ of [1, 2])
    expect((await own.post(refund, twice)).text).toContain('€30.00 is on its way back to the card');
  await own.listen(number);
  expect(own.stripe.held()).toBe(7000);
  expect((await own.send(refund, { amount: '70.01', via: 'card' })).text).toContain('Must be at most €70.00');
});

test('a correction that touches nothing issues nothing, and a mistaken payment can be taken back', async () => {
  const own = await office();
  const number = await own.invoiced('Acme');
  const booking = `/money/bookings/${number}`;
  for (const change of [{}, { 'billing.reference': 'PO-8' }]) {
    await own.send(`${booking}/correct`, change);
    await own.listen(number);
  }
  expect((await own.get(booking)).text.match(/INV-\d+/g)).toEqual(['INV-000001', 'INV-000002', 'INV-000003']);
  const [takeBack] = /\/take-back\?id=[\w-]+/.exec((await own.send(`${booking}/transfer`)).html);
  expect((await own.send(booking + takeBack)).text).toContain('Due €100.00');
});

test('the office downloads an invoice, and the files for the accountant', async () => {
  const own = await office();
  await own.invoiced('Acme');
  const s3 = new S3Client({ ...emulatorClientConfig(stack.awsEndpoint), forcePathStyle: true });
  await s3.send(new CreateBucketCommand({ Bucket: own.name }));
  expect((await own.get('/money/invoices/INV-000001')).text).toContain('This PDF is being drawn');
  await s3.send(new PutObjectCommand({ Bucket: own.name, Key: invoiceFile('INV-000001'), Body: '%PDF 1' }));
  expect((await own.get('/money/invoices/INV-000001')).html).toBe('%PDF 1');
  expect((await own.get('/money/books.csv')).html).toContain('EUR,100.00,0.00,0.00,100.00');
  expect((await own.get('/money/invoices.csv?separator=semicolon')).html).toContain('"84,03";"15,97";"100,00"');
  expect((await own.get('/money/books?from=soon')).text).toContain('First month: Must be a month');
});

test('moving and erasing say what they do to the money', async () => {
  const own = await office();
  await own.offering('DEAR', { course: 'SQL', price: { ...PRICE, amount: 13_000 } });
  const move = `/students/${await own.invoiced('Acme')}/move`;
  expect((await own.get(move)).text).toContain('€30.00 more');
  expect((await own.send(move, { offering: 'DEAR' })).text).toContain('€130.00 is due');
  expect((await own.get('/erase?email=4@example.com')).text).toContain('Invoices that were issued stay');
});

test('the offering form takes a price in whole units, and trainers', async () => {
  const own = await office();
  await ok(own.staff('PUT', '/v1/staff/tess@example.com', { name: 'Tess', role: 'trainer' }));
  const read = () => ok(own.staff('GET', '/v1/offerings/RUN'));
  const edit = (changes) => own.send('/offerings/RUN/edit', changes);
  const refused = await edit({ 'price.early.amount': '200', 'price.early.until': '2041-01-01T00:00' });
  expect(refused.text).toContain('Early price: Must not be more than the price');

  await edit({
    ...{ 'price.amount': '12,34', 'price.currency': 'kwd', 'price.taxPercent': '7,5', 'price.cancellationFee': '1' },
    ...{ 'price.early.amount': '10', 'price.early.until': '2041-01-01T00:00', 'trainers.tess%40example.com': 'true' },
  });
  const saved = await read();
  expect(saved).toMatchObject({
    price: { amount: 12_340, currency: 'KWD', taxPercent: 7.5, cancellationFee: 1000, early: { amount: 10_000 } },
    trainers: ['tess@example.com'],
  });
  await edit();
  expect(await read()).toEqual(saved);
  expect((await own.get('/offerings/RUN/call-off')).text).toContain('refunded in full');
  await edit({ 'price.amount': '' });
  expect(await read()).not.toHaveProperty('price');
});

test('the office makes a discount code, and adds students with it, by invoice or free of charge', async () => {
  const own = await office();
  const code = { code: 'SPRING', amount: '25', currency: 'eur', uses: '2' };
  await own.send('/money/new-code', code);
  expect((await own.send('/money/new-code', code)).text).toContain('Code: Is already in use');
  const add = (name, more) => own.send('/offerings/RUN/add', { name, ...more });
  expect((await add('Ada', { method: 'invoice' })).text).toMatch(/Name on the invoice: .*Billing address: /);
  await add('Ada', { discountCode: 'spring' });
  expect((await add('Ben', { method: 'free' })).text).toMatch(/Ada .*€75.00 due .*Ben .*Confirmed Free/);
  expect((await own.get('/money/codes')).text).toMatch(/SPRING €25.00 .*1 of 2/);
  expect((await own.send('/money/codes/SPRING/remove')).text).toContain('There is no discount code yet');
});

test.each(['viewer', 'trainer'])('a %s is kept from the money', async (role) => {
  const own = await office();
  const number = await own.invoiced('Acme');
  const { key } = await ok(own.staff('POST', '/v1/keys', { name: role, role }));
  const paths = ['books', 'accounts', 'invoices', `registrations/${number}/invoices`];
  for (const path of paths) expect((await own.staff('GET', `/v1/${path}`, undefined, key)).status).toBe(403);
  expect((await (await own.signedIn(key)).get('/money')).status).toBe(403);
});

describeInBrowser('the pages for money', () => {
  test('are accessible, fit a phone, and show names as text', async () => {
    const own = await office(servedConsole);
    const number = await own.invoiced(markup, 20);
    const page = await openConsole('/money', own.key, own.url);
    await expectAccessible(page);
    for (const path of [`/bookings/${number}`, `/bookings/${number}/correct`, '/books']) {
      expect((await page.goto(`${own.url}/console/money${path}`)).status()).toBe(200);
      await expectAccessible(page);
    }
  });
});
