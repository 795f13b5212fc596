import { expect, test } from 'vitest';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  mailTo,
  ok,
  registered,
  stack,
  staff,
  unique,
} from '../support/stack.ts';
import { dashboardAt, pay } from '../support/stand-in.ts';
import { tracesOf } from '../support/traces.ts';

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

test('an erasure leaves nothing in the table or the bucket but the invoice and its credit note', async () => {
  const mark = unique('Erased');
  const billing = { name: `${mark} Ltd`, address: `${mark} Street` };
  const cy = await registered(await anOffering({ price }), {
    name: mark,
    email: `${mark}@example.com`,
    method: 'card',
    billing,
  });
  await pay((await ok(call('POST', `${cy.path}/checkout`, { key: cy.token }))).url);
  await mailTo(cy.email, /^Invoice/);

  const { id } = await ok(staff('POST', '/v1/erasures', { email: cy.email }));

  const invoices = async () => (await ok(staff('GET', `${cy.path}/invoices`))).items;
  await eventually(async () => {
    expect((await ok(staff('GET', `/v1/erasures/${id}`))).status).toBe('done');
    expect(await invoices()).toHaveLength(2);
  });
  expect(await dashboardAt(stack.stripeUrl).moneyOf(cy.payment.account)).toEqual({ paid: 10_000, refunded: 10_000 });
  const kept = (await invoices()).flatMap(({ number }) => [`INVOICE#${number} STATE`, `invoices/${number}.pdf`]);
  expect((await tracesOf([mark, cy.token])).filter((trace) => !kept.includes(trace))).toEqual([]);
});
