/** Nobody gets a seat on hold for an amount that no card can pay. */
import { expect, test } from 'vitest';
import { ownShop } from '../support/own-shop.ts';
import { BILLING, PRICE } from '../support/own-till.ts';

const shop = await ownShop({ capacity: 9 });
const pageOf = ({ path, token }, more = '') => shop.open(`${path}${more}?token=${token}`);

test.each([
  [{ amount: 49 }, 'price.amount', '€0.50'],
  [{ amount: 17_400, currency: 'HUF' }, 'price.amount', '175.00'],
  [{ early: { amount: 20, until: '2041-02-01T00:00:00Z' } }, 'price.early.amount', '€0.50'],
])('a card price of %j is refused', async (price, field, least) => {
  expect((await shop.offering('SMALL', { price: { ...PRICE, ...price } })).errors).toMatchObject([
    { field, message: expect.stringContaining(least) },
  ]);
});

test('the smallest charge, nothing at all, a small fee and a small invoice are fine', async () => {
  for (const price of [{ amount: 50 }, { amount: 0 }, { cancellationFee: 1 }, { amount: 1, methods: ['invoice'] }])
    expect((await shop.offering('FINE', { price: { ...PRICE, ...price } })).errors).toBeUndefined();
});

test('a code that leaves too little is refused for a card, and not for an invoice', async () => {
  await shop.staff('PUT', '/discount-codes/NEARLY', { amount: 9980 });
  const order = { discountCode: 'NEARLY' };
  expect((await shop.enrol('Ada', 'RUN', order)).errors).toMatchObject([
    { field: 'discountCode', message: expect.stringContaining('€0.20') },
  ]);
  const form = await shop.open('/offerings/RUN');
  const refused = await form.press('Book and pay', { name: 'Ada', email: 'ada@example.com', ...order });
  expect(refused.text).toContain('This code leaves too little to pay by card');
  expect((await shop.enrol('Ada', 'RUN', { ...order, method: 'invoice', billing: BILLING })).status).toBe('confirmed');
});

test('a difference that is too small is left to staff, and is then not asked for by card', async () => {
  await shop.offering('NEAR', { price: { ...PRICE, amount: 10_020 } });
  const ben = await shop.paid('Ben');
  const move = (key) => shop.call('POST', `${ben.path}/move`, { offering: 'NEAR' }, key);
  expect(await move(ben.token)).toMatchObject({ http: 409, detail: expect.stringContaining('€0.20') });
  expect((await pageOf(ben, '/move')).text).toContain('Write to us to move here');

  expect(await move('staff')).toMatchObject({ status: 'confirmed', payment: { due: 20 } });
  expect(await shop.checkout(ben)).toMatchObject({ http: 409, detail: expect.stringContaining('€0.50') });
  const { text } = await pageOf(ben);
  expect(text).toContain('This is too little to pay by card');
  expect(text).not.toContain('Pay €0.20');
});
