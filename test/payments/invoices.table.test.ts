import { describe, expect, test } from 'vitest';
import { invoiceKey, invoiceRows } from '../../shared/payments/invoices.ts';
import { settleAccount } from '../../shared/payments/settle-account.ts';
import { BILLING, ownTill, PRICE } from '../support/own-till.ts';

const byInvoice = { method: 'invoice', billing: BILLING };

test('an invoice confirms the seat at once, is paid in parts, and is overdue until then', async () => {
  const run = await ownTill();
  await run.staff('PUT', '/organisation', { invoice: { name: 'Northlight GmbH', bank: 'DE02 1203', dueDays: 10 } });
  expect((await run.enrol('Ada', 'RUN', { method: 'invoice' })).errors).toMatchObject([{ field: 'billing' }]);
  const ada = await run.enrol('Ada', 'RUN', byInvoice);
  expect(ada).toMatchObject({ status: 'confirmed', payment: { status: 'due' } });
  await run.work();
  expect((await run.store.table.get(invoiceRows, invoiceKey('INV-000001'))).value).toMatchObject({
    seller: { name: 'Northlight GmbH', bank: 'DE02 1203' },
    buyer: BILLING,
    dueOn: '2041-01-25T00:00:00.000Z',
  });
  await run.mail();

  const overdue = async () =>
    (await run.staff('GET', '/accounts?which=overdue')).items.map(({ payer, due }) => `${payer} ${due}`);
  const transfer = (amount, key) =>
    run.call('POST', `${ada.path}/payments`, { amount }, 'staff', { 'idempotency-key': key });
  for (const _ of [1, 2]) await transfer(4000, 'first');
  run.pass(10 * 24 * 60);
  expect(await overdue()).toEqual([]);
  run.pass(24 * 60);
  expect(await overdue()).toEqual(['Acme Ltd 6000']);
  await run.staff('POST', `${ada.path}/reminders`);
  expect((await run.mail())[0].text).toContain('€60.00 is still to be paid');

  run.pass(1);
  await run.staff('POST', `${ada.path}/reminders`);
  await transfer(6000, 'second');
  expect([await overdue(), (await run.read(ada)).payment.status, await run.mail()]).toEqual([[], 'paid', []]);
});

test('a correction is a credit note and a new invoice, and the first stays as it was', async () => {
  const run = await ownTill();
  const ada = await run.enrol('Ada', 'RUN', byInvoice);
  await run.work();
  const first = await run.store.table.get(invoiceRows, invoiceKey('INV-000001'));
  await run.staff('PATCH', `${ada.path}/charge`, { billing: { ...BILLING, name: 'Acme Holdings' } });
  await run.work();
  expect(await run.documents(ada)).toEqual([
    'INV-000001 invoice 10000',
    'INV-000002 credit-note 10000',
    'INV-000003 invoice 10000',
  ]);
  expect(await run.store.table.get(invoiceRows, first.key)).toEqual(first);
});

test('a counter that a restore has turned back goes on after the numbers that have gone out', async () => {
  const run = await ownTill({ capacity: 2 });
  run.cashier.isDrawn = async (number) => run.files.has(`invoices/${number}.pdf`);
  for (let count = 1; count <= 12; count++) run.files.set(`invoices/INV-${String(count).padStart(6, '0')}.pdf`, 'Sent');
  const documents = [];
  for (const name of ['Ada', 'Bob']) {
    const student = await run.enrol(name, 'RUN', byInvoice);
    await run.work();
    documents.push(...(await run.documents(student)));
  }
  expect(documents).toEqual(['INV-000013 invoice 10000', 'INV-000014 invoice 10000']);
});

test('a transfer for a seat that is then cancelled waits for staff to pay it back', async () => {
  const run = await ownTill();
  const ada = await run.enrol('Ada', 'RUN', byInvoice);
  await run.staff('POST', `${ada.path}/payments`, { amount: 10_000 });
  await run.call('DELETE', ada.path, undefined, ada.token);
  await run.work();
  expect((await run.staff('GET', `${ada.path}/account`)).needs).toEqual(['pay-back']);
  expect((await run.staff('POST', `${ada.path}/refunds`, { amount: 10_000 })).needs).toEqual([]);
});

test('numbers have no gaps or repeats when many are drawn at once', async () => {
  const run = await ownTill({ capacity: 8 });
  const students = [];
  for (const name of 'ABCDEFGH') students.push(await run.enrol(name, 'RUN', byInvoice));
  await Promise.all(
    [...students, ...students].map(({ payment }) => settleAccount(run.cashier, payment, run.origin('system'))),
  );
  expect((await Promise.all(students.map(run.documents))).flat().sort()).toEqual(
    students.map((_, at) => `INV-00000${at + 1} invoice 10000`),
  );
});

test("an invoice with a stranger's link is not attached for an unproven address", async () => {
  const run = await ownTill();
  await run.enrol('Ada', 'RUN', { ...byInvoice, billing: { ...BILLING, reference: 'Pay at evil.example' } });
  await run.work();
  expect((await run.mail()).at(-1)).toMatchObject({ subject: 'Invoice INV-000001: Queues', files: [] });
});

test('staff book on account unless they say free, and the public can choose neither', async () => {
  const run = await ownTill({ capacity: 5 });
  const add = (more) => run.staff('POST', '/offerings/RUN/registrations', { name: 'Guest', ...more });
  expect(await add({})).toMatchObject({ status: 'confirmed', payment: { method: 'account', due: 10_000 } });
  expect((await add({ method: 'free' })).payment).toMatchObject({ amount: 0, status: 'paid' });
  expect((await run.enrol('Eve', 'RUN', { method: 'free' })).http).toBe(422);
});

describe('prices', () => {
  test('a registration keeps the price that it was shown, and is refused one that it was not', async () => {
    const run = await ownTill({ capacity: 0 }, { early: { amount: 8000, until: '2041-01-16T00:00:00Z' } });
    const ada = await run.enrol('Ada');
    run.pass(24 * 60);
    expect((await run.enrol('Ben', 'RUN', { shownAmount: 8000 })).code).toBe('price-changed');
    await run.edit({ capacity: 1, price: { ...PRICE, amount: 20_000 } });
    await run.work();
    expect(await run.read(ada)).toMatchObject({ status: 'reserved', payment: { amount: 8000 } });
  });

  test("a code's limit holds in a rush, and a seat that is never paid gives its use back", async () => {
    const run = await ownTill({ capacity: 10 });
    await run.staff('PUT', '/discount-codes/SPRING', { percent: 25, uses: 3 });
    const answers = await Promise.all([...'ABCDEFG'].map((name) => run.enrol(name, 'RUN', { discountCode: 'spring' })));
    const lucky = answers.filter(({ payment }) => payment);
    expect(lucky.map(({ payment }) => payment.amount)).toEqual([7500, 7500, 7500]);
    expect(answers.filter(({ errors }) => errors?.[0].message === 'This code has been used up')).toHaveLength(4);
    await run.staff('DELETE', lucky[0].path);
    await run.work();
    expect((await run.staff('GET', '/discount-codes/spring')).used).toBe(2);
  });

  test('a use from before the code had a limit is not given back', async () => {
    const run = await ownTill({ capacity: 10 });
    await run.staff('PUT', '/discount-codes/LATER', { percent: 25 });
    const early = await run.enrol('Ada', 'RUN', { discountCode: 'LATER' });
    await run.staff('PUT', '/discount-codes/LATER', { percent: 25, uses: 1 });
    await run.enrol('Bob', 'RUN', { discountCode: 'LATER' });
    await run.staff('DELETE', early.path);
    await run.work();
    expect((await run.staff('GET', '/discount-codes/LATER')).used).toBe(1);
  });

  test('a code that leaves nothing to pay confirms the seat', async () => {
    const run = await ownTill();
    await run.staff('PUT', '/discount-codes/GUEST', { amount: 50_000 });
    expect(await run.enrol('Ada', 'RUN', { discountCode: 'GUEST' })).toMatchObject({
      status: 'confirmed',
      payment: { amount: 0 },
    });
  });
});
