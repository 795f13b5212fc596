import { describe, expect, test } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { readFeedback, recordFeedback } from '../../shared/mail/feedback.ts';
import { serveSuppressions } from '../../shared/mail/suppression-handlers.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { requestErasure } from '../../shared/personal-data/erasure.ts';
import { ownOffering } from '../support/own-offering.ts';
import { ownStaffApi } from '../support/own-staff-api.ts';
import { tracesInTable } from '../support/traces.ts';

const timestamp = '2041-01-15T09:00:00.000Z';
const bounce = (bounceType, at = timestamp) => ({
  eventType: 'Bounce',
  bounce: { bounceType, bounceSubType: 'General', timestamp: at },
});
const complaint = (complaintFeedbackType) => ({
  eventType: 'Complaint',
  complaint: { complaintFeedbackType, timestamp },
});

async function aStudentWithMail() {
  const own = await ownOffering({ capacity: 1 });
  const [number] = await own.register(1);
  const { email } = (await own.row(number)).value;
  const office = ownStaffApi(own.store, serveSuppressions);
  return {
    ...{ ...own, ...office, number, email },
    hear: (event, mail = { destination: [email], tags: { registration: [number] } }) =>
      recordFeedback(own.store.table, readFeedback(JSON.stringify({ ...event, mail }))),
    lookUp: (address = email) => office.call('POST', '/v1/mail/suppressions/lookup', { email: address }),
  };
}

describe.concurrent('mail to an address', () => {
  test.each([
    ['a hard bounce', 200, bounce('Permanent')],
    ['a complaint', 200, complaint('abuse')],
    ['a complaint without a type', 200, complaint(null)],
    ['a full mailbox', 404, bounce('Transient')],
    ['an unclear bounce', 404, bounce('Undetermined')],
    ['a report that it is no spam', 404, complaint('not-spam')],
  ])('after %s is looked up with %i', async (_, status, event) => {
    const { hear, lookUp, email } = await aStudentWithMail();
    await hear(event);
    expect((await lookUp(email.toUpperCase())).status).toBe(status);
  });

  test('stops after plain mail bounces, and at the address we wrote to rather than where it was forwarded', async () => {
    const { hear, call } = await aStudentWithMail();
    const event = bounce('Permanent');
    event.bounce.bouncedRecipients = [{ emailAddress: 'forwarded@example.net' }];
    await hear(event, { destination: ['Ada <ada@example.com>'] });
    expect((await call('GET', '/v1/mail/suppressions')).body).toEqual({
      items: [{ email: 'ada@example.com', kind: 'bounce', detail: 'Permanent: General', at: timestamp }],
      next: null,
    });
  });

  test('is allowed again in the console, and only a newer report stops it once more', async () => {
    const { hear, lookUp, visit, email, row, number } = await aStudentWithMail();
    await hear(bounce('Permanent'));
    expect(await (await visit('/stopped-mail')).text()).toMatch(new RegExp(`${email}.*A mail came back`));

    expect((await visit('/stopped-mail', { email })).status).toBe(303);
    await hear(bounce('Permanent'));

    expect((await lookUp()).status).toBe(404);
    expect((await row(number)).value.mailProblem).toBeUndefined();
    await hear(bounce('Permanent', '2041-01-15T11:00:00.000Z'));
    expect((await lookUp()).status).toBe(200);
  });

  test('is withheld while it is stopped, and goes out again once it is cleared', async () => {
    const { hear, mail, call, email, row, number, store, origin } = await aStudentWithMail();
    await hear(complaint('abuse'));
    expect(await mail()).toEqual([]);

    await call('POST', '/v1/mail/suppressions/clearance', { email });
    await cancelRegistration(store, await row(number), { byStaff: true }, origin('staff:ann'));

    expect(await mail()).toMatchObject([{ to: email, subject: expect.stringMatching(/cancel/i) }]);
  });

  test('that staff have since corrected does not mark the registration', async () => {
    const { hear, lookUp, row, number } = await aStudentWithMail();
    await hear(bounce('Permanent'), { destination: ['ada@gmial.com'], tags: { registration: [number] } });
    expect([(await lookUp('ada@gmial.com')).status, (await lookUp()).status]).toEqual([200, 404]);
    expect((await row(number)).value.mailProblem).toBeUndefined();
  });

  test('leaves no trace after an erasure, also when its bounce comes again', async () => {
    const { hear, store, origin, email, client, name } = await aStudentWithMail();
    await hear(bounce('Permanent'));
    const { id } = await requestErasure(store, email, origin('staff:ann'));
    await erase({ store, files: { delete: async () => {} }, allQueues: [] }, id, 'trace', () => true);

    await hear(bounce('Permanent'));

    expect(await tracesInTable({ client, name }, [email])).toEqual([]);
  });

  test('that was erased is not stopped by a late bounce of plain mail, but by that of a newer mail', async () => {
    const { hear, lookUp, store, origin, email, client, name } = await aStudentWithMail();
    const { id } = await requestErasure(store, email, origin('staff:ann'));
    await erase({ store, files: { delete: async () => {} }, allQueues: [] }, id, 'trace', () => true);
    const late = bounce('Permanent', '2041-01-17T09:00:00.000Z');

    await hear(late, { destination: [email.toUpperCase()], timestamp });
    expect(await tracesInTable({ client, name }, [email])).toEqual([]);

    await hear(late, { destination: [email], timestamp: '2041-01-16T09:00:00.000Z' });
    expect((await lookUp()).status).toBe(200);
  });
});
