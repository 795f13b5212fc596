/** Students and staff who try again when the service fails, and who remember what they were told. */
import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { anEvent, send } from '../../support/queues.ts';
import { anOffering, call, eventually, ok, SUMMER, stack, unique } from '../../support/stack.ts';

/** Repeats a request until its answer is not a server's error. */
export const insist = (method, path, options) =>
  eventually(async () => {
    const answer = await call(method, path, options);
    expect(answer.status, `${method} ${path}`).toBeLessThan(500);
    return answer;
  });

const asStaff = (method, path, body, headers) => insist(method, path, { key: stack.adminKey, body, headers });

export class School {
  /** `{ code, path, details, refusedEdits, calledOff }` */
  offerings = [];
  /** `{ offering, name, email, answers, cancelled, accepted }` */
  students = [];
  /** Those on an offering with a price: `{ name, email, price, checkout }` */
  payers = [];
  /** `{ queue, body }` of each message that can never succeed. */
  badMessages = [];

  async publish(fields) {
    const { code, path, course } = await anOffering(fields);
    const offering = { code, path, details: { course, ...SUMMER, ...fields }, refusedEdits: [] };
    this.offerings.push(offering);
    return offering;
  }

  async edit(offering, change) {
    await ok(asStaff('PUT', offering.path, Object.assign(offering.details, change)));
  }

  async editFromAStaleCopy(offering) {
    const location = unique('Nowhere');
    const { status } = await asStaff('PUT', offering.path, { ...offering.details, location }, { 'if-match': '"0"' });
    expect(status).toBe(412);
    offering.refusedEdits.push(location);
  }

  async callOff(offering) {
    await ok(asStaff('POST', `${offering.path}/cancellation`));
    offering.calledOff = true;
  }

  /** Each entry of `keys` is one request, all sent at once. Equal keys are a double click. */
  async register(offering, keys = ['once']) {
    const student = { offering, name: unique('Noor Haddad'), email: `${unique('noor')}@example.com` };
    this.students.push(student);
    student.answers = await Promise.all(
      keys.map(async (key) => {
        const { body } = await insist('POST', `${offering.path}/registrations`, {
          body: { name: student.name, email: student.email },
          headers: { 'idempotency-key': `${student.email}-${key}` },
        });
        return { key, ...body };
      }),
    );
    const { confirmationNumber, token } = student.answers.find((answer) => answer.token) ?? {};
    return Object.assign(student, { confirmationNumber, token, path: `/v1/registrations/${confirmationNumber}` });
  }

  /** Books a seat by card, and gets as far as Stripe's page. */
  async goToCheckout({ path: offering }, price) {
    const body = { name: unique('Noor Haddad'), email: `${unique('noor')}@example.com` };
    const headers = { 'idempotency-key': body.email };
    const { confirmationNumber, token } = await ok(insist('POST', `${offering}/registrations`, { body, headers }));
    const path = `/v1/registrations/${confirmationNumber}`;
    // In a rush, the registration is pending at first.
    const { url: checkout } = await eventually(() => ok(call('POST', `${path}/checkout`, { key: token })));
    const payer = { ...body, price, confirmationNumber, token, path, checkout };
    this.payers.push(payer);
    return payer;
  }

  async cancel(student) {
    await ok(insist('DELETE', student.path, { key: student.token }));
    student.cancelled = true;
  }

  async cancelByQueue(student) {
    const { confirmationNumber, offering } = student;
    const request = anEvent('registration.cancellation-requested', { confirmationNumber });
    await send('waitlist', request, { MessageGroupId: offering.code });
    student.cancelled = true;
  }

  async accept(student) {
    await ok(insist('POST', `${student.path}/acceptance`, { key: student.token }));
    student.accepted = true;
  }

  /** One for the offering's group on the wait-list queue, and one for the mailer. */
  async sendBadMessages(offering) {
    const [broken, toNobody] = [`{"cut off ${randomUUID()}`, JSON.stringify({ to: 'nobody', body: randomUUID() })];
    await send('waitlist', broken, { MessageGroupId: offering.code });
    await send('mailbox', toNobody);
    this.badMessages.push({ queue: 'waitlist', body: broken }, { queue: 'mailbox', body: toNobody });
  }
}
