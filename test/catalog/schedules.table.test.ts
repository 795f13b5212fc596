import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { ownApi, topics } from '../support/own-api.ts';

const tuesday = (day, more) => ({
  startsAt: `2041-07-${day}T16:00:00.000Z`,
  endsAt: `2041-07-${day}T18:00:00.000Z`,
  ...more,
});
const evenings = {
  startsAt: '2041-07-02T16:00:00Z',
  endsAt: '2041-07-30T18:00:00Z',
  sessions: ['02', '09', '16'].map((day) => tuesday(day)),
};
const entriesIn = ({ calendar }) => new ICAL.Component(ICAL.parse(calendar)).getAllSubcomponents('vevent');
const field = (name) => (entry) => String(entry.getFirstPropertyValue(name));

async function told(run, change) {
  expect((await run.edit(change)).http).toBe(200);
  await run.settle();
  return run.mail();
}

test('each session is in the calendar, and a change to one says just that', async () => {
  const run = await ownApi(evenings);
  await run.enrol('Ada');
  const [first] = await run.mail();
  expect(entriesIn(first).map(field('dtstart'))).toEqual(['02', '09', '16'].map((day) => `2041-07-${day}T16:00:00Z`));

  const [moved] = await told(run, { sessions: [tuesday('02'), tuesday('10'), tuesday('16')] });
  expect(moved.text.match(/.* (was|is now): .*/g)).toEqual([
    'Session 2 was: Tuesday 9 July 2041, 18:00 to 20:00 (Europe/Berlin, UTC+2)',
    'Session 2 is now: Wednesday 10 July 2041, 18:00 to 20:00 (Europe/Berlin, UTC+2)',
  ]);
  const [dropped] = await told(run, { sessions: [tuesday('02'), tuesday('16')] });
  expect(dropped.text).toContain('Session 2 is now: cancelled');
  expect(entriesIn(dropped).map(field('uid'))).toEqual(entriesIn(first).map(field('uid')));
  expect(entriesIn(dropped).map(field('status'))).toEqual(['CONFIRMED', 'CONFIRMED', 'CANCELLED']);
});

test('a course on two whole days has no times in its mail or its calendar entry', async () => {
  const run = await ownApi({
    startsAt: '2041-05-06T00:00:00+02:00',
    endsAt: '2041-05-08T00:00:00+02:00',
    allDay: true,
  });
  await run.enrol('Ada', 'RUN', { email: 'a?da%x@example.com' });
  const [mail] = await run.mail();
  const [entry] = entriesIn(mail);
  expect(mail.text).toContain('When: Monday 6 May 2041 to Tuesday 7 May 2041\n');
  expect(['dtstart', 'dtend', 'attendee'].map((name) => field(name)(entry))).toEqual([
    '2041-05-06',
    '2041-05-08',
    'MAILTO:a%3Fda%25x@example.com',
  ]);
});

test('an edit that leaves a newer field out keeps it, and null clears it', async () => {
  const added = {
    joining: 'Door code 12',
    verifyMinutes: 30,
    allDay: true,
    quietHours: { from: '22:00', to: '07:00' },
  };
  const run = await ownApi({ ...evenings, ...added });
  const { sessions, ...released } = evenings;
  expect(await run.offering('RUN', { ...released, capacity: 7 })).toMatchObject({ ...added, sessions, capacity: 7 });
  expect((await run.offering('RUN', { ...released, endsAt: '2041-07-03T00:00:00Z' })).errors[0].field).toBe(
    'sessions.1.endsAt',
  );
  const cleared = await run.offering('RUN', {
    sessions: null,
    joining: null,
    verifyMinutes: null,
    allDay: null,
    quietHours: null,
  });
  expect(Object.keys(cleared).filter((name) => name in added || name === 'sessions')).toEqual([]);
});

test('a draft is not there for the public or for partners until it is published', async () => {
  const run = await ownApi({ draft: true });
  const published = async () => (await run.allEvents()).filter(({ type }) => type === 'offering.changed').length;
  expect([
    (await run.call('GET', '/offerings/RUN')).http,
    (await run.enrol('Ada')).http,
    (await run.call('GET', '/offerings')).items,
    await published(),
  ]).toEqual([404, 404, [], 0]);
  expect((await run.staff('GET', '/offerings')).items).toMatchObject([{ draft: true }]);
  await run.edit({ draft: false });
  expect([(await run.enrol('Ada')).http, await published()]).toEqual([201, 2]);
});

test('joining details reach those with a seat, and nobody else', async () => {
  const joining = 'https://meet.example.org/secret';
  const run = await ownApi({ joining, reminderMinutes: 60 });
  const [ada, ben] = [await run.enrol('Ada'), await run.enrol('Ben')];
  const [seated, waiting] = await run.mail();
  expect(seated.html).toContain(`href="${joining}"`);
  expect((await run.call('GET', ada.path, undefined, ada.token)).joining).toBe(joining);
  const others = [
    waiting,
    await run.call('GET', ben.path, undefined, ben.token),
    await run.call('GET', '/offerings'),
    await run.call('GET', '/offerings/RUN'),
    await run.allEvents(),
  ];
  expect(JSON.stringify(others)).not.toContain('secret');

  expect(topics(await told(run, { joining: `${joining}2` }))).toEqual(['ada: How to join']);
  run.clock.now = '2041-07-01T06:00:00.000Z';
  await run.settle();
  expect(await run.mail()).toMatchObject([
    { subject: 'Reminder: Queues', text: expect.stringContaining(`${joining}2`) },
  ]);
});

test('a mistyped year, its correction and an edit after the course mail nobody', async () => {
  const run = await ownApi();
  await run.enrol('Ada');
  await run.mail();
  expect(await told(run, { startsAt: '2031-07-01T07:00:00Z', endsAt: '2031-07-01T15:00:00Z' })).toEqual([]);
  expect(await told(run, {})).toEqual([]);
  run.clock.now = '2041-08-01T00:00:00.000Z';
  expect(await told(run, { location: 'Room 9' })).toEqual([]);
});
