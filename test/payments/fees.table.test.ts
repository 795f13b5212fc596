/** The cancellation fee, for a student who moves first. */
import { expect, test } from 'vitest';
import { BILLING, ownTill, PRICE } from '../support/own-till.ts';

/** Ada has a seat with a fee of 15. No other date states one. */
async function seated(order) {
  const run = await ownTill({}, { cancellationFee: 1500 });
  await run.offering('FULL', { capacity: 0, price: PRICE });
  await run.offering('DEAR', { price: { ...PRICE, amount: 13_000 } });
  await run.offering('CHEAP', { price: { ...PRICE, amount: 8000 } });
  const ada = await (order ? run.enrol('Ada', 'RUN', order) : run.paid('Ada'));
  const act = async (method, path, body, key = ada.token) => {
    expect((await run.call(method, ada.path + path, body, key)).http).toBeLessThan(300);
    await run.work();
  };
  return { ...run, ada, act, move: (offering, key) => act('POST', '/move', { offering, wait: true }, key) };
}

test.each([[['FULL']], [['DEAR']], [['CHEAP']], [['FULL', 'CHEAP', 'DEAR']]])(
  'moving to %j and then cancelling costs the fee',
  async (dates) => {
    const run = await seated();
    for (const date of dates) await run.move(date);
    await run.act('DELETE', '');
    expect([run.stripe.held(), (await run.read(run.ada)).payment]).toMatchObject([1500, { cost: 1500, due: 0 }]);
  },
);

test('so does walking away from the difference', async () => {
  const run = await seated();
  await run.move('DEAR');
  await run.mail();
  run.pass(30);
  await run.settle('DEAR');
  await run.work();
  expect([(await run.read(run.ada)).status, run.stripe.held()]).toEqual(['expired', 1500]);
  expect((await run.documents(run.ada)).at(-1)).toBe('INV-000003 invoice 1500');
  const { text } = (await run.mail()).find(({ subject }) => subject.startsWith('Your refund'));
  expect(text).toMatch(/Dear Ada,\s+We have refunded €85.00/);
});

test('the fee stays here while the student waits, and counts towards the next seat', async () => {
  const run = await seated();
  await run.move('FULL');
  expect([run.stripe.held(), (await run.read(run.ada)).payment]).toMatchObject([1500, { status: 'due', due: 0 }]);
  await run.offering('FULL', { capacity: 1 });
  await run.work();
  expect((await run.read(run.ada)).payment.due).toBe(8500);
  run.stripe.pay((await run.checkout(run.ada)).url);
  await run.webhook(run.ada);
  expect([(await run.read(run.ada)).status, run.stripe.held()]).toEqual(['confirmed', 10_000]);
});

test('someone on invoice who is then moved up unasked still owes it', async () => {
  const run = await seated({ method: 'invoice', billing: BILLING });
  await run.move('FULL');
  await run.offering('FULL', { capacity: 1 });
  await run.work();
  await run.act('DELETE', '');
  expect((await run.read(run.ada)).payment.due).toBe(1500);
});

test.each([
  ['the new date is called off', undefined, (run) => run.staff('POST', '/offerings/FULL/cancellation')],
  ['staff let them off', undefined, (run) => run.act('DELETE', '?fee=0', undefined, 'staff')],
  ['it was staff who moved them', 'staff', (run) => run.act('DELETE', '')],
])('nothing is kept if %s', async (_, mover, end) => {
  const run = await seated();
  await run.move('FULL', mover);
  await end(run);
  await run.work();
  expect(run.stripe.held()).toBe(0);
});
