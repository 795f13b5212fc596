import { describe, expect, test } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { getRegistration } from '../../shared/booking/registration-rows.ts';
import { openTill } from '../../shared/payments/open-till.ts';
import { remove } from '../../shared/platform/store/table.ts';
import { linkIn, topics } from '../support/own-api.ts';
import { ownTill, PRICE } from '../support/own-till.ts';

test('a seat is reserved until it is paid, and paying confirms it, with an invoice marked paid', async () => {
  const run = await ownTill();
  const ada = await run.enrol('Ada');
  expect(ada).toMatchObject({
    http: 201,
    status: 'reserved',
    reservedUntil: '2041-01-15T10:30:00.000Z',
    payment: { status: 'due', amount: 10_000, paid: 0 },
  });
  expect((await run.mail())[0].text).toContain('once €100.00 is paid');
  const { url, http } = await run.checkout(ada);
  expect([http, await run.checkout(ada)]).toEqual([201, { http: 200, url }]);
  run.stripe.pay(url);
  for (const _ of [1, 2]) await run.webhook(ada);
  expect(await run.read(ada)).toMatchObject({ status: 'confirmed', payment: { status: 'paid', paid: 10_000 } });
  const mails = await run.mail();
  expect(topics(mails)).toEqual(['ada: Course Registration Confirmation', 'ada: Invoice INV-000001']);
  expect(mails[1]).toMatchObject({ files: ['INV-000001.pdf'], text: expect.stringContaining('nothing to pay') });
  expect((await run.checkout(ada)).code).toBe('wrong-status');
});

test('walking away passes the seat to the next in line, who waited for free and gets a day to pay', async () => {
  const run = await ownTill();
  const [ada, ben] = [await run.enrol('Ada'), await run.enrol('Ben')];
  const { url } = await run.checkout(ada);
  expect([ben.payment.due, (await run.checkout(ben)).code]).toEqual([0, 'wrong-status']);
  await run.mail();
  run.pass(30);
  await run.settle();
  await run.work();
  expect(await run.read(ada)).toMatchObject({ status: 'expired', code: 'unpaid', payment: { status: 'void' } });
  expect(await run.read(ben)).toMatchObject({ status: 'reserved', reservedUntil: '2041-01-16T10:30:00.000Z' });
  expect(run.stripe.pay(url)).toBe(false);
});

test.each([
  ['takes a seat that is free', [], { status: 'confirmed', payment: { status: 'paid' } }, 10_000],
  [
    'is refunded, with a mail, if someone else has it',
    ['Ben'],
    { status: 'expired', payment: { status: 'refunded', refunded: 10_000 } },
    0,
  ],
])('a payment that lands after its hold has ended %s', async (_, others, outcome, held) => {
  const run = await ownTill();
  const ada = await run.enrol('Ada');
  for (const other of others) await run.enrol(other);
  const { url } = await run.checkout(ada);
  await run.mail();
  run.pass(30);
  await run.settle();
  run.stripe.pay(url);
  await run.work();
  expect([await run.read(ada), run.stripe.held()]).toMatchObject([outcome, held]);
  expect((await run.mail()).some(({ text }) => text.includes('no seat was free. We have refunded'))).toBe(held === 0);
});

test('the sweep finds a payment whose webhook never came', async () => {
  const run = await ownTill();
  const ada = await run.enrol('Ada');
  run.stripe.pay((await run.checkout(ada)).url);
  run.pass(1);
  await run.sweep();
  expect((await run.read(ada)).status).toBe('confirmed');
});

test('the sweep asks about refunds only once a card has paid, every ten minutes, and skips no time that failed', async () => {
  const run = await ownTill();
  const asked = [];
  const { returnedSince } = run.stripe.port;
  run.stripe.port.returnedSince = (since) => {
    asked.push(since.slice(11, 16));
    return asked.length === 2 ? Promise.reject(new Error('Stripe is down')) : returnedSince(since);
  };
  await run.sweep();
  await run.paid('Ada');
  for (const minutes of [9, 1, 1, 9, 1, 10]) {
    run.pass(minutes);
    await run.sweep();
  }
  expect(asked).toEqual(['09:58', '10:08', '10:08', '10:19']);
});

test('a group pays once, and a second payment for one of its seats goes back', async () => {
  const run = await ownTill({ capacity: 20 });
  const students = [
    { name: 'Dan', email: 'dan@example.com' },
    ...Array.from({ length: 19 }, (_, at) => ({ name: `Child ${at}` })),
  ];
  const {
    token,
    registrations: [first],
  } = await run.call('POST', '/offerings/RUN/bookings', {
    contact: { name: 'Pat', email: 'pat@example.com' },
    students,
  });
  expect(topics(await run.mail())).toEqual(['pat: Your seat is reserved']);
  const dan = {
    ...first,
    path: `/registrations/${first.confirmationNumber}`,
    token: (await getRegistration(run.store.table, first.confirmationNumber)).value.token,
  };
  for (const { url } of [await run.checkout({ ...dan, token }), await run.checkout(dan)]) run.stripe.pay(url);
  await run.webhook(dan);
  expect([await run.seats(), run.stripe.held()]).toMatchObject([{ confirmed: 20 }, 200_000]);
  expect(await run.documents(dan)).toEqual(['INV-000001 invoice 200000']);
  expect((await run.call('GET', `${dan.path}/invoices`, undefined, dan.token)).items).toEqual([]);
  expect(topics(await run.mail()).sort()).toEqual([
    'dan: Course Registration Confirmation',
    'pat: Invoice INV-000001',
    'pat: Your booking',
    'pat: Your refund',
  ]);
});

test('a bank debit keeps the seat while it is processing, and one that fails earns a new deadline', async () => {
  const run = await ownTill();
  const ada = await run.enrol('Ada');
  await run.mail();
  const { url } = await run.checkout(ada);
  run.stripe.pay(url, 'processing');
  await run.webhook(ada);
  run.pass(3 * 24 * 60);
  await run.settle();
  expect(await run.read(ada)).toMatchObject({ status: 'reserved', payment: { status: 'processing' } });
  expect((await run.checkout(ada)).code).toBe('wrong-status');
  run.stripe.pay(url, 'failed');
  await run.webhook(ada);
  expect((await run.mail())[0].text).toContain('until Saturday 19 January 2041, 11:00');
  run.pass(24 * 60);
  await run.settle();
  expect((await run.read(ada)).status).toBe('expired');
});

test('where addresses are verified, the mailed link leads to paying, and that proves the address', async () => {
  const run = await ownTill({ verifyMinutes: 30 });
  expect(await run.enrol('Ada')).toMatchObject({ http: 202, status: 'unverified' });
  const link = linkIn((await run.mail())[0]);
  run.stripe.pay((await run.checkout(link)).url);
  await run.webhook(await run.read(link));
  expect((await getRegistration(run.store.table, link.path.slice(-9))).value).toMatchObject({
    status: 'confirmed',
    proven: true,
  });
});

test('once cards are off, a refund is put before staff, and a checkout that may be paid is not given up', async () => {
  const run = await ownTill({ capacity: 2 });
  const [ada, bob] = [await run.paid('Ada'), await run.enrol('Bob')];
  await run.work();
  await run.checkout(bob);
  Object.assign(run.cashier, openTill(run.store, { PAYMENTS: 'invoices', INVOICE_YEARS: 10 }));

  await run.call('DELETE', ada.path, undefined, ada.token);
  await run.work();
  const account = () => run.staff('GET', `${ada.path}/account`);
  expect(await account()).toMatchObject({ owedBack: 10_000, needs: ['refund-failed'] });
  expect(await run.documents(ada)).toEqual(['INV-000001 invoice 10000', 'INV-000002 credit-note 10000']);
  await run.staff('POST', `${ada.path}/refunds`, { amount: 10_000, via: 'transfer' });
  expect(await account()).toMatchObject({ owedBack: 0, needs: [] });
  await expect(run.webhook(bob)).rejects.toThrow('Card payments are off');
});

describe('refunds', () => {
  test.each([
    ['in time refunds all', {}, {}, 0],
    ['in time keeps the stated fee', {}, { cancellationFee: 1500 }, 1500],
    ['by staff after the deadline refunds nothing', { cancelBy: '2041-01-01T00:00:00Z' }, {}, 10_000],
  ])('cancelling %s', async (_, fields, price, kept) => {
    const run = await ownTill(fields, price);
    const ada = await run.paid('Ada');
    await run.staff('DELETE', ada.path);
    await run.work();
    expect(run.stripe.held()).toBe(kept);
    expect((await run.documents(ada)).slice(1)).toEqual(
      kept < 10_000 ? [`INV-000002 credit-note ${10_000 - kept}`] : [],
    );
  });

  test('calling off refunds everyone in full', async () => {
    const run = await ownTill({ capacity: 2 }, { cancellationFee: 1500 });
    const students = [await run.paid('Ada'), await run.paid('Ben')];
    await run.staff('POST', '/offerings/RUN/cancellation');
    await run.work();
    expect(run.stripe.held()).toBe(0);
    for (const student of students) expect((await run.read(student)).payment.status).toBe('refunded');
  });

  test('a move settles the difference either way', async () => {
    const run = await ownTill();
    await run.offering('CHEAP', { price: { ...PRICE, amount: 8000 } });
    await run.offering('DEAR', { price: { ...PRICE, amount: 13_000 } });
    const ada = await run.paid('Ada');
    await run.call('POST', `${ada.path}/move`, { offering: 'CHEAP' }, ada.token);
    await run.work();
    expect(run.stripe.held()).toBe(8000);
    expect(await run.call('POST', `${ada.path}/move`, { offering: 'DEAR' }, ada.token)).toMatchObject({
      status: 'reserved',
      payment: { due: 5000 },
    });
    run.stripe.pay((await run.checkout(ada)).url);
    await run.webhook(ada);
    expect([(await run.read(ada)).status, run.stripe.held()]).toEqual(['confirmed', 13_000]);
    expect((await run.documents(ada)).map((line) => line.slice(11))).toEqual([
      'invoice 10000',
      'credit-note 10000',
      'invoice 8000',
      'credit-note 8000',
      'invoice 13000',
    ]);
  });

  test('staff can refund any part once, never more than was paid, and it is not due again', async () => {
    const run = await ownTill();
    const ada = await run.paid('Ada');
    const refund = (amount, key) =>
      run.call('POST', `${ada.path}/refunds`, { amount }, 'staff', { 'idempotency-key': key });
    expect(
      [await refund(3000, 'a'), await refund(3000, 'a'), await refund(1, 'a'), await refund(7001, 'b')].map(
        ({ http }) => http,
      ),
    ).toEqual([202, 202, 422, 422]);
    await run.work();
    expect([run.stripe.held(), (await run.read(ada)).payment]).toMatchObject([
      7000,
      { status: 'paid', refunded: 3000, due: 0 },
    ]);
  });

  test('one Idempotency-Key refunds each student once, and is not spent by a payment', async () => {
    const run = await ownTill({ capacity: 2 });
    const students = [await run.paid('Ada'), await run.paid('Ben')];
    const enter = ({ path }, what) =>
      run.call('POST', `${path}/${what}`, { amount: 1000 }, 'staff', { 'idempotency-key': 'k' });
    await enter(students[0], 'payments');
    await run.work();
    for (const student of [...students, ...students]) await enter(student, 'refunds');
    await run.work();
    // Ada's transfer was too much, and went back to her card as well.
    expect(students.map(({ payment }) => run.stripe.held(payment.account))).toEqual([8000, 9000]);
  });

  test("what happens in Stripe's dashboard shows here, also beside a refund of ours", async () => {
    const run = await ownTill();
    const ada = await run.paid('Ada');
    await run.staff('POST', `${ada.path}/refunds`, { amount: 2000 });
    run.stripe.refundInDashboard(3000);
    await run.work();
    expect((await run.read(ada)).payment).toMatchObject({ refunded: 5000, due: 0 });
    run.stripe.disputes.push({ id: 'dp_1', payment: 'pi_cs_0', amount: 5000, state: 'open' });
    await run.webhook(ada);
    expect((await run.staff('GET', '/accounts?which=needing-a-person')).items).toMatchObject([{ needs: ['disputed'] }]);
    run.stripe.disputes[0].state = 'lost';
    await run.webhook(ada);
    expect([
      (await run.read(ada)).payment.status,
      (await run.staff('GET', '/accounts?which=needing-a-person')).items,
    ]).toEqual(['refunded', []]);
  });

  test('one that fails later is put before staff, and is not tried again by itself', async () => {
    const run = await ownTill();
    const ada = await run.paid('Ada');
    await run.staff('DELETE', ada.path);
    await run.work();
    run.stripe.refunds[0].state = 'failed';
    await run.webhook(ada);
    const needing = async () => (await run.staff('GET', '/accounts?which=needing-a-person')).items;
    expect([await needing(), run.stripe.refunds.length]).toMatchObject([
      [{ needs: ['refund-failed'], owedBack: 10_000 }],
      1,
    ]);
    await run.staff('POST', `${ada.path}/refunds`, { amount: 10_000, via: 'transfer' });
    expect(await needing()).toEqual([]);
  });

  test.each([
    ['before the course refunds the seat', 0, 0],
    ['after it refunds nothing', 365 * 24 * 60, 10_000],
  ])('an erasure %s', async (_, minutes, held) => {
    const run = await ownTill();
    const ada = await run.paid('Ada');
    run.pass(minutes);
    const row = await getRegistration(run.store.table, ada.confirmationNumber);
    await cancelRegistration(run.store, row, { byStaff: true, code: 'erased' }, run.origin('staff:test'));
    await run.store.table.commit([remove(row.key)]);
    await run.work();
    expect(run.stripe.held()).toBe(held);
  });
});
