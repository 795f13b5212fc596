import { expect, test } from 'vitest';
import { register } from '../../shared/booking/register.ts';
import { registrationKey } from '../../shared/booking/registration-rows.ts';
import { invoiceKey, invoiceRows } from '../../shared/payments/invoices.ts';
import { remove } from '../../shared/platform/store/table.ts';
import { BILLING, ownTill, PRICE } from '../support/own-till.ts';

const byInvoice = { method: 'invoice', billing: BILLING };
const A_MONTH = 31 * 24 * 60;

const booksOf = async (run, query = '') =>
  (await run.staff('GET', `/books${query}`)).items.map(({ month, offering, charged, taken, refunded, due }) =>
    [month, offering, charged, taken, refunded, due].join(' '),
  );

test('the books put each amount in its month and offering, and leave out an unpaid checkout', async () => {
  const run = await ownTill({ capacity: 5 });
  await run.offering('CHEAP', { price: { ...PRICE, amount: 8000 } });
  const [ada, ben] = [await run.paid('Ada'), await run.enrol('Ben', 'RUN', byInvoice)];
  await run.checkout(await run.enrol('Cleo'));
  await run.work();
  expect(await booksOf(run)).toEqual(['2041-01 RUN 20000 10000 0 10000']);
  expect((await run.staff('GET', '/accounts')).items).toMatchObject([{ payer: 'Acme Ltd' }]);

  run.pass(A_MONTH);
  await run.staff('POST', `${ben.path}/payments`, { amount: 4000 });
  await run.staff('POST', `${ada.path}/move`, { offering: 'CHEAP' });
  await run.work();
  expect(await booksOf(run)).toEqual([
    '2041-01 RUN 20000 10000 0 6000',
    '2041-02 CHEAP 8000 10000 2000 0',
    '2041-02 RUN -10000 -6000 0 0',
  ]);
  expect(await booksOf(run, '?from=2041-02')).toHaveLength(2);
  for (const query of ['from=2041-03', 'from=2039-02', 'to=soon'])
    expect((await run.staff('GET', `/books?${query}`)).http).toBe(422);
});

test("the accountant's files have each currency's decimals, and text stays text", async () => {
  const run = await ownTill();
  await run.staff('PUT', '/courses/SQS', { title: '=1+1' });
  await run.offering('TOKYO', { price: { ...PRICE, amount: 9999, currency: 'JPY', taxPercent: 10 } });
  await run.offering('KUWAIT', { price: { ...PRICE, amount: 12_340, currency: 'KWD', taxPercent: 7.5 } });
  const billing = { name: '@Acme', address: 'Leeds' };
  const students = [];
  for (const code of ['RUN', 'TOKYO', 'KUWAIT']) {
    students.push(await run.enrol('Ada', code, { ...byInvoice, billing }));
    await run.work();
  }
  await run.staff('PATCH', `${students[0].path}/charge`, { amount: 8810 });
  await run.work();

  expect(await run.csv('/books')).toEqual([
    'year,month,offering,title,starts,currency,charged,taken,refunded,due',
    "2041,1,KUWAIT,'=1+1,2041-07-01,KWD,12.340,0.000,0.000,12.340",
    "2041,1,RUN,'=1+1,2041-07-01,EUR,88.10,0.00,0.00,88.10",
    "2041,1,TOKYO,'=1+1,2041-07-01,JPY,9999,0,0,9999",
  ]);
  const rows = (await run.csv('/invoices?separator=semicolon')).slice(1);
  expect(rows.map((row) => row.replaceAll('"', '').split(';').slice(6).join(' '))).toEqual([
    "'@Acme   19 EUR 84,03 15,97 100,00",
    "'@Acme   10 JPY 9090 909 9999",
    "'@Acme   7,5 KWD 11,479 0,861 12,340",
    "'@Acme   19 EUR -10,00 -1,90 -11,90",
  ]);
  expect(await run.staff('GET', '/invoices/inv-000004')).toMatchObject({
    account: students[0].confirmationNumber,
    corrects: 'INV-000001',
  });
});

test("a partner's month has its own bookings, a later cancellation is a minus, and its students are not asked for money", async () => {
  const run = await ownTill({ capacity: 5 });
  const book = (partner, name) =>
    register(
      run.store,
      'RUN',
      { student: { name, email: `${name}@example.com` } },
      { ...run.origin(`partner:${partner}`), reply: { partner, requestId: name } },
    );
  const { confirmationNumber: ada } = await book('reseller', 'Ada');
  await book('other', 'Ben');
  await run.enrol('Cleo', 'RUN', byInvoice);
  await run.work();
  expect((await run.staff('POST', `/registrations/${ada}/reminders`)).detail).toContain('reseller pays');
  run.pass(A_MONTH);
  await run.staff('DELETE', `/registrations/${ada}`);
  await run.work();

  const month = async (which) => (await run.csv(`/books/partners?partner=reseller&month=${which}`)).slice(1);
  expect([await month('2041-01'), await month('2041-02')]).toEqual([
    [`reseller,${ada},Ada,RUN,Queues,2041-07-01,EUR,100.00,0.00,0.00`],
    [`reseller,${ada},Ada,RUN,Queues,2041-07-01,EUR,-100.00,0.00,0.00`],
  ]);
  expect((await run.staff('GET', '/books/partners?month=2041-01')).items).toHaveLength(2);
});

test("an erased student of a group can be let off and paid back through the booking's first number", async () => {
  const run = await ownTill({ capacity: 2 });
  await run.staff('PUT', '/organisation', { languages: ['en', 'de'] });
  const { registrations } = await run.call('POST', '/offerings/RUN/bookings', {
    contact: { name: 'Pat', email: 'pat@example.com' },
    students: [{ name: 'Ben' }, { name: 'Cleo' }],
    language: 'de',
    ...byInvoice,
  });
  const [first, student] = registrations.map(({ confirmationNumber }) => confirmationNumber);
  const path = `/registrations/${first}`;
  await run.staff('POST', `${path}/payments`, { amount: 20_000 });
  await run.work();
  await run.store.table.commit([remove(registrationKey(student))]);

  expect((await run.staff('PATCH', `${path}/charge`, { student, amount: 10_001 })).code).toBe('wrong-status');
  await run.staff('PATCH', `${path}/charge`, { student, amount: 2500 });
  await run.work();
  expect(await run.documents({ path })).toEqual(['INV-000001 invoice 20000', 'INV-000002 credit-note 7500']);
  expect((await run.store.table.get(invoiceRows, invoiceKey('INV-000002'))).value.language).toBe('de');
  expect(await run.staff('GET', `${path}/account`)).toMatchObject({ needs: ['pay-back'], owedBack: 7500 });
  expect(await run.staff('POST', `${path}/refunds`, { student, amount: 7500 })).toMatchObject({ needs: [], due: 0 });
});

test('a disputed payment is not to be paid back until the bank has decided', async () => {
  const run = await ownTill();
  const ada = await run.paid('Ada');
  run.stripe.disputes.push({ id: 'dp_1', payment: 'pi_cs_0', amount: 10_000, state: 'open' });
  await run.staff('DELETE', ada.path);
  await run.work();
  expect([(await run.staff('GET', `${ada.path}/account`)).needs, run.stripe.held()]).toEqual([['disputed'], 10_000]);
  run.stripe.disputes[0].state = 'won';
  await run.webhook(ada);
  expect([(await run.staff('GET', `${ada.path}/account`)).needs, run.stripe.held()]).toEqual([[], 0]);
});

test('what a group has transferred for someone who cancels first pays for the others', async () => {
  const run = await ownTill({ capacity: 2 });
  const { registrations } = await run.call('POST', '/offerings/RUN/bookings', {
    contact: { name: 'Pat', email: 'pat@example.com' },
    students: [{ name: 'Ben' }, { name: 'Cleo' }],
    ...byInvoice,
  });
  const [ben, cleo] = registrations.map(({ confirmationNumber }) => `/registrations/${confirmationNumber}`);
  await run.staff('POST', `${ben}/payments`, { amount: 12_000 });
  await run.staff('DELETE', ben);
  await run.work();
  expect(await run.staff('GET', `${ben}/account`)).toMatchObject({ due: 0, owedBack: 2000, needs: ['pay-back'] });
  expect((await run.staff('GET', cleo)).payment).toMatchObject({ status: 'paid', paid: 10_000 });
  expect(await booksOf(run)).toEqual(['2041-01 RUN 10000 12000 0 0']);
});
