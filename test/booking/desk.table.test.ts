import { describe, expect, test } from 'vitest';
import { decideBacklog } from '../../shared/booking/backlog.ts';
import { writeRegistration } from '../../shared/booking/registration-rows.ts';
import { queue } from '../../shared/booking/rules/seating.ts';
import { getOffering, offerings } from '../../shared/catalog/catalog-rows.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { put } from '../../shared/platform/store/table.ts';
import { linkIn, ownApi, topics } from '../support/own-api.ts';
import { aRequest } from '../support/rules.ts';

const enrolled = async (run, ...names) => {
  const students = [];
  for (const name of names) students.push(await run.enrol(name));
  await run.mail();
  return students;
};
const lunch = { id: 'lunch', label: 'Lunch', kind: 'text' };

describe('correcting', () => {
  test('a mistyped address keeps its place, gets a new link, and the old token dies', async () => {
    const run = await ownApi();
    const [, , cleo] = await enrolled(run, 'Ada', 'Ben', 'Cleo');
    expect(await run.staff('PATCH', cleo.path, { email: 'cleo@example.org' })).toMatchObject({
      http: 200,
      position: 2,
    });
    const [mail] = await run.mail();
    expect(mail.to).toBe('cleo@example.org');
    expect((await run.call('GET', cleo.path, undefined, cleo.token)).http).toBe(404);
    expect((await run.call('GET', cleo.path, undefined, linkIn(mail).token)).http).toBe(200);
    expect((await run.staff('PATCH', cleo.path, { email: 'ADA@example.com' })).code).toBe('already-registered');
    expect((await run.enrol('Cleo')).position).toBe(3);
  });

  test('an offer that went to the wrong address starts again', async () => {
    const run = await ownApi({ capacity: 0, offerMinutes: 60 });
    const [ada] = await enrolled(run, 'Ada');
    await run.edit({ capacity: 1 });
    await run.settle();
    await run.mail();
    run.pass(50);
    await run.staff('PATCH', ada.path, { email: 'ada@example.org' });
    expect((await run.mail())[0].text).toContain('until Tuesday 15 January 2041, 12:50');
  });

  test('a student changes their name and answers, and neither sets nor sees the note', async () => {
    const run = await ownApi({ questions: [lunch] });
    const [ada] = await enrolled(run, 'Ada');
    await run.staff('PATCH', ada.path, { note: 'Owes us a call' });
    const own = await run.call('PATCH', ada.path, { name: 'Ada King', answers: { lunch: 'Fish' } }, ada.token);
    expect(own).toMatchObject({ name: 'Ada King', answers: { lunch: 'Fish' } });
    for (const body of [{ note: 'x' }, { email: 'eve@example.com' }])
      expect((await run.call('PATCH', ada.path, body, ada.token)).http).toBe(403);
    expect(JSON.stringify([own, await run.allEvents()])).not.toContain('Owes');
    expect((await run.staff('GET', ada.path)).note).toBe('Owes us a call');
    expect(await run.mail()).toEqual([]);
  });

  test('a removed question keeps its answers and its id', async () => {
    const run = await ownApi({ questions: [lunch] });
    const ada = await run.enrol('Ada', 'RUN', { answers: { lunch: 'Fish' } });
    const size = { id: 'size', label: 'T-shirt size', kind: 'text' };
    expect((await run.edit({ questions: [size] })).formerQuestions).toEqual([{ id: 'lunch', label: 'Lunch' }]);
    expect((await run.edit({ questions: [{ ...size, id: 'lunch' }] })).errors).toMatchObject([
      { field: 'questions.0.id' },
    ]);
    expect((await run.staff('PATCH', ada.path, { answers: { size: 'M' } })).answers).toEqual({
      lunch: 'Fish',
      size: 'M',
    });
  });
});

describe('moving', () => {
  test('takes the new seat and frees the old one for the first in line', async () => {
    const run = await ownApi({ questions: [lunch, { id: 'q', label: 'Shoe size', kind: 'text' }] });
    await run.offering('JUNE', {
      questions: [
        { ...lunch, id: 'meal' },
        { id: 'q', label: 'Employer', kind: 'text' },
      ],
    });
    const ada = await run.enrol('Ada', 'RUN', { answers: { lunch: 'Fish', q: '39' } });
    await enrolled(run, 'Ben');
    const moved = await run.call('POST', `${ada.path}/move`, { offering: 'june' }, ada.token);
    expect(moved).toMatchObject({
      http: 200,
      offering: 'JUNE',
      status: 'confirmed',
      formerAnswers: [{ label: 'Shoe size', answer: '39' }],
    });
    expect(moved.answers).toEqual({ meal: 'Fish' });
    const [nudge] = dispatchesFor(
      (await run.allEvents()).find(({ from }) => from),
      [],
    ).filter(({ queue }) => queue.name === 'waitlist');
    await run.settle(nudge.message.group);
    expect([await run.roster(), await run.roster('JUNE')]).toEqual([['Ben confirmed'], ['Ada confirmed']]);
    expect(topics(await run.mail())).toEqual(['ada: Your new date', 'ben: You have moved up and have a seat']);
  });

  test('to a full date changes nothing, unless the student will wait or staff give a reason', async () => {
    const run = await ownApi({ capacity: 2 });
    await run.offering('JUNE', { capacity: 0 });
    const [ada, ben] = await enrolled(run, 'Ada', 'Ben');
    const override = { reason: 'Promised' };
    expect((await run.call('POST', `${ada.path}/move`, { offering: 'JUNE' }, ada.token)).code).toBe('offering-full');
    expect((await run.call('POST', `${ada.path}/move`, { offering: 'JUNE', override }, ada.token)).http).toBe(403);
    expect(await run.roster()).toEqual(['Ada confirmed', 'Ben confirmed']);
    await run.call('POST', `${ada.path}/move`, { offering: 'JUNE', wait: true }, ada.token);
    await run.staff('POST', `${ben.path}/move`, { offering: 'JUNE', override });
    expect([await run.roster(), await run.roster('JUNE')]).toEqual([[], ['Ben confirmed', 'Ada 1']]);
  });

  test.each([
    ['another course', { course: 'SNS' }, 403],
    ['a draft', { draft: true }, 404],
    ["partners' date", { audience: 'partners' }, 403],
    ['a date that verifies addresses', { verifyMinutes: 30 }, 403],
    ['a date that has closed', { closesAt: '2041-01-01T00:00:00Z' }, 409],
  ])('a student cannot move to %s', async (_, fields, http) => {
    const run = await ownApi();
    await run.staff('PUT', '/courses/SNS', { title: 'Topics' });
    await run.offering('JUNE', fields);
    const ada = await run.enrol('Ada');
    expect((await run.call('POST', `${ada.path}/move`, { offering: 'JUNE' }, ada.token)).http).toBe(http);
  });

  test('after the deadline for cancelling, only staff can', async () => {
    const run = await ownApi({ cancelBy: '2041-01-01T00:00:00Z' });
    await run.offering('JUNE');
    const ada = await run.enrol('Ada');
    expect((await run.call('POST', `${ada.path}/move`, { offering: 'JUNE' }, ada.token)).code).toBe(
      'cancellation-closed',
    );
    expect((await run.staff('POST', `${ada.path}/move`, { offering: 'JUNE' })).http).toBe(200);
  });
});

describe('setting the rules aside', () => {
  test('a guest and someone from the line get seats, and the others keep their order, page by page', async () => {
    const run = await ownApi();
    const [, , cleo] = await enrolled(run, 'Ada', 'Ben', 'Cleo', 'Dan');
    await run.staff('POST', '/offerings/RUN/registrations', { name: 'Guest', override: { reason: 'Assistant' } });
    expect(await run.staff('POST', `${cleo.path}/admission`, { reason: 'Exam next week' })).toMatchObject({
      override: { reason: 'Exam next week', by: 'staff:test' },
    });
    expect(await run.roster()).toEqual(['Ada confirmed', 'Cleo confirmed', 'Guest confirmed', 'Ben 1', 'Dan 2']);
    expect(topics(await run.mail())).toEqual(['cleo: You have moved up and have a seat']);

    const paged = [];
    for (let next = ''; next !== null; ) {
      const page = await run.staff('GET', `/offerings/RUN/registrations?limit=2${next && `&cursor=${next}`}`);
      paged.push(...page.items.map(({ name, status, position }) => `${name} ${position ?? status}`));
      next = page.next;
    }
    expect(paged).toEqual(await run.roster());
    await run.edit({ capacity: 4 });
    await run.settle();
    expect(await run.roster()).toEqual([
      'Ada confirmed',
      'Ben confirmed',
      'Cleo confirmed',
      'Guest confirmed',
      'Dan 1',
    ]);
  });

  test('a walk-in is seated after the start, and booking stays closed to everyone else', async () => {
    const run = await ownApi();
    run.clock.now = '2041-07-01T07:10:00.000Z';
    const override = { reason: 'Walked in' };
    expect((await run.enrol('Eve', 'RUN', { override })).http).toBe(403);
    expect((await run.call('POST', '/offerings/RUN/registrations', { name: 'Eve' })).errors).toEqual([
      { field: 'email', message: 'Is required' },
    ]);
    expect((await run.staff('POST', '/offerings/RUN/registrations', { name: 'Ada', override })).status).toBe(
      'confirmed',
    );
    expect((await run.enrol('Ben')).code).toBe('registration-closed');
  });

  test('a line as release 0.1.0 stored it, with a gap, opens as it was and can be served out of turn', async () => {
    const run = await ownApi();
    const [, , cleo, dan, eve] = await enrolled(run, 'Ada', 'Ben', 'Cleo', 'Dan', 'Eve');
    await run.staff('DELETE', cleo.path);
    const row = await getOffering(run.store.table, 'RUN');
    await run.store.table.commit([put(offerings, { ...row.value, line: undefined }, row)]);
    expect((await run.staff('GET', eve.path)).position).toBe(3);
    await run.staff('POST', `${dan.path}/admission`, { reason: 'Needed' });
    expect(await run.roster()).toEqual(['Ada confirmed', 'Dan confirmed', 'Ben 1', 'Eve 2']);
  });
});

describe('a group', () => {
  const contact = { name: 'Pat Parent', email: 'pat@example.com' };
  const students = [{ name: 'Ben' }, { name: 'Cleo' }, { name: 'Dan', email: 'dan@example.com' }];
  const book = (run, more) => run.call('POST', '/offerings/RUN/bookings', { contact, students, ...more });
  const pathsOf = ({ registrations }) =>
    registrations.map(({ confirmationNumber }) => `/registrations/${confirmationNumber}`);

  test('gets a seat each, and its contact one mail now and one for each later piece of news', async () => {
    const run = await ownApi({ capacity: 3 });
    const booked = await book(run);
    const [own, toContact] = await run.mail();
    expect(topics(run.sent)).toEqual(['dan: Course Registration Confirmation', 'pat: Your booking']);
    expect(toContact.text).toMatch(/Dear Pat Parent,.*Ben \(.*Cleo \(.*Dan \(/s);
    expect(linkIn(toContact).token).toBe(booked.token);
    const opens = (token) =>
      Promise.all(pathsOf(booked).map(async (path) => (await run.call('GET', path, undefined, token)).http));
    expect([await opens(booked.token), await opens(linkIn(own).token)]).toEqual([
      [200, 200, 200],
      [404, 404, 200],
    ]);

    await run.edit({ location: 'Room 2' });
    await run.settle();
    expect(topics(await run.mail())).toEqual(['pat: Time or place changed', 'dan: Time or place changed']);
    await run.staff('POST', '/offerings/RUN/cancellation');
    await run.settle();
    expect(topics(await run.mail())).toEqual(['pat: Called off', 'dan: Called off']);
  });

  test('is seated whole or not at all, unless it may be split', async () => {
    const run = await ownApi({ capacity: 2 });
    expect((await book(run)).code).toBe('not-enough-seats');
    expect(await run.roster()).toEqual([]);
    await book(run, { split: true });
    expect(await run.roster()).toEqual(['Ben confirmed', 'Cleo confirmed', 'Dan 1']);
  });

  test('has each student once, and names the one that is wrong', async () => {
    const run = await ownApi({ capacity: 9 });
    expect((await book(run, { students: [{ name: 'Ben' }, { name: ' BEN' }] })).errors).toMatchObject([
      { field: 'students.1.name' },
    ]);
    await book(run);
    expect(await book(run, { students: [{ name: 'Eve' }, { name: 'cleo' }] })).toMatchObject({
      code: 'already-registered',
      errors: [{ field: 'students.1' }],
    });
    expect((await book(run, { students: [contact] })).http).toBe(201);
    expect((await run.enrol('Pat')).code).toBe('already-registered');
  });

  test('lets its contact cancel or replace one student', async () => {
    const run = await ownApi({ capacity: 3 });
    const booked = await book(run);
    const [ben, cleo, dan] = pathsOf(booked);
    await run.mail();
    await run.call('DELETE', ben, undefined, booked.token);
    await run.call('PATCH', cleo, { name: 'Eve' }, booked.token);
    await run.call('PATCH', dan, { name: 'Fay', email: 'fay@example.com' }, booked.token);
    expect(await run.roster()).toEqual(['Eve confirmed', 'Fay confirmed']);
    const mails = await run.mail();
    expect(topics(mails)).toEqual(['pat: Registration cancelled', 'fay: Course Registration Confirmation']);
    expect(mails[0].text).toMatch(/Ben \(\S+\): cancelled/);
  });

  test("of twenty follows its contact's corrected address, and the old token dies", async () => {
    const run = await ownApi({ capacity: 20 });
    const booked = await book(run, { students: Array.from({ length: 20 }, (_, at) => ({ name: `Child ${at}` })) });
    await run.mail();
    const [first, second] = pathsOf(booked);
    expect((await run.staff('PUT', `${first}/contact`, { ...contact, email: 'pat@example.org' })).http).toBe(204);
    const [mail, ...more] = await run.mail();
    expect([mail.to, more]).toEqual(['pat@example.org', []]);
    expect((await run.call('GET', second, undefined, booked.token)).http).toBe(404);
    expect((await run.call('GET', second, undefined, linkIn(mail).token)).email).toBe('pat@example.org');
  });

  test('keeps its turn in a rush, and is decided whole', async () => {
    const run = await ownApi({ capacity: 3 });
    const { value: offering } = await getOffering(run.store.table, 'RUN');
    await run.store.table.commit(
      writeRegistration(undefined, queue(offering, { ...aRequest(), offering: 'RUN' }).registration),
    );
    const booked = await book(run);
    await run.enrol('Eve');
    expect(booked).toMatchObject({ http: 202, registrations: students.map(() => ({ status: 'pending' })) });
    while (await decideBacklog(run.store, 'RUN', run.origin('system')));
    expect(await run.roster()).toEqual(['Ada confirmed', 'Eve confirmed']);
    expect(topics(await run.mail()).filter((topic) => !topic.includes('Confirmation'))).toEqual([
      'pat: We could not register you',
    ]);
  });
});

test('completing those who attended leaves out no-shows, and a completion can be undone', async () => {
  const run = await ownApi({ capacity: 3 });
  const [ada, ben] = await enrolled(run, 'Ada', 'Ben', 'Cleo');
  await run.staff('PUT', `${ada.path}/attendance`, { present: true });
  await run.staff('PUT', `${ben.path}/attendance`, { present: false });
  expect((await run.staff('PUT', `${ben.path}/attendance`, { session: 2, present: true })).http).toBe(422);
  await run.staff('POST', '/offerings/RUN/completion', { attended: 1 });
  await run.settle();
  expect(await run.roster()).toEqual(['Ada completed', 'Ben confirmed', 'Cleo confirmed']);
  expect((await run.staff('DELETE', `${ada.path}/completion`)).http).toBe(204);
  expect((await run.roster())[0]).toBe('Ada confirmed');
});

test('an offering that was called off keeps its list, and those on it can be invited to another date', async () => {
  const run = await ownApi();
  await run.offering('JUNE');
  const [, , cleo] = await enrolled(run, 'Ada', 'Ben', 'Cleo');
  await run.staff('DELETE', cleo.path);
  await run.staff('POST', '/offerings/RUN/cancellation');
  await run.settle();
  await run.mail();
  expect((await run.staff('GET', '/offerings/RUN/cancellation/registrations')).items).toMatchObject([
    { name: 'Ada', hadSeat: true },
    { name: 'Ben', hadSeat: false },
  ]);
  await run.staff('POST', '/offerings/RUN/announcements', {
    audience: 'all',
    subject: 'June?',
    body: 'See https://example.org/why, or ask office@example.org.',
    invitation: 'june',
  });
  await run.settle();
  const mails = await run.mail();
  expect(mails.map(({ to }) => to)).toEqual(['ada@example.com', 'ben@example.com']);
  for (const link of [
    'https://courses.example.com/offerings/JUNE',
    'https://example.org/why',
    'mailto:office@example.org',
  ])
    expect(mails[0].html).toContain(`href="${link}"`);
});
