import { expect, test, vi } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { register } from '../../shared/booking/register.ts';
import { getRegistration } from '../../shared/booking/registration-rows.ts';
import { settle } from '../../shared/booking/settle.ts';
import { callOffOffering } from '../../shared/catalog/offerings.ts';
import { ownSite } from '../support/own-site.ts';
import { aStudent } from '../support/stack.ts';

const site = await ownSite();
await site.course('SQS');

async function open(path, form) {
  const response = await site.api.app.request(path, form && { method: 'POST', body: new URLSearchParams(form) });
  return { status: response.status, html: await response.text() };
}

async function enrol(offering) {
  const { confirmationNumber, token } = await register(site.store, offering, { student: aStudent() }, site.origin());
  const row = () => getRegistration(site.store.table, confirmationNumber);
  return {
    row,
    status: async () => (await row()).value.status,
    open: (below = '', form) => open(`/registrations/${confirmationNumber}${below}?token=${token}`, form),
  };
}

async function giveUp(holder, offering) {
  await cancelRegistration(site.store, await holder.row(), { byStaff: true }, site.origin());
  await settle(site.store, offering, site.origin('system'));
}

test.each([
  ['Registration has not opened yet', { opensAt: '2041-06-01T00:00:00Z' }],
  ['Registration has closed', { closesAt: '2041-01-01T00:00:00Z' }],
  ['through our partners only', { audience: 'partners' }],
  ['no room on a wait list', { capacity: 0, waitlistLimit: 0 }],
])('a date that cannot be booked says "%s" and takes no form', async (reason, fields) => {
  const code = reason.replaceAll(' ', '-');
  await site.offering(code, { course: 'SQS', ...fields });
  const { html } = await open(`/offerings/${code}`);
  expect(html).toContain(reason);
  expect(html).not.toContain('<form');
  const sent = await open(`/offerings/${code}`, { ...aStudent(), formKey: 'a'.repeat(40) });
  expect(sent).toEqual({ status: 409, html: expect.stringContaining('No registration was made') });
});

test('from the deadline on, the page no longer cancels a seat and says whom to ask', async () => {
  await site.offering('deadline', { course: 'SQS', cancelBy: '2041-02-01T00:00:00Z' });
  const [holder, waiting] = [await enrol('deadline'), await enrol('deadline')];
  site.clock.now = '2041-01-31T23:59:59.999Z';
  expect((await holder.open()).html).toContain('Cancel my registration');

  site.clock.now = '2041-02-01T00:00:00.000Z';
  const { status, html } = await holder.open('/cancellation', { status: 'confirmed' });
  expect([status, await holder.status()]).toEqual([409, 'confirmed']);
  expect(html).toContain('If you cannot come, write to');
  expect(html).not.toContain('Cancel my registration');
  expect((await waiting.open('/cancellation', { status: 'waitlisted' })).status).toBe(303);
});

test('an offer shows as run out from its last moment, before any listener has said so', async () => {
  site.clock.now = '2041-03-31T00:30:00.000Z';
  await site.offering('offer', { course: 'SQS', offerMinutes: 60 });
  const [holder, next] = [await enrol('offer'), await enrol('offer')];
  await giveUp(holder, 'offer');
  // Berlin's clocks go forward during this hour.
  expect((await next.open()).html).toContain('Sun 31 Mar 2041, 03:30');

  await site.mail();
  site.clock.now = '2041-03-31T01:30:00.000Z';
  expect((await next.open()).html).not.toContain('Accept the seat');
  expect(await next.open('/acceptance', {})).toEqual({
    status: 409,
    html: expect.stringContaining('The offer has run out'),
  });
});

test('agreeing to leave the line does not give up a seat that arrived meanwhile', async () => {
  await site.offering('line', { course: 'SQS' });
  const [holder, next] = [await enrol('line'), await enrol('line')];
  await giveUp(holder, 'line');
  const answer = await next.open('/cancellation', { status: 'waitlisted' });
  expect(answer).toEqual({ status: 409, html: expect.stringContaining('Your seat is confirmed') });
  expect(await next.status()).toBe('confirmed');
});

test('a called-off date shows as such at once', async () => {
  await site.offering('off', { course: 'SQS' });
  const holder = await enrol('off');
  await callOffOffering(site.store, 'off', undefined, site.origin('staff:admin'));
  expect((await holder.open()).html).toContain('This date has been called off');
});

test('a failure shows a page with a reference, and nothing of its cause', async () => {
  vi.spyOn(site.store.table, 'get').mockRejectedValueOnce(new Error('secret cause'));
  const { status, html } = await open('/courses/SQS');
  expect(status).toBe(500);
  expect(html).toMatch(/Reference: [0-9a-f-]{36}/);
  expect(html).not.toContain('secret cause');
});
