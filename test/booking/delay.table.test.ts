import { describe, expect, test, vi } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { makeHoldFirm } from '../../shared/booking/holds.ts';
import { waitlistMessageSchema } from '../../shared/booking/messages.ts';
import { register } from '../../shared/booking/register.ts';
import { getRegistration, registrationKey } from '../../shared/booking/registration-rows.ts';
import { attendToOffering } from '../../shared/booking/waitlist.ts';
import { readMail, sendMail } from '../../shared/mail/mailer.ts';
import { suppressions } from '../../shared/mail/suppression-rows.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { purgeRegistration } from '../../shared/personal-data/purge.ts';
import { NotYet, Undeliverable } from '../../shared/platform/queues/failures.ts';
import { Contention } from '../../shared/platform/store/contention.ts';
import { put, remove } from '../../shared/platform/store/table.ts';
import { skipPauses } from '../support/no-pauses.ts';
import { ownApi, topics } from '../support/own-api.ts';

skipPauses();

async function withAnOffer(holderOf = (run) => run.enrol('Ben')) {
  const run = await ownApi({ offerMinutes: 60 });
  const ada = await run.enrol('Ada');
  const ben = await holderOf(run);
  await run.enrol('Cleo');
  await run.call('DELETE', ada.path, undefined, ada.token);
  await run.mail();
  await run.settle();
  return { run, ben };
}

const failing = (error) => () => Promise.reject(error);

test('while SES is throttling an offer does not run, and then it gets its whole time', async () => {
  const { run } = await withAnOffer();
  await expect(run.mail(failing(new NotYet('throttled')))).rejects.toThrow('throttled');
  for (const _ of [1, 2, 3]) {
    run.pass(60);
    await run.settle();
  }
  expect((await run.mail())[0].text).toContain('until Tuesday 15 January 2041, 15:00');
  run.pass(59);
  await run.settle();
  expect(await run.roster()).toEqual(['Ben offered', 'Cleo 1']);
  run.pass(1);
  await run.settle();
  expect(await run.roster()).toEqual(['Cleo offered']);
});

test.each([
  ['SES refuses it for good', (run) => expect(run.mail(failing(new Undeliverable('no')))).rejects.toThrow('no')],
  [
    'the address has bounced',
    async (run) => {
      const stopped = { email: 'ben@example.com', kind: 'bounce', detail: 'Permanent', at: run.clock.now };
      await run.store.table.commit([put(suppressions, stopped, 'any')]);
      expect(await run.mail()).toEqual([]);
    },
  ],
])('an offer whose mail will never go, because %s, runs from then', async (_, fail) => {
  const { run } = await withAnOffer();
  await fail(run);
  run.pass(60);
  await run.settle();
  expect(await run.roster()).toEqual(['Cleo offered']);
});

test('mail with a deadline has a queue of its own', async () => {
  const { run } = await withAnOffer();
  const queuesOf = async (type) =>
    dispatchesFor(
      (await run.allEvents()).find((event) => event.type === type),
      [],
    )
      .map(({ queue }) => queue.name)
      .filter((name) => name.includes('mail'));
  expect([await queuesOf('registration.offered'), await queuesOf('registration.confirmed')]).toEqual([
    ['urgent-mail'],
    ['mailbox'],
  ]);
});

test('an acceptance that keeps losing its races is queued, and the offer no longer runs out', async () => {
  const { run, ben } = await withAnOffer();
  await run.mail();
  const { table } = run.store;
  const commit = table.commit.bind(table);
  const busy = vi
    .spyOn(table, 'commit')
    .mockImplementation((writes) =>
      writes.some(({ placement }) => placement?.key.pk === 'OFFERING#run')
        ? Promise.reject(new Contention('busy'))
        : commit(writes),
    );
  expect(await run.call('POST', `${ben.path}/acceptance`, undefined, ben.token)).toEqual({ http: 202 });
  busy.mockRestore();

  run.pass(120);
  await run.settle();
  expect(await run.roster()).toEqual(['Ben confirmed', 'Cleo 1']);
  const [{ message }] = dispatchesFor(
    (await run.allEvents()).find(({ type }) => type === 'registration.hold-answered'),
    [],
  );
  await attendToOffering(run.store, waitlistMessageSchema.parse(JSON.parse(message.body)), { sentAt: run.clock.now });
  expect((await run.staff('GET', ben.path)).version).toBe(3);
});

describe("a partner's request is judged by when SQS received it", () => {
  const reply = { partner: 'reseller', requestId: '1' };
  const byPartner = (run) =>
    register(
      run.store,
      'RUN',
      { student: { name: 'Ben', email: 'ben@example.com' } },
      { ...run.origin('partner:reseller'), reply },
    );

  test('an offer waits while the partner has unread requests, and their acceptance then counts', async () => {
    const { run, ben } = await withAnOffer(byPartner);
    await run.mail();
    run.pass(59);
    const sent = run.origin('partner:reseller');
    run.pass(20);
    await run.settle('RUN', async () => true);
    await makeHoldFirm(run.store, await getRegistration(run.store.table, ben.confirmationNumber), 'offered', sent);
    expect(await run.roster()).toEqual(['Ben confirmed', 'Cleo 1']);
  });

  test('but for an hour at most', async () => {
    const { run } = await withAnOffer(byPartner);
    await run.mail();
    run.pass(120);
    await run.settle('RUN', async () => true);
    expect(await run.roster()).toEqual(['Cleo offered']);
  });

  test('a cancellation sent before the deadline counts after it', async () => {
    const run = await ownApi({ cancelBy: '2041-01-15T11:00:00Z' });
    const row = await getRegistration(run.store.table, (await byPartner(run)).confirmationNumber);
    const sent = run.origin('partner:reseller');
    run.pass(120);
    expect((await cancelRegistration(run.store, row, { byStaff: false }, sent)).changed).toBe(true);
  });
});

describe('a late mail', () => {
  test('says nothing that a cancellation, a move up or a calling-off has overtaken', async () => {
    const run = await ownApi();
    const ada = await run.enrol('Ada');
    await run.enrol('Ben');
    await run.staff('DELETE', ada.path);
    await run.settle();
    expect(topics(await run.mail())).toEqual(['ada: Registration cancelled', 'ben: You have moved up and have a seat']);
    expect((await run.staff('GET', `${ada.path}/timeline`)).items[0].mail).toMatchObject({
      state: 'withheld',
      withheld: 'outdated',
    });

    await run.enrol('Cleo');
    await run.staff('POST', '/offerings/RUN/cancellation');
    expect(await run.mail()).toEqual([]);
  });

  test('tells only of the change that still holds', async () => {
    const run = await ownApi();
    await run.enrol('Ada');
    await run.mail();
    for (const location of ['Room 2', 'Room 3']) {
      await run.edit({ location });
      await run.settle();
    }
    expect((await run.mail()).map(({ text }) => /is now: (.*)/.exec(text)[1])).toEqual(['Room 3']);
  });

  test('is no reminder of a course that has begun', async () => {
    const run = await ownApi({ reminderMinutes: 60 });
    await run.enrol('Ada');
    await run.mail();
    run.clock.now = '2041-07-01T06:00:00.000Z';
    await run.settle();
    run.pass(60);
    expect(await run.mail()).toEqual([]);
  });

  test('cannot be sent again once it is untrue', async () => {
    const run = await ownApi();
    const ada = await run.enrol('Ada');
    await run.mail();
    await run.staff('DELETE', ada.path);
    await run.mail();
    const [{ id: step }] = (await run.staff('GET', `${ada.path}/timeline`)).items;
    expect(await run.staff('POST', `${ada.path}/mails`, { step })).toMatchObject({ http: 409, code: 'wrong-status' });
    await run.staff('POST', `${ada.path}/mails`);
    expect(topics(await run.mail())).toEqual(['ada: Registration cancelled']);
  });

  test('for a registration that a restore has lost is dead-lettered, and for an erased one dropped', async () => {
    const run = await ownApi();
    const { confirmationNumber } = await run.enrol('Ada');
    const { value } = await getRegistration(run.store.table, confirmationNumber);
    const [{ message }] = dispatchesFor((await run.allEvents()).at(-2), [])
      .concat(dispatchesFor((await run.allEvents()).at(-1), []))
      .filter(({ queue }) => queue?.name === 'mailbox');
    const deliver = () => sendMail({ store: run.store }, readMail(message.body), {});
    await run.store.table.commit([remove(registrationKey(confirmationNumber))]);
    await expect(deliver()).rejects.toThrow(/was not erased/);
    await purgeRegistration({ store: run.store, files: { delete: async () => {} } }, value);
    await expect(deliver()).resolves.toBeUndefined();
  });
});
