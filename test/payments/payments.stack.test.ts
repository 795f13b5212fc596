import { expect, test } from 'vitest';
import { anOffering, aStudent, call, mailTo, ok, registered, stack, staff } from '../support/stack.ts';
import { dashboardAt, pay } from '../support/stand-in.ts';

const price = { amount: 10_000, currency: 'EUR', taxPercent: 19, methods: ['card', 'invoice'] };

/** The invoice that was mailed is the one that the API gives. */
async function expectInvoice({ email, path, token }) {
  const { attachments } = await mailTo(email, /^Invoice/);
  const [{ pdfUrl }] = (await ok(call('GET', `${path}/invoices`, { key: token }))).items;
  const { bytes } = await call('GET', new URL(pdfUrl).pathname, { key: token });
  expect(bytes.toString('latin1', 0, 5)).toBe('%PDF-');
  expect(attachments).toMatchObject([{ content: bytes.toString('base64') }]);
}

test('a seat is paid by card, and cancelling it refunds the card', async () => {
  const ada = await registered(await anOffering({ price }), { ...aStudent(), method: 'card' });
  expect(ada.status).toBe('reserved');
  await pay((await ok(call('POST', `${ada.path}/checkout`, { key: ada.token }))).url);
  await ada.becomes({ status: 'confirmed', payment: { status: 'paid' } });
  await expectInvoice(ada);

  await ada.cancel();
  await mailTo(ada.email, /refund/);
  expect(await dashboardAt(stack.stripeUrl).moneyOf(ada.payment.account)).toEqual({ paid: 10_000, refunded: 10_000 });
});

test('a seat is booked by invoice, and staff record the transfer', async () => {
  const billing = { name: 'Acme Ltd', address: '1 High Street\nLeeds' };
  const ben = await registered(await anOffering({ price }), { ...aStudent(), method: 'invoice', billing });
  expect(ben).toMatchObject({ status: 'confirmed', payment: { status: 'due' } });
  await expectInvoice(ben);
  await ok(staff('POST', `${ben.path}/payments`, { amount: 10_000 }));
  await ben.becomes({ payment: { status: 'paid' } });
});
