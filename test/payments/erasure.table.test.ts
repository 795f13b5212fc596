import { expect, test } from 'vitest';
import { erase } from '../../shared/personal-data/erase.ts';
import { requestErasure } from '../../shared/personal-data/erasure.ts';
import { serveErasures } from '../../shared/personal-data/staff-handlers.ts';
import { ownStaffApi } from '../support/own-staff-api.ts';
import { ownTill } from '../support/own-till.ts';
import { tracesInTable } from '../support/traces.ts';

const billing = { name: 'Hopper Ltd', address: '1 Hopper Street', taxId: 'HOPPER1', reference: 'Hopper order' };
const grace = { name: 'Grace Hopper', email: 'hopper@example.com' };

/** Erases Grace, and returns the rows that still name her. */
async function eraseGrace(run) {
  await run.work();
  await run.mail();
  const { id } = await requestErasure(run.store, grace.email, run.origin('staff:ann'));
  await erase({ store: run.store, files: run.bucket, allQueues: [] }, id, 'trace', () => true);
  await run.work();
  return { id, traces: (await tracesInTable(run, ['Hopper'])).sort() };
}

test('only issued invoices name a student who paid, moved and was refunded, and the console lists them', async () => {
  const run = await ownTill();
  await run.offering('NEXT', { price: (await run.staff('GET', '/offerings/RUN')).price });
  const student = await run.enrol('Grace', 'RUN', { ...grace, method: 'invoice', billing });
  await run.work();
  await run.staff('POST', `${student.path}/payments`, { amount: 4000, reference: 'From G. Hopper' });
  await run.staff('POST', `${student.path}/reminders`);
  run.stripe.pay((await run.checkout(student)).url);
  await run.webhook(student);
  await run.staff('POST', `${student.path}/move`, { offering: 'NEXT' });
  await run.work();
  await run.staff('POST', `${student.path}/refunds`, { amount: 7000, reference: 'Hopper was ill' });

  const { id, traces } = await eraseGrace(run);

  const numbers = ['INV-000001', 'INV-000002', 'INV-000003', 'INV-000004'];
  expect(traces).toEqual(numbers.map((number) => `INVOICE#${number} STATE`));
  expect([...run.files.keys()]).toEqual(numbers.map((number) => `invoices/${number}.pdf`));
  const page = await ownStaffApi(run.store, serveErasures).visit(`/erasures/${id}`);
  expect((await page.text()).match(/(?<=href="[^"]*\/money\/invoices\/)[\w-]+/g)).toEqual(numbers);
});

test('nor does anything else name a contact who only paid for others', async () => {
  const run = await ownTill();
  const booking = { contact: grace, students: [{ name: 'Ada', email: 'ada@example.com' }], method: 'invoice', billing };
  const { registrations } = await run.call('POST', '/offerings/RUN/bookings', booking);
  const path = `/registrations/${registrations[0].confirmationNumber}`;
  await run.staff('POST', `${path}/payments`, { amount: 10_000, reference: 'From G. Hopper' });

  expect((await eraseGrace(run)).traces).toEqual(['INVOICE#INV-000001 STATE']);
  expect(await run.read({ path })).toMatchObject({ status: 'confirmed', payment: { status: 'paid' } });
});

test('the invoice of a contact who paid by card stands, and is not made out anew to a student', async () => {
  const run = await ownTill();
  const booking = { contact: grace, students: [{ name: 'Ada', email: 'ada@example.com' }], method: 'card', billing };
  const { token, registrations } = await run.call('POST', '/offerings/RUN/bookings', booking);
  const ada = { ...registrations[0], token, path: `/registrations/${registrations[0].confirmationNumber}` };
  run.stripe.pay((await run.checkout(ada)).url);
  await run.webhook(ada);

  await eraseGrace(run);
  await run.webhook(ada);

  expect(await run.documents(ada)).toEqual(['INV-000001 invoice 10000']);
});
