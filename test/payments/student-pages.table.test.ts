import { expect, test, vi } from 'vitest';
import { describeInBrowser, openPage } from '../support/browser/harness.ts';
import { ownShop, serveTo } from '../support/own-shop.ts';
import { PRICE } from '../support/own-till.ts';
import { registrationAt } from '../support/own-visitor.ts';

const shop = await ownShop();
const { open, stripe, staff, work } = shop;
await staff('PUT', '/organisation', { invoice: { bank: 'IBAN DE02 1203' } });

const person = (name) => ({ name, email: `${name.toLowerCase()}@example.com` });
const offering = (code, price = {}, fields = {}) => shop.offering(code, { price: { ...PRICE, ...price }, ...fields });
const book = async (code, name, more) =>
  (await open(`/offerings/${code}`)).press('Book and pay', { ...person(name), ...more });
const back = (page) => open(`${page.address.replace('/group', '')}&checkout=left`);

async function checkoutFrom(page, amount = '€100.00') {
  return (await page.press(`Pay ${amount} by card`)).headers.get('refresh').replace('0; url=', '');
}

async function paidSeat(code, name) {
  const reserved = await book(code, name);
  stripe.pay(await checkoutFrom(reserved));
  await back(reserved);
  await work();
  return open(reserved.address);
}

test('the form shows the price and its terms, and books at no more than it showed', async () => {
  const early = { amount: 8000, until: '2041-01-15T10:05:00Z' };
  await offering('early', { early, cancellationFee: 1500 }, { cancelBy: '2041-06-01T10:00:00Z' });
  const form = await open('/offerings/early');
  expect(form.text).toContain('€80.00 19% tax includedEarly price until Tue 15 Jan 2041, 11:05');
  expect(form.text).toContain('Costs €15.00 until Sat 1 Jun 2041, 12:00');
  expect(form.html).not.toContain('<details open');

  shop.pass(5);
  const dearer = await form.press('Book and pay', person('Ann'));
  expect([dearer.status, await shop.roster('early')]).toEqual([409, []]);
  expect(dearer.text).toContain('The price is now €100.00, so nothing is booked yet');
  expect((await dearer.press('Book and pay')).text).toContain('Pay €100.00 by card');
});

test('a form that showed no price does not book at one', async () => {
  await shop.offering('was-free');
  const form = await open('/offerings/was-free');
  await offering('was-free');
  expect((await form.press('Register', person('Ann'))).text).toContain('The price is now €100.00');
});

test('a card payer is told the truth on coming back, with no webhook at all', async () => {
  await offering('card');
  const reserved = await book('card', 'Bea');
  expect(reserved.text).toMatch(/Your seat is reservedPay by Tue 15 Jan 2041, \d\d:\d\d/);
  const url = await checkoutFrom(reserved);
  expect((await back(reserved)).text).toContain('Pay €100.00 by card');

  stripe.pay(url);
  const checking = await back(reserved);
  expect(checking.heading).toBe('We are checking your payment');
  expect(checking.text).not.toContain('by card');
  await work();
  const paid = await open(checking.headers.get('refresh').split('url=')[1]);
  expect([paid.heading, paid.headers.get('refresh')]).toEqual(['Your seat is confirmed', null]);
  expect(paid.text).toContain('Paid€100.00');
  expect((await paid.follow('Invoice INV-')).html).toMatch(/^%PDF INV-/);
});

test('while Stripe is down, paying says so and coming back claims nothing', async () => {
  await offering('down');
  const reserved = await book('down', 'Cy');
  vi.spyOn(stripe.port, 'open').mockRejectedValueOnce(new Error('down'));
  const failed = await reserved.press('Pay €100.00 by card');
  expect([failed.status, failed.text]).toEqual([503, expect.stringContaining('Nothing was charged')]);
  await checkoutFrom(failed);
  vi.spyOn(stripe.port, 'read').mockRejectedValueOnce(new Error('down'));
  expect((await back(reserved)).heading).toBe('We are checking your payment');
});

test('a bank debit keeps its seat past the deadline, and an unpaid one goes to whoever waits for free', async () => {
  await offering('slow', {}, { capacity: 2 });
  const [debit, unpaid] = [await book('slow', 'Di'), await book('slow', 'Ed')];
  const waiting = await (await open('/offerings/slow')).press('Join the wait list', person('Flo'));
  expect(waiting.text).toContain('Waiting is free');
  expect(waiting.text).not.toContain('by card');
  stripe.pay(await checkoutFrom(debit), 'processing');
  await back(debit);
  await work();
  await shop.mail();

  shop.pass(31);
  expect((await open(debit.address)).heading).toBe('Your bank is processing the payment');
  const late = await unpaid.press('Pay €100.00 by card');
  expect([late.status, late.heading]).toEqual([409, 'The reservation has run out']);
  expect(late.text).toContain('There is nothing to pay');
  await shop.settle('slow');
  expect((await open(waiting.address)).text).toContain('Pay €100.00 by card');
});

test('an invoice needs an address, a code is refused with its reason, and the page says how to transfer', async () => {
  await offering('invoice');
  await staff('PUT', '/discount-codes/GONE', { percent: 10, uses: 0 });
  await staff('PUT', '/discount-codes/TEN', { percent: 10 });
  const bare = await book('invoice', 'Gil', { method: 'invoice', discountCode: 'gone' });
  expect(bare.text).toContain('Enter the billing address');
  expect(bare.html.match(/<details open/g)).toHaveLength(2);
  const gone = await bare.press('Book and pay', { 'billing.address': '1 High Street' });
  expect(gone.text).toContain('Discount code: This code has been used up');

  const quoted = await gone.press('Book and pay', { discountCode: 'ten' });
  expect([quoted.status, await shop.roster('invoice')]).toEqual([200, []]);
  expect(quoted.text).toContain('With the code TEN, a seat costs €90.00Nothing is booked yet');
  const { address, text } = await quoted.press('Book and pay');
  expect(text).toContain('Your invoice is on its way');
  await work();
  expect((await open(address)).text).toMatch(
    /€100.00 before the code TENStill to pay€90.00Pay by29 January 2041Transfer toIBAN DE02 1203Payment referenceINV-\d+/,
  );
  expect((await registrationAt(shop, address)).charge.billing).toEqual({ name: 'Gil', address: '1 High Street' });
});

test('an invoice is for no more than the form showed with its code, and a card payer needs no such step', async () => {
  await offering('quoted', {}, { capacity: 3 });
  await staff('PUT', '/discount-codes/LESS', { percent: 50 });
  const order = { method: 'invoice', 'billing.address': 'Leeds', discountCode: 'less' };
  const people = { ...person('Quin'), 'name.1': 'Rae', 'name.2': 'Sol' };
  const half = await (await open('/offerings/quoted/group')).press('Book and pay', { ...people, ...order });
  expect(half.text).toContain('a seat costs €50.00');
  await staff('PUT', '/discount-codes/LESS', { percent: 20 });
  const less = await half.press('Book and pay');
  expect([less.text, await shop.roster('quoted')]).toEqual([expect.stringContaining('a seat costs €80.00'), []]);
  expect((await less.press('Book and pay')).text).toContain('Still to pay€160.00');
  expect((await book('quoted', 'Tam', { discountCode: 'less' })).text).toContain('Pay €80.00 by card');
});

test('a group pays once, and its invoice is for its contact alone', async () => {
  await offering('group', {}, { capacity: 2 });
  const people = { ...person('Hal'), 'name.1': 'Ida', 'name.2': 'Jo', 'email.2': 'jo@example.com' };
  const group = await (await open('/offerings/group/group')).press('Book and pay', people);
  expect(group.heading).toBe('Pay to confirm your booking');
  stripe.pay(await checkoutFrom(group, '€200.00'));
  await back(group);
  await work();
  const paid = await back(group);
  expect([paid.heading, await shop.roster('group')]).toEqual(['Your booking', ['Ida confirmed', 'Jo confirmed']]);

  const [invoice] = /INV-\d+/.exec(paid.text);
  const { group: together } = await registrationAt(shop, group.address);
  const { token } = await registrationAt(shop, `registrations/${together.numbers[1]}`);
  const jo = `/registrations/${together.numbers[1]}`;
  expect((await open(`${jo}?token=${token}`)).text).not.toContain(invoice);
  expect((await open(`${jo}/invoices/${invoice}?token=${token}`)).status).toBe(404);
});

test('moving says the difference, and cancelling says what comes back', async () => {
  await offering('from', { cancellationFee: 1500 });
  await offering('cheap', { amount: 7000, cancellationFee: 1500 });
  await offering('dear', { amount: 12_000 });
  await offering('dollars', { currency: 'USD' });
  const { address } = await paidSeat('from', 'Kim');
  const move = (code) => open(address.replace('?', `/move/${code}?`));
  expect((await move('dollars')).text).toContain('Write to us to move here');
  const dear = await move('dear');
  expect(dear.text).toContain('This date costs €20.00 more.You then have €20.00 to pay by card');
  await offering('dear', { amount: 13_000 });
  expect((await dear.press('Move to this date')).text).toContain('The price of that date has changed');

  const cheap = await move('cheap');
  expect(cheap.text).toContain('This date costs €30.00 less.You get €30.00 back');
  const question = await (await cheap.press('Move to this date')).follow('Cancel my registration');
  expect(question.text).toContain('Cancelling costs €15.00.You get €85.00 back');
  expect((await question.press('Cancel my registration')).text).toContain('Coming back to you€85.00');
  await work();
  expect((await open(address)).text).toContain('Cost of cancelling€15.00Paid€100.00Refunded€85.00');
});

test('giving a seat up for a wait list says that the fee stays', async () => {
  await offering('seated', { cancellationFee: 1500 });
  await offering('full', {}, { capacity: 0 });
  const question = await open((await paidSeat('seated', 'Lou')).address.replace('?', '/move/full?'));
  expect(question.text).toContain('The cancellation fee of €15.00 still applies');
  expect(question.text).toContain('You get €85.00 back');
  const waiting = await question.press('Give up my seat and wait');
  expect(waiting.text).toContain('The cancellation fee of €15.00 still applies');
  expect(question.text + waiting.text).not.toContain('Waiting is free');
});

test('with terms, both forms need a tick, and the registration records them', async () => {
  await staff('PUT', '/organisation', { links: { terms: 'https://example.com/terms' } });
  await shop.offering('terms', { capacity: 2 });
  for (const [path, button, typed] of [
    ['/offerings/terms', 'Register', person('Lee')],
    ['/offerings/terms/group', 'Book these people', { ...person('Max'), 'name.1': 'Nan' }],
  ]) {
    const refused = await (await open(path)).press(button, typed);
    expect([refused.status, refused.text]).toEqual([422, expect.stringContaining('Accept the terms and conditions')]);
    const { address } = await refused.press(button, { terms: 'true' });
    expect((await registrationAt(shop, address)).terms.url).toBe('https://example.com/terms');
  }
  await staff('PUT', '/organisation', { links: {} });
});

test('agreeing to a free cancellation does not cancel once it costs the whole price', async () => {
  await offering('starting', {}, { startsAt: '2041-01-16T09:00:00Z', endsAt: '2041-01-16T17:00:00Z' });
  const question = await (await paidSeat('starting', 'Oz')).follow('Cancel my registration');
  expect(question.text).toContain('Cancelling costs nothing.You get €100.00 back');
  shop.pass(24 * 60);
  const refused = await question.press('Cancel my registration');
  expect([refused.status, await shop.roster('starting')]).toEqual([409, ['Oz confirmed']]);
  expect((await refused.follow('Cancel my registration')).text).toContain('costs €100.00.Nothing is paid back');
});

describeInBrowser('with scripts off, and forms held to this site', () => {
  test('one click on the button arrives at Checkout', async () => {
    await offering('browser');
    const { address } = await book('browser', 'Pat');
    const page = await openPage();
    await serveTo(page, shop);
    await page.goto(`http://localhost${address}`);
    await page.getByRole('button', { name: 'Pay €100.00 by card' }).click();
    await page.waitForURL(/pay\.example\.com/);
    expect(page.url()).toBe(stripe.sessions.at(-1).url);
  });
});
