import { expect, test } from 'vitest';
import { STUDENTS_PER_SITTING } from '../../shared/booking/sitting.ts';
import { attendToOffering } from '../../shared/booking/waitlist.ts';
import { settleAccount } from '../../shared/payments/settle-account.ts';
import { ownTill } from '../support/own-till.ts';

test('calling off refunds everyone once, although both listeners crash after every write and amid the refunds', async () => {
  // The second group is split between two stretches of the job.
  const sizes = [STUDENTS_PER_SITTING - 1, 2, 1];
  const run = await ownTill({ capacity: STUDENTS_PER_SITTING + 2 }, { cancellationFee: 1500 });
  const bookings = [];
  for (const size of sizes) {
    const { token, registrations } = await run.call('POST', '/offerings/RUN/bookings', {
      contact: { name: 'Pat', email: `pat${size}@example.com` },
      students: Array.from({ length: size }, (_, at) => ({ name: `Child ${at}` })),
    });
    const first = { ...registrations[0], path: `/registrations/${registrations[0].confirmationNumber}`, token };
    run.stripe.pay((await run.checkout(first)).url);
    await run.webhook(first);
    bookings.push(first);
  }
  await run.staff('POST', '/offerings/RUN/cancellation');

  const crashAfter = (call, isFatal) => async (input) => {
    const result = await call(input);
    if (isFatal(input)) throw new Error('Crashed');
    return result;
  };
  const { store, cashier, stripe } = run;
  store.table.commit = crashAfter(store.table.commit.bind(store.table), (writes) => writes.length > 0);
  stripe.port.refund = crashAfter(stripe.port.refund, () => stripe.refunds.length % 10 === 0);
  const crashes = (work) =>
    work.then(
      () => false,
      (error) => error.message === 'Crashed' || Promise.reject(error),
    );
  const delivery = { sentAt: run.clock.now, hasTime: () => true };
  const held = [];
  while (await crashes(attendToOffering(store, { id: 'nudge', data: { offering: 'RUN' } }, delivery))) {
    for (const { payment } of bookings) while (await crashes(settleAccount(cashier, payment, run.origin('system'))));
    held.push(run.stripe.held());
  }

  expect([...new Set(held)]).toEqual([20_000, 0]);
  expect(run.stripe.refunds.map(({ amount }) => amount)).toEqual(Array(STUDENTS_PER_SITTING + 2).fill(10_000));
  for (const { path } of bookings)
    expect(await run.staff('GET', `${path}/account`)).toMatchObject({ due: 0, owedBack: 0, needs: [] });
});
