import { expect, test } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { tick } from '../../shared/booking/clock.ts';
import { makeHoldFirm } from '../../shared/booking/holds.ts';
import { settle } from '../../shared/booking/settle.ts';
import { attendToOffering } from '../../shared/booking/waitlist.ts';
import { offeringKey } from '../../shared/catalog/catalog-rows.ts';
import { callOffOffering } from '../../shared/catalog/offerings.ts';
import { events, eventsBeside } from '../../shared/platform/events/event-rows.ts';
import { ownOffering } from '../support/own-offering.ts';

const cancel = async (offering, number) =>
  cancelRegistration(offering.store, await offering.row(number), { byStaff: false }, offering.origin());
const statuses = (offering, numbers) =>
  Promise.all(numbers.map(async (number) => (await offering.row(number)).value.status));
const notices = (offering, numbers, template) =>
  Promise.all(
    numbers.map(
      async (number) => (await offering.history(number)).filter(({ data }) => data.template === template).length,
    ),
  );
const offeringEvents = async ({ store, code }) =>
  (await store.table.query(events, eventsBeside(offeringKey(code)))).items.map(({ value }) => value);

async function withOneOffer() {
  const offering = await ownOffering({ capacity: 1, offerMinutes: 60 });
  const [holder, ...line] = await offering.register(3);
  await cancel(offering, holder);
  await offering.settle();
  await offering.mail();
  return { offering, line };
}

test('the clock waits for the very moment an offer runs out, and the seat then passes on', async () => {
  const { offering, line } = await withOneOffer();
  const sent = [];
  const pauses = [];
  const clockwork = {
    store: offering.store,
    pause: async (ms) => void pauses.push(ms),
    queues: { send: async (_, [{ body }]) => void sent.push(JSON.parse(body)) },
  };

  offering.clock.now = '2041-01-15T10:58:00.000Z';
  expect(await tick(clockwork)).toBe(0);
  offering.clock.now = '2041-01-15T10:59:30.000Z';
  await tick(clockwork);
  expect(pauses).toEqual([30_250]);

  offering.clock.now = '2041-01-15T11:00:00.250Z';
  await attendToOffering(offering.store, sent[0], { sentAt: offering.clock.now, hasTime: () => true });
  expect(await statuses(offering, line)).toEqual(['expired', 'offered']);
  expect(await offering.state()).toMatchObject({ offered: 1, waiting: 0, wakeAt: '2041-01-15T12:00:00.250Z' });
});

test.each([1, 2, 3, 4])('an acceptance racing the expiry has exactly one winner (race %i)', async (race) => {
  const { offering, line } = await withOneOffer();
  const at = (now) => ({ ...offering.store, now: () => now });
  const row = await offering.row(line[0]);
  const accepting = () =>
    makeHoldFirm(at('2041-01-15T10:59:59.999Z'), row, 'offered', offering.origin()).then(
      () => true,
      ({ code }) => code,
    );
  const expiring = () => settle(at('2041-01-15T11:00:00.000Z'), offering.code, offering.origin('system'));
  // The last race lets the expiry finish between the acceptance's read and its commit.
  const [accepted] = race < 4 ? await Promise.all([accepting(), expiring()]) : [await expiring().then(accepting)];
  offering.clock.now = '2041-01-15T11:00:00.000Z';
  await offering.settle();

  expect([accepted, ...(await statuses(offering, line))]).toEqual(
    accepted === true ? [true, 'confirmed', 'waitlisted'] : ['offer-expired', 'expired', 'offered'],
  );
  const { confirmed, offered } = await offering.state();
  expect(confirmed + offered).toBe(1);
});

test('more offers than fit one transaction all expire', async () => {
  const offering = await ownOffering({ capacity: 0, offerMinutes: 60 });
  await offering.register(45);
  await offering.edit({ capacity: 42 });
  await offering.settle();
  await offering.mail();
  offering.clock.now = '2041-01-15T11:00:00.000Z';
  await offering.settle();
  expect(await offering.state()).toMatchObject({ confirmed: 0, offered: 3, waiting: 0 });
});

test('a reminder follows the date, and goes once to those confirmed at that moment', async () => {
  const offering = await ownOffering({ capacity: 2, reminderMinutes: 24 * 60 });
  const students = await offering.register(3);
  await offering.edit({ startsAt: '2041-07-08T07:00:00Z', endsAt: '2041-07-08T15:00:00Z' });

  offering.clock.now = '2041-06-30T07:00:00.000Z';
  await offering.settle();
  expect(await notices(offering, students, 'reminder')).toEqual([0, 0, 0]);

  offering.clock.now = '2041-07-07T07:00:00.000Z';
  await offering.settle();
  offering.clock.now = '2041-07-07T08:00:00.000Z';
  await cancel(offering, students[0]);
  await offering.settle();
  expect(await statuses(offering, students)).toEqual(['cancelled', 'confirmed', 'confirmed']);
  expect(await notices(offering, students, 'reminder')).toEqual([1, 1, 0]);
});

test('partners hear when registration opens, fills and closes, and not of each seat', async () => {
  const offering = await ownOffering({ capacity: 3, opensAt: '2041-02-01T00:00:00Z' });
  offering.clock.now = '2041-02-01T00:00:00.000Z';
  await offering.settle();
  for (const _ of [1, 2, 3, 4]) await offering.register(1);
  offering.clock.now = '2041-07-01T07:00:00.000Z';
  await offering.settle();
  expect((await offeringEvents(offering)).map(({ data }) => [data.version, data.availability])).toEqual([
    [1, 'closed'],
    [2, 'open'],
    [3, 'full'],
    [4, 'closed'],
  ]);
  expect((await offering.state()).wakeAt).toBeUndefined();
});

test('a round that outlasts its invocation goes on in the next, and tells everyone exactly once', async () => {
  const offering = await ownOffering({ capacity: 20 });
  const students = await offering.register(70);
  await offering.edit({ location: 'Room 2' });
  await callOffOffering(offering.store, offering.code, undefined, offering.origin('staff:test'));

  const handedOn = async () => (await offeringEvents(offering)).filter(({ type }) => type === 'offering.due').length;
  let invocations = 0;
  do {
    let transactions = 0;
    const nudge = { id: 'nudge', type: 'offering.due', data: { offering: offering.code } };
    await attendToOffering(offering.store, nudge, { sentAt: offering.clock.now, hasTime: () => transactions++ < 3 });
  } while ((await handedOn()) > invocations++);

  expect(invocations).toBe(3);
  expect(await notices(offering, students, 'changed')).toEqual(students.map(() => 1));
  expect(await statuses(offering, students)).toEqual(students.map(() => 'cancelled'));
  expect(await offering.state()).toMatchObject({ confirmed: 0, waiting: 0, rounds: 0 });
});
