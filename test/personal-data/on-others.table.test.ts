import { describe, expect, test } from 'vitest';
import { bookGroup } from '../../shared/booking/book-group.ts';
import { correctRegistration } from '../../shared/booking/change-registration.ts';
import { correctContact } from '../../shared/booking/correct-contact.ts';
import { formerlyAt } from '../../shared/booking/former-addresses.ts';
import { bookedBy } from '../../shared/booking/group-rows.ts';
import { moveRegistration } from '../../shared/booking/move-registration.ts';
import { issuePass } from '../../shared/booking/passes.ts';
import { register } from '../../shared/booking/register.ts';
import { personPartition } from '../../shared/booking/registration-rows.ts';
import { mailboxOf } from '../../shared/booking/rules/mailbox.ts';
import { saveOffering } from '../../shared/catalog/offerings.ts';
import { suppressions } from '../../shared/mail/suppression-rows.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { requestErasure } from '../../shared/personal-data/erasure.ts';
import { expire } from '../../shared/personal-data/expire.ts';
import { gatherPersonalData } from '../../shared/personal-data/export.ts';
import { serveExport } from '../../shared/personal-data/staff-handlers.ts';
import { deadLetters } from '../../shared/platform/queues/dead-letters.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ownOffering } from '../support/own-offering.ts';
import { ownStaffApi } from '../support/own-staff-api.ts';
import { ownStore } from '../support/own-table.ts';
import { detailsWith } from '../support/rules.ts';
import { tracesInTable } from '../support/traces.ts';

const boss = { name: 'Grace Hopper', email: 'Grace.Hopper+work@gmail.com' };
const ada = { name: 'Ada Lovelace', email: 'ada@example.com' };
const child = { name: 'Tim Hopper' };
const always = () => true;

async function anOffice() {
  const own = await ownOffering({ capacity: 5 });
  const { store, origin, code } = own;
  const desk = { store, files: { delete: async () => {} }, allQueues: [] };
  return {
    ...own,
    book: async () =>
      (await bookGroup(store, code, { contact: boss, students: [child, ada] }, {}, origin())).registrations.map(
        ({ confirmationNumber }) => confirmationNumber,
      ),
    enrol: async (student) => (await register(store, code, { student }, origin('staff:ann'))).confirmationNumber,
    correct: async (number, asked) =>
      correctRegistration(store, await own.row(number), asked, true, origin('staff:ann')),
    askToErase: async (email) => (await requestErasure(store, email, origin('staff:ann'))).id,
    finish: (id) => erase(desk, id, 'trace', always),
    async erase(email) {
      await this.finish(await this.askToErase(email));
    },
    exported: (email) => gatherPersonalData(desk, email, 'https://example.com'),
    expire: () => expire({ ...desk, keepDays: 30 }, origin('system'), always),
    traces: (...needles) => tracesInTable(own, needles),
  };
}

describe.concurrent('a contact', () => {
  test('is exported and erased with those under their address, and the others keep their seats', async () => {
    const office = await anOffice();
    const [, adas] = await office.book();
    await office.mail();
    await issuePass(office.store, mailboxOf(boss.email), '');
    await issuePass(office.store, boss.email, '');
    const held = await office.exported(boss.email);
    expect(held).toMatchObject({ registrations: [child], contactFor: [{ confirmationNumber: adas, contact: boss }] });
    expect(JSON.stringify(held)).not.toContain(ada.email);

    await office.erase(boss.email);

    expect(await office.traces('Hopper', personPartition(boss.email), personPartition(mailboxOf(boss.email)))).toEqual(
      [],
    );
    expect((await office.row(adas)).value).toMatchObject({ ...ada, status: 'confirmed' });
    expect(await office.state()).toMatchObject({ confirmed: 1 });
  });

  test('keeps a group that they booked after asking to be erased', async () => {
    const office = await anOffice();
    const id = await office.askToErase(boss.email);
    office.clock.now = '2041-01-15T10:00:01.000Z';
    await office.book();

    await office.finish(id);

    expect(await bookedBy(office.store.table, boss.email)).toMatchObject([
      { value: { contact: boss } },
      { value: { contact: boss } },
    ]);
  });

  test('expires with their last student, as does a student without an address', async () => {
    const office = await anOffice();
    await office.book();
    await office.enrol({ name: 'Walk-in Hopper' });
    office.clock.now = '2043-01-01T00:00:00.000Z';

    await office.expire();

    expect(await office.traces('Hopper', ada.email, personPartition(boss.email))).toEqual([]);
  });
});

describe.concurrent('an address that was corrected', () => {
  const typo = 'ada@gmial.com';

  test('is exported and erased by itself, and the registration keeps its history', async () => {
    const office = await anOffice();
    const number = await office.enrol({ ...ada, email: typo });
    await office.correct(number, { email: ada.email });
    const steps = (await office.history(number)).map(({ id }) => id);
    expect(await office.exported(typo)).toMatchObject({ registrations: [], formerAddressOf: [number] });

    await office.erase(typo);

    expect(await office.traces(typo, formerlyAt(typo))).toEqual([]);
    expect((await office.row(number)).value).toMatchObject({ ...ada, status: 'confirmed' });
    expect((await office.history(number)).map(({ id }) => id)).toEqual(steps);
  });

  test("is erased from a whole group's history, if it was the contact's", async () => {
    const office = await anOffice();
    const students = [ada, child, { name: 'Tom Hopper' }];
    const booking = { contact: { ...boss, email: typo }, students };
    const { registrations } = await bookGroup(office.store, office.code, booking, {}, office.origin());
    await correctContact(office.store, await office.row(registrations[2].confirmationNumber), boss, office.origin());
    expect(await office.traces(typo)).toHaveLength(2);

    await office.erase(typo);

    expect(await office.traces(typo, formerlyAt(typo))).toEqual([]);
    expect(await office.state()).toMatchObject({ confirmed: 3 });
  });

  test("goes with its student's erasure, as do its bounce and the office's note, after a move too", async () => {
    const office = await anOffice();
    const { store, origin, clock } = office;
    const number = await office.enrol({ ...ada, email: typo });
    await store.table.commit([put(suppressions, { email: typo, kind: 'bounce', detail: '', at: clock.now }, 'any')]);
    await office.correct(number, { email: ada.email, note: 'Uses a wheelchair' });
    await saveOffering(store, 'SQS-2', detailsWith({ capacity: 1 }), origin('staff:ann'));
    await moveRegistration(store, await office.row(number), { offering: 'SQS-2', byStaff: true }, origin('staff:ann'));
    expect((await office.exported(ada.email)).registrations).toMatchObject([
      { offering: 'SQS-2', note: 'Uses a wheelchair' },
    ]);

    await office.erase(ada.email);

    expect(await office.traces(typo, formerlyAt(typo), ada.name, ada.email, 'wheelchair')).toEqual([]);
  });
});

test('nothing expires within 30 days of an edit, however old it is', async () => {
  const office = await anOffice();
  await office.enrol(ada);
  office.clock.now = '2041-05-01T00:00:00.000Z';
  await office.edit({ startsAt: '2031-07-01T08:00:00.000Z', endsAt: '2031-07-01T16:00:00.000Z' });

  office.clock.now = '2041-05-30T23:59:59.000Z';
  await office.expire();
  expect(await office.state()).toMatchObject({ confirmed: 1 });

  office.clock.now = '2041-05-31T00:00:00.000Z';
  await office.expire();
  expect(await office.traces(ada.email)).toEqual([]);
});

test('an export that is too much for one answer comes in parts, over HTTP and in the console', async () => {
  const { store, clock } = await ownStore();
  const letter = {
    queue: 'mailbox',
    reason: '',
    attributes: {},
    sentAt: clock.now,
    body: `${ada.email} ${'"'.repeat(200_000)}`,
  };
  const ids = ['1', '2', '3', '4', '5', '6', '7', '8'];
  for (const id of ids) await store.table.commit([put(deadLetters, { ...letter, id }, 'any')]);
  const desk = { store, allQueues: [{ name: 'mailbox' }], queues: { depth: async () => ({ waiting: 0 }) } };
  const { call, visit } = ownStaffApi(store, (api) => serveExport(api, desk, ''));
  const part = (number) => call('POST', '/v1/personal-data-exports', { email: ada.email, part: number });

  const answers = await Promise.all([undefined, 2, 3].map(part));

  expect(answers.map(({ body }) => [body.part, body.parts])).toEqual([
    [1, 3],
    [2, 3],
    [3, 3],
  ]);
  expect(answers.flatMap(({ body }) => body.deadLetters.map(({ id }) => id))).toEqual(ids);
  expect((await part(4)).status).toBe(422);
  expect(await (await visit('/personal-data', { email: ada.email })).text()).toContain('File 3');
  const file = await visit('/personal-data', { email: ada.email, part: '3' });
  expect(file.headers.get('content-disposition')).toContain('personal-data-3.json');
});
