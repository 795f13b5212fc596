import { describe, expect, test } from 'vitest';
import { cancelRegistration, completeRegistration } from '../../shared/booking/change-registration.ts';
import { register } from '../../shared/booking/register.ts';
import { getRegistration, registrationKey } from '../../shared/booking/registration-rows.ts';
import { getOffering } from '../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../shared/catalog/courses.ts';
import { saveOffering } from '../../shared/catalog/offerings.ts';
import { issueCertificate } from '../../shared/certificates/issue.ts';
import { suppressionKey, suppressions } from '../../shared/mail/suppression-rows.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { requestErasure } from '../../shared/personal-data/erasure.ts';
import { expire } from '../../shared/personal-data/expire.ts';
import { fileAllDeadLetters, registrationsOf } from '../../shared/personal-data/holdings.ts';
import { events, eventsBeside } from '../../shared/platform/events/event-rows.ts';
import { deadLetters, filedFor } from '../../shared/platform/queues/dead-letters.ts';
import { NotYet } from '../../shared/platform/queues/failures.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ownStore } from '../support/own-table.ts';
import { tracesInTable } from '../support/traces.ts';

const ada = { name: 'Ada Lovelace', email: 'ada@example.com' };
const bob = { name: 'Bob Kahn', email: 'bob@example.com' };
const always = () => true;

async function aProvider() {
  const { client, name, store, clock, origin } = await ownStore();
  const stored = new Map();
  const files = {
    get: async (key) => stored.get(key),
    put: async (key, content) => void stored.set(key, content),
    delete: async (key) => void stored.delete(key),
  };
  const schedule = (day) =>
    saveOffering(
      store,
      'Run',
      {
        ...{ course: 'Queues', timeZone: 'Europe/Berlin', location: 'Berlin', capacity: 2 },
        ...{ startsAt: `${day}T08:00:00.000Z`, endsAt: `${day}T16:00:00.000Z` },
      },
      origin('staff:ann'),
    );
  await saveCourse(store, 'Queues', { title: 'Queues' }, origin('staff:ann'));
  await schedule('2041-03-01');
  const row = ({ confirmationNumber }) => getRegistration(store.table, confirmationNumber);
  return {
    ...{ store, clock, origin, files, stored, schedule },
    enrol: (student) => register(store, 'Run', { student }, origin()),
    cancel: async (seat) => cancelRegistration(store, await row(seat), { byStaff: true }, origin()),
    complete: async (seat) => completeRegistration(store, await row(seat), origin()),
    issue: ({ confirmationNumber }, bucket = files) =>
      issueCertificate(
        {
          store,
          bucket,
          organisation: 'Northlight',
          publicUrl: 'https://example.com',
          staffEmail: 'staff@example.com',
        },
        confirmationNumber,
        origin('system'),
      ),
    askToErase: async ({ email }) => (await requestErasure(store, email, origin('staff:ann'))).id,
    erase: (id, table = store.table, sqs = { allQueues: [] }) =>
      erase({ store: { ...store, table }, files, ...sqs }, id, 'trace', always),
    expire: (hasTime = always) => expire({ store, files, keepDays: 30 }, origin('system'), hasTime),
    counts: async () => {
      const { confirmed, waiting } = (await getOffering(store.table, 'Run')).value;
      return { confirmed, waiting };
    },
    traces: ({ name: studentName, email }) => tracesInTable({ client, name }, [studentName, email]),
  };
}

/** The table, but its commits fail once this many have gone through. */
function crashingAfter(commits, table) {
  let left = commits;
  const commit = (writes) => (left-- > 0 ? table.commit(writes) : Promise.reject(new Error('crash')));
  return new Proxy(table, { get: (target, name) => (name === 'commit' ? commit : target[name].bind(target)) });
}

describe.concurrent('erasure', () => {
  test('that crashes after any of its writes is finished by the next try, and counts the seat once', async () => {
    const provider = await aProvider();
    await provider.enrol(bob);
    let crashed = true;
    for (let commits = 0; crashed; commits += 1) {
      await provider.enrol(ada);
      const id = await provider.askToErase(ada);
      crashed = await provider.erase(id, crashingAfter(commits, provider.store.table)).then(() => false, always);
      expect(crashed || commits > 3).toBe(true);

      await provider.erase(id);

      expect(await provider.traces(ada)).toEqual([]);
      expect(await provider.counts()).toEqual({ confirmed: 1, waiting: 0 });
    }
  });

  test('spares a registration made after it was asked for', async () => {
    const provider = await aProvider();
    await provider.cancel(await provider.enrol(ada));
    const id = await provider.askToErase(ada);
    provider.clock.now = '2041-01-15T10:00:01.000Z';
    const { confirmationNumber } = await provider.enrol(ada);

    await provider.erase(id);

    expect(await registrationsOf(provider.store.table, ada.email)).toMatchObject([{ value: { confirmationNumber } }]);
    await expect(provider.enrol(ada)).rejects.toMatchObject({ code: 'already-registered' });
  });

  test.each([
    ["a partner's request", 'acme-requests', { waiting: 1, inFlight: 0 }],
    ['a plain mail that is being tried', 'mailbox', { waiting: 0, inFlight: 1 }],
    ['a dead letter that someone else is filing', 'mailbox-dlq', { waiting: 0, inFlight: 1 }],
  ])('is not done while %s can bring the address back, and then takes that too', async (_, busy, depth) => {
    const provider = await aProvider();
    const { table } = provider.store;
    const depths = { [busy]: depth, acme: { waiting: 5, inFlight: 0 } };
    const sqs = {
      allQueues: [{ name: 'mailbox' }, { name: 'acme-requests', sentBy: 'acme' }, { name: 'acme', readBy: 'acme' }],
      queues: { depth: async ({ name }) => depths[name] ?? { waiting: 0, inFlight: 0 } },
    };
    await provider.enrol(ada);
    const id = await provider.askToErase(ada);

    await expect(provider.erase(id, table, sqs)).rejects.toThrow(NotYet);
    expect(await provider.traces(ada)).toEqual([`ERASURE#${id} STATE`]);

    await provider.enrol(ada);
    const letter = {
      id: '1',
      queue: 'mailbox',
      body: ada.email,
      reason: '',
      attributes: {},
      sentAt: provider.clock.now,
    };
    await table.commit([put(deadLetters, letter, 'any')]);
    delete depths[busy];
    // New traffic on a queue that was already seen empty holds nothing up.
    depths[busy === 'mailbox' ? 'acme-requests' : 'mailbox'] = { waiting: 9, inFlight: 0 };
    await provider.erase(id, table, sqs);

    expect(await provider.traces(ada)).toEqual([]);
  });

  test('also takes what a partner leaves to become a dead letter afterwards', async () => {
    const provider = await aProvider();
    const [seat, other] = [await provider.enrol(ada), await provider.enrol(bob)];
    const before = provider.clock.now;
    await provider.erase(await provider.askToErase(ada));
    provider.clock.now = '2041-01-20T10:00:00.000Z';
    const news = {
      booking: { subject: seat.confirmationNumber, time: before, data: ada },
      printOrder: { subject: seat.confirmationNumber, time: before, data: { name: ada.name } },
      formerAddress: { subject: other.confirmationNumber, time: before, data: { email: 'ADA@example.com' } },
      erasure: { subject: seat.confirmationNumber, time: before, data: { code: 'erased' } },
      newBooking: { subject: 'NEW', time: provider.clock.now, data: ada },
      someoneElse: { subject: other.confirmationNumber, time: before, data: bob },
    };
    const left = new Map(
      Object.entries(news).map(([id, body]) => [
        id,
        { id, receipt: id, body: JSON.stringify(body), attributes: {}, sentAt: provider.clock.now },
      ]),
    );
    const queues = {
      depth: async () => ({ waiting: left.size }),
      receive: async () => [...left.values()],
      delete: async (_, receipt) => left.delete(receipt),
    };

    await fileAllDeadLetters({ store: provider.store, queues, allQueues: [{ name: 'acme', partner: 'acme' }] }, always);

    const { items } = await provider.store.table.query(deadLetters, filedFor('acme'));
    expect(items.map(({ value }) => value.id.split('-').at(-1))).toEqual(['erasure', 'newBooking', 'someoneElse']);
    expect(left.size).toBe(0);
  });

  test('that overtakes the drawing of a certificate leaves neither its row nor its file', async () => {
    const provider = await aProvider();
    const seat = await provider.enrol(ada);
    await provider.complete(seat);

    await provider.issue(seat, {
      ...provider.files,
      async put(key, content) {
        await provider.erase(await provider.askToErase(ada));
        await provider.files.put(key, content);
      },
    });

    expect(await provider.traces(ada)).toEqual([]);
    expect(provider.stored.size).toBe(0);
  });
});

describe.concurrent('expiry', () => {
  test('comes 30 days after the end as it stands then, and takes ended registrations and certificates too', async () => {
    const provider = await aProvider();
    await provider.cancel(await provider.enrol(ada));
    const seat = await provider.enrol(ada);
    await provider.complete(seat);
    await provider.issue(seat);
    await provider.issue(seat);
    const history = await provider.store.table.query(events, eventsBeside(registrationKey(seat.confirmationNumber)));
    expect(history.items.filter(({ value }) => value.type === 'certificate.issued')).toHaveLength(1);
    await provider.schedule('2041-03-20');

    // The clocks go forward in between, which does not shorten the 30 days.
    provider.clock.now = '2041-04-19T15:59:59.999Z';
    await provider.expire();
    expect(await registrationsOf(provider.store.table, ada.email)).toHaveLength(2);

    provider.clock.now = '2041-04-19T16:00:00.000Z';
    await provider.expire();
    expect(await provider.traces(ada)).toEqual([]);
    expect(provider.stored.size).toBe(0);
  });

  test('spares fresh registrations when the year of their offering is mistyped', async () => {
    const provider = await aProvider();
    await provider.enrol(ada);
    await provider.schedule('2031-03-01');

    await provider.expire();

    expect(await provider.counts()).toEqual({ confirmed: 1, waiting: 0 });
  });

  test('forgets a stopped address, but not before its last registration', async () => {
    const provider = await aProvider();
    const { table } = provider.store;
    await provider.enrol(ada);
    for (const { email } of [ada, bob])
      await table.commit([put(suppressions, { email, kind: 'complaint', detail: '', at: provider.clock.now }, 'any')]);

    provider.clock.now = '2041-02-20T00:00:00.000Z';
    await provider.expire();
    expect(await provider.traces(bob)).toEqual([]);
    expect(await table.get(suppressions, suppressionKey(ada.email))).toBeDefined();

    provider.clock.now = '2041-06-01T00:00:00.000Z';
    await provider.expire();
    expect(await provider.traces(ada)).toEqual([]);
  });

  test('goes on where it ran out of time, and leaves an offering that can be used again', async () => {
    const provider = await aProvider();
    for (let at = 0; at < 21; at += 1) await provider.enrol({ name: ada.name, email: `ada${at}@example.com` });
    provider.clock.now = '2041-06-01T00:00:00.000Z';

    let pages = 0;
    await expect(provider.expire(() => pages++ < 1)).rejects.toThrow(NotYet);
    expect(await provider.counts()).toEqual({ confirmed: 0, waiting: 2 });
    await provider.expire();

    expect(await provider.traces(ada)).toEqual([]);
    await provider.schedule('2041-09-01');
    expect(await provider.enrol(bob)).toMatchObject({ status: 'confirmed' });
    expect(await provider.counts()).toEqual({ confirmed: 1, waiting: 0 });
  });
});
