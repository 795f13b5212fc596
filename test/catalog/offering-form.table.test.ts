import { describe, expect, test } from 'vitest';
import { getOffering, offerings } from '../../shared/catalog/catalog-rows.ts';
import { put } from '../../shared/platform/store/table.ts';
import { formValues } from '../support/form-values.ts';
import { ownConsole } from '../support/own-console.ts';
import { aStudent, ok, unique } from '../support/stack.ts';

const own = await ownConsole();
await own.course('SQL', { title: 'SQL' });

const read = (code) => ok(own.staff('GET', `/v1/offerings/${code}`));

/** Sends the page's form with these changes. Undefined unticks a box. */
async function send(page, changes = {}) {
  const values = Object.entries({ ...formValues(page.html), ...changes }).filter(([, value]) => value !== undefined);
  return own.post(page.path, Object.fromEntries(values));
}
const edit = async (code, changes?) => send(await own.get(`/offerings/${code}/edit`), changes);

const PLAIN = { timeZone: 'Europe/Berlin', location: 'Room 1', capacity: '8' };
async function create(changes, path = '/new-offering') {
  const code = unique('Run');
  const page = await send(await own.get(path), { code, ...PLAIN, ...changes });
  return { code, page };
}

async function anOffering(fields = {}) {
  return (await own.offering(unique('Run'), { course: 'SQL', ...fields })).code;
}

const EVENING = { startsAt: '2041-03-19T18:00', endsAt: '2041-03-19T20:00' };
const startsOf = async (code) => (await read(code)).sessions.map(({ startsAt }) => startsAt.slice(0, 16));

describe('a new offering', () => {
  test('needs a time, a place and seats, has all else folded away, gets a code, and verifies addresses', async () => {
    const form = await own.get('/new-offering');
    expect(form.html).not.toMatch(/<details open/);
    await send(form, { ...PLAIN, ...EVENING });
    await send(form, { ...PLAIN, ...EVENING, audience: 'partners' });

    expect(await read('SQL-2041-03-19')).toMatchObject({ startsAt: '2041-03-19T17:00:00.000Z', verifyMinutes: 60 });
    expect(await read('SQL-2041-03-19-2')).not.toHaveProperty('verifyMinutes');
  });

  test('of whole days runs from midnight to midnight, and shows no times', async () => {
    const { code, page } = await create({ allDay: 'true', firstDay: '2041-05-06', lastDay: '2041-05-07' });
    expect(await read(code)).toMatchObject({
      startsAt: '2041-05-05T22:00:00.000Z',
      endsAt: '2041-05-07T22:00:00.000Z',
    });
    expect(page.text).toContain('Mon 6 May 2041 to Tue 7 May 2041');
    expect(page.text).not.toContain('00:00');
  });

  test('as a draft is hidden from the public until it is published', async () => {
    const { code, page } = await create({ ...EVENING, draft: 'true', joining: 'Door code 12' });
    const asPublic = async () => (await own.api.app.request(`/v1/offerings/${code}`)).status;
    expect(page.text).toContain('This is a draft');
    expect(await asPublic()).toBe(404);

    expect((await own.post(`/offerings/${code}/publish`)).text).not.toContain('This is a draft');
    expect(await asPublic()).toBe(200);
    expect(await read(code)).toMatchObject({ joining: 'Door code 12' });
  });

  test.each([
    [{ timeZone: 'BST' }, 'BST is ambiguous. Choose a place, such as Europe/London'],
    [{ repeat: 'week' }, 'Number of sessions: Must be from 2 to 100'],
    [{ repeat: 'week', sessionCount: '101' }, 'Number of sessions: Must be from 2 to 100'],
    [{ sessionCount: '6' }, 'Repeats: Choose how often'],
    [{ repeat: 'week', sessionCount: '6', endsAt: '2041-04-23T20:00' }, 'The sessions would overlap'],
    [{ endsAt: '2041-03-19T17:00' }, 'Ends: Must be after the start'],
    [{ allDay: 'true', firstDay: '2041-02-30' }, 'First day: Must be a date'],
    [{ allDay: 'true', firstDay: '2041-05-07', lastDay: '2041-05-06' }, 'Last day: Must not be before the first day'],
    [{ 'quietHours.from': '22:00' }, 'Quiet until: Must be a time of day'],
  ])('with %o is refused, and comes back as typed', async (changes, objection) => {
    const { page } = await create({ ...EVENING, ...changes });
    expect(page.text).toContain(objection);
    expect(formValues(page.html)).toMatchObject(changes);
  });
});

describe('sessions', () => {
  test('keep their local time across a clock change, and can be moved, added and removed one by one', async () => {
    const { code } = await create({ ...EVENING, repeat: 'week', sessionCount: '4' });
    expect(await startsOf(code)).toEqual([
      '2041-03-19T17:00',
      '2041-03-26T17:00',
      '2041-04-02T16:00',
      '2041-04-09T16:00',
    ]);

    await edit(code, {
      'sessions.0.startsAt': '',
      'sessions.0.endsAt': '',
      'sessions.1.startsAt': '2041-04-16T18:00',
      'sessions.1.endsAt': '2041-04-16T20:00',
      'sessions.4.startsAt': '2041-04-04T09:00',
      'sessions.4.endsAt': '2041-04-04T10:00',
      'sessions.4.location': 'The lab',
    });
    expect(await startsOf(code)).toEqual([
      '2041-04-02T16:00',
      '2041-04-04T07:00',
      '2041-04-09T16:00',
      '2041-04-16T16:00',
    ]);
    expect(await read(code)).toMatchObject({
      startsAt: '2041-04-02T16:00:00.000Z',
      endsAt: '2041-04-16T18:00:00.000Z',
    });
    expect((await own.get(`/offerings/${code}/details`)).text).toMatch(/2 Thu 4 Apr 2041, 09:00 to 10:00 \S+ The lab/);
  });

  test('from Monday to Friday skip the weekend', async () => {
    const { code } = await create({ allDay: 'true', firstDay: '2041-03-28', repeat: 'weekday', sessionCount: '3' });
    expect(await startsOf(code)).toEqual(['2041-03-27T23:00', '2041-03-28T23:00', '2041-03-31T22:00']);
  });
});

const EVERYTHING = {
  startsAt: '2041-07-01T06:00:30Z',
  endsAt: '2041-07-11T20:00:00Z',
  sessions: [
    { startsAt: '2041-07-01T07:00:15Z', endsAt: '2041-07-01T09:00:00Z', location: 'Hall' },
    { startsAt: '2041-07-11T12:00:00Z', endsAt: '2041-07-11T15:00:00Z', location: 'Lab' },
  ],
  draft: true,
  joining: 'https://meet.example/1\nCode 12',
  verifyMinutes: 30,
  offerMinutes: 120,
  quietHours: { from: '22:00', to: '08:00' },
  questions: [{ id: 'lunch', label: 'Lunch', kind: 'text' }],
};

describe('an edit', () => {
  test.each([
    ['everything', EVERYTHING],
    ['whole days with odd hours', { allDay: true }],
    ['one session', { ...EVERYTHING, sessions: [{ ...EVERYTHING.sessions[0], location: undefined }] }],
    ['nothing special', {}],
  ])('that touches nothing changes nothing, on an offering with %s', async (_, fields) => {
    const code = await anOffering(fields);
    const before = await read(code);
    expect((await edit(code)).text).toContain('The offering is saved.');
    expect(await read(code)).toEqual(before);
  });

  test('clears what is emptied or unticked', async () => {
    const code = await anOffering(EVERYTHING);
    const emptied = [
      'joining',
      'quietHours.from',
      'quietHours.to',
      'sessions.0.location',
      'sessions.1.startsAt',
      'sessions.1.endsAt',
    ];
    await edit(code, { draft: undefined, verify: undefined, ...Object.fromEntries(emptied.map((name) => [name, ''])) });
    const fields = Object.keys(await read(code));
    expect(fields.filter((name) => /sessions|draft|joining|verify|quiet/.test(name))).toEqual([]);
  });

  test('asks before it moves an offering into the past, and says that editing a past one mails nobody', async () => {
    const code = await anOffering();
    const asked = await edit(code, { startsAt: '2021-07-01T09:00', endsAt: '2021-07-01T17:00' });
    expect(asked.text).toContain('The offering would start on 1 July 2021. It would be over');
    expect((await read(code)).startsAt).toMatch(/^2041/);

    await send(asked, { past: 'true' });
    expect((await read(code)).startsAt).toMatch(/^2021/);
    expect((await own.get(`/offerings/${code}/edit`)).text).toContain('Editing it mails nobody');
    expect((await edit(code, { location: 'Room 2' })).text).toContain('The offering is saved.');
    expect((await edit(code, { startsAt: '2011-07-01T09:00' })).text).toContain('would start on 1 July 2011');
  });

  test('opens a stored BST, and saves once a place is chosen', async () => {
    const code = await anOffering();
    const row = await getOffering(own.store.table, code);
    await own.store.table.commit([
      put(offerings, { ...row.value, details: { ...row.value.details, timeZone: 'BST' } }, row),
    ]);

    expect((await own.get(`/offerings/${code}/edit`)).text).toContain('the times here are those of Asia/Dhaka');
    expect((await own.get('')).status).toBe(200);
    expect((await edit(code)).text).toContain('such as Europe/London');
    await edit(code, { timeZone: 'Europe/London', startsAt: '2041-07-01T08:00' });
    expect(await read(code)).toMatchObject({ timeZone: 'Europe/London', startsAt: '2041-07-01T07:00:00.000Z' });
  });
});

describe.each(['off', 'invoices', 'cards'])('with payments %s, an edit that meets a colleague’s', (PAYMENTS) => {
  test('shows what differs in the words of the form, and nothing else', async () => {
    const office = await ownConsole({ settings: { PAYMENTS } });
    await office.course('SQL', { title: 'Databases' });
    await office.course('AID', { title: 'First Aid' });
    await ok(office.staff('PUT', '/v1/staff/kim@example.com', { name: 'Kim Lee', role: 'trainer' }));
    const lunch = { id: 'lunch', label: 'Lunch', kind: 'text' };
    await office.offering('MAY', { course: 'SQL', questions: [lunch] });
    const form = await office.get('/offerings/MAY/edit');
    const theirs = { audience: 'partners', trainers: ['kim@example.com'], questions: [{ ...lunch, kind: 'checkbox' }] };
    await office.offering('MAY', { course: 'SQL', ...theirs });

    const way = PAYMENTS === 'cards' ? { 'price.methods': 'card' } : {};
    const { text } = await office.post(form.path, { ...formValues(form.html), course: 'AID', ...way });
    const rows = [
      'Course Databases (SQL) First Aid (AID)',
      'Who can register Partners and staff only Anyone',
      ...(PAYMENTS === 'cards' ? ['Students pay By card or by invoice By card'] : []),
      'Question 1, kind of answer A tick box Free text',
      'Taught by Kim Lee Yes (empty)',
    ];
    expect(text).toContain(`Field Saved now Yours ${rows.join(' ')} Course`);
  });
});

test('a copy has every setting, and its sessions keep their pattern from the new first one', async () => {
  const like = await anOffering(EVERYTHING);
  const { code } = await create(
    { startsAt: '2041-10-21T09:00', endsAt: '2041-10-21T11:00' },
    `/new-offering?like=${like}`,
  );
  const { startsAt: _start, endsAt: _end, sessions: _sessions, ...settings } = EVERYTHING;
  expect(await read(code)).toMatchObject({
    ...settings,
    sessions: [
      { startsAt: '2041-10-21T07:00:00.000Z', endsAt: '2041-10-21T09:00:00.000Z', location: 'Hall' },
      { startsAt: '2041-10-31T13:00:00.000Z', endsAt: '2041-10-31T16:00:00.000Z', location: 'Lab' },
    ],
  });
});

describe('a question with an answer', () => {
  async function answered(label) {
    const code = await anOffering({ questions: [{ id: 'lunch', label, kind: 'text' }] });
    await ok(own.staff('POST', `/v1/offerings/${code}/registrations`, { ...aStudent(), answers: { lunch: 'Fish' } }));
    return code;
  }
  const idsOf = async (code) => (await read(code)).questions.map(({ id }) => id);

  test('that is overtyped becomes another, and its id is never used again', async () => {
    const code = await answered('Lunch');
    await edit(code, { 'questions.0.label': 'T-shirt size' });
    expect(await read(code)).toMatchObject({
      questions: [{ id: 't-shirt-size' }],
      formerQuestions: [{ id: 'lunch', label: 'Lunch' }],
    });
    expect((await own.get(`/offerings/${code}`)).text).not.toMatch(/T-shirt size\W*Fish/);

    await edit(code, { 'questions.1.label': 'Lunch' });
    expect(await idsOf(code)).toEqual(['t-shirt-size', 'lunch-2']);
  });

  test.each([
    ['same', 'lunch'],
    ['other', 'lunch-2'],
  ])('whose change may be a typo is asked about, and "%s" gives it the id %s', async (identity, id) => {
    const code = await answered('Lunhc');
    const asked = await edit(code, { 'questions.0.label': 'Lunch' });
    expect(asked.text).toContain('Is this still &quot;Lunhc&quot;, or another question?');
    await send(asked, { 'questions.0.identity': identity });
    expect(await idsOf(code)).toEqual([id]);
  });

  test('stays itself through new punctuation, another place in the form, or a rewording that staff vouch for', async () => {
    const code = await answered('Lunch');
    await edit(code, { 'questions.0.label': 'Company', 'questions.1.label': 'lunch?' });
    expect(await idsOf(code)).toEqual(['company', 'lunch']);
    await edit(code, { 'questions.1.label': 'What will you eat?', 'questions.1.identity': 'same' });
    expect(await idsOf(code)).toEqual(['company', 'lunch']);
  });
});
