import { expect, test } from 'vitest';
import { datesOf } from '../../functions/public/catalog/browse.ts';
import { register } from '../../shared/booking/register.ts';
import { settle } from '../../shared/booking/settle.ts';
import { getCourse } from '../../shared/catalog/courses.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { ownSite } from '../support/own-site.ts';
import { ownVisitor, registrationAt } from '../support/own-visitor.ts';
import { aStudent } from '../support/stack.ts';

const site = await ownSite();
const open = ownVisitor(site);

const staff = () => site.origin('staff:admin');

async function enrol(code, student = aStudent(), origin = site.origin()) {
  const { confirmationNumber, token } = await register(site.store, code, { student }, origin);
  return open(`/registrations/${confirmationNumber}?token=${token}`);
}

/** A course of its own with a date for each set of fields, coded `<course>-1` and on. */
async function courseWith(course, ...dates) {
  await site.course(course);
  for (const [at, fields] of dates.entries()) await site.offering(`${course}-${at + 1}`, { course, ...fields });
}

test('a plain course has a form of two fields, and nowhere to move to', async () => {
  await courseWith('plain', {});
  const form = await open('/offerings/plain-1');
  expect(Object.keys(form.fields)).toEqual(['name', 'email', 'formKey', 'language']);
  expect(form.text).not.toContain('API reference');
  expect((await form.press('Register', aStudent())).text).not.toContain('Move to another date');
});

test('someone who comes by a link to one date reads what the course is about', async () => {
  await site.course('told', { title: 'Pottery', description: 'Throw a **pot**.\n\n## What to bring' });
  await site.offering('told-1', { course: 'told' });
  const { html } = await open('/offerings/told-1');
  expect(/<main.*/s.exec(html)[0]).toContain('>Throw a pot.</p>');
});

test('a student corrects their name, and keeps an answer that is no longer on offer', async () => {
  const questions = (...options) => [
    { id: 'lunch', label: 'Lunch', kind: 'choice', options },
    { id: 'needs', label: 'Needs', kind: 'text' },
  ];
  await courseWith('typo', { questions: questions('Soup', 'Salad') });
  const page = await enrol('typo-1', { ...aStudent('Aad'), answers: { lunch: 'Soup' } });
  await site.offering('typo-1', { course: 'typo', questions: questions('Salad') });
  const refused = await (await page.follow('Correct these details')).press('Save', {
    name: ' ',
    'answers.needs': 'A ramp',
  });
  expect([refused.status, refused.text]).toEqual([422, expect.stringContaining('Enter your name')]);
  await refused.press('Save', { name: 'Ada' });
  expect(await registrationAt(site, page.address)).toMatchObject({
    name: 'Ada',
    answers: { lunch: 'Soup', needs: 'A ramp' },
  });
});

test('a student moves, and gives up a seat for a wait list only after being told so', async () => {
  await courseWith('move', {}, {});
  const page = await enrol('move-1');
  const question = await (await page.follow('Move to another date')).follow('Choose');
  await enrol('move-2');
  const full = await question.press('Move to this date');
  expect([full.status, full.heading]).toEqual([409, 'Give up your seat and wait for this date?']);
  expect(await registrationAt(site, page.address)).toMatchObject({ offering: 'move-1', status: 'confirmed' });

  const waiting = await full.press('Give up my seat and wait');
  expect(waiting.text).toContain('number 1 in line');
  const back = await (await (await waiting.follow('Move to another date')).follow('Choose')).press('Move to this date');
  expect(await registrationAt(site, back.address)).toMatchObject({ offering: 'move-1', status: 'confirmed' });
});

test('agreeing to change lines does not give up a seat that arrived meanwhile', async () => {
  await courseWith('lines', { capacity: 0 }, { capacity: 0 });
  const question = await (await (await enrol('lines-1')).follow('Move to another date')).follow('Choose');
  await site.offering('lines-1', { course: 'lines' });
  await settle(site.store, 'lines-1', site.origin('system'));
  expect((await question.press('Join this wait list')).status).toBe(409);
  expect(await registrationAt(site, question.address)).toMatchObject({ offering: 'lines-1', status: 'confirmed' });
});

test('the deadline ends moving, but not for someone who was moved up after it', async () => {
  const cancelBy = plusSeconds(site.clock.now, 60);
  await courseWith('deadline', { cancelBy }, {});
  const [holder, next] = [await enrol('deadline-1'), await enrol('deadline-1')];
  const question = await (await holder.follow('Move to another date')).follow('Choose');
  site.clock.now = cancelBy;
  expect((await question.press('Move to this date')).text).toContain('It is too late to move');
  expect((await open(holder.address)).text).not.toContain('Move to another date');

  await site.offering('deadline-1', { course: 'deadline', cancelBy, capacity: 2 });
  await settle(site.store, 'deadline-1', site.origin('system'));
  expect((await open(next.address)).text).toMatch(
    /cancel a confirmed seat here until Mon 1 Jul 2041.*Move to another date/,
  );
});

test('drafts leave no trace on any public page', async () => {
  await courseWith('secret', {});
  const mine = await enrol('secret-1');
  const paths = ['/?q=secret', '/?q=atlantis', '/courses/secret', mine.address, mine.address.replace('?', '/move?')];
  const pages = async () => (await Promise.all(paths.map((path) => open(path)))).map(({ html }) => html);
  const before = await pages();
  for (let at = 0; at < 10; at += 1)
    await site.offering(`secret-0${at}`, { course: 'secret', draft: true, location: 'Atlantis' });

  expect(await pages()).toEqual(before);
  const answers = await Promise.all([
    ...['', '/group', '/check-your-mail'].map((below) => open(`/offerings/secret-00${below}`)),
    open('/offerings/secret-00', {}),
    open('/offerings/secret-00/group', { add: 'one' }),
    open(mine.address.replace('?', '/move/secret-00?')),
    open(mine.address.replace('?', '/move/secret-00?'), {}),
  ]);
  expect(answers.map(({ status }) => status)).toEqual(Array(7).fill(404));

  await site.offering('secret-2', { course: 'secret' });
  const { value: course } = await getCourse(site.store.table, 'secret');
  const first = await datesOf(site.store, course, { limit: 1 });
  const second = await datesOf(site.store, course, { limit: 1, cursor: first.next });
  expect([first.items, second.items, second.next]).toMatchObject([
    [{ code: 'secret-1' }],
    [{ code: 'secret-2' }],
    null,
  ]);
});

test('joining details are for those with a seat, as text with links', async () => {
  await courseWith('online', { joining: '<b>Join</b> at https://meet.example.com/a?b=1&c=2. Help: it@example.com' });
  const [seated, waiting] = [await enrol('online-1'), await enrol('online-1')];
  expect(seated.html).toContain('&lt;b&gt;Join&lt;/b&gt; at <a href="https://meet.example.com/a?b=1&amp;c=2"');
  expect(seated.html).toContain('href="mailto:it@example.com"');
  const cancelled = await (await seated.follow('Cancel my registration')).press('Cancel my registration');
  const others = [
    waiting,
    cancelled,
    await waiting.follow('Add to calendar'),
    await open('/courses/online'),
    await open('/offerings/online-1'),
  ];
  for (const { html } of others) expect(html.replaceAll('\r\n ', '')).not.toContain('meet.example.com');
});

test('sessions and whole days show as such, also to search engines', async () => {
  const sessions = [
    { startsAt: '2041-10-22T16:00:00.000Z', endsAt: '2041-10-22T18:00:00.000Z' },
    { startsAt: '2041-10-29T17:00:00.000Z', endsAt: '2041-10-29T19:00:00.000Z', location: 'Boathouse' },
  ];
  await courseWith(
    'weekly',
    { startsAt: '2041-05-06T00:00:00+02:00', endsAt: '2041-05-08T00:00:00+02:00', allDay: true },
    { startsAt: sessions[0].startsAt, endsAt: sessions[1].endsAt, sessions },
  );
  const days = 'Mon 6 May 2041 to Tue 7 May 2041';
  const [catalog, course] = [await open('/?q=boathouse'), await open('/courses/weekly')];
  expect(catalog.text).toMatch(new RegExp(`${days}.*2 sessions from Tue 22 Oct 2041`));
  expect(course.text).toMatch(new RegExp(`${days}.*2 sessions: Tue 22 Oct 2041 to Tue 29 Oct 2041`));
  expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(course.html)[1]).hasCourseInstance).toMatchObject([
    { startDate: '2041-05-06', endDate: '2041-05-07' },
    { subEvent: [{ startDate: sessions[0].startsAt }, { endDate: sessions[1].endsAt, location: 'Boathouse' }] },
  ]);
  for (const { text } of [await open('/offerings/weekly-1'), await enrol('weekly-1')])
    expect(text).toContain(`When${days}Where`);
  for (const { text } of [await open('/offerings/weekly-2'), await enrol('weekly-2')])
    expect(text).toMatch(/22 Oct 2041, 18:00 to 20:00.*29 Oct 2041, 18:00 to 20:00.*Boathouse/);
});

test('a student without an address is told that no mail will come, and can still correct their name', async () => {
  await courseWith('caller', {});
  const page = await enrol('caller-1', { name: 'Caller' }, staff());
  expect(page.text).toContain('We have no email address for you');
  expect((await (await page.follow('Correct these details')).press('Save', { name: 'Carla' })).text).toContain(
    'NameCarla',
  );
});
