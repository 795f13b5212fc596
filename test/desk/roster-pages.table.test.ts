import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { ok } from '../support/stack.ts';
import { between, ownDesk } from './own-desk.ts';

const lunch = { id: 'lunch', label: 'Lunch', kind: 'choice', required: true, options: ['Vegan', 'Fish'] };
const contact = { 'contact.name': 'Pat Lee', 'contact.email': 'pat@example.com' };

describe('adding', () => {
  test('a walk-in without an address needs a reason, gets no mail, and leaves public booking closed', async () => {
    const desk = await ownDesk(between(-0.2, 3));
    const form = await desk.form('/offerings/MAY/add');
    const refused = await form.send({ name: 'Walt', email: '', override: ' ' });
    expect(refused.text).toContain('Reason for seating them anyway: Is needed, because registration is closed');

    const typed = { name: 'Walt', email: '', override: 'Came at ten past' };
    await form.send(typed);
    expect((await form.send(typed)).text).toMatch(/The student has a seat.*Walt No email address/);
    expect(await desk.roster()).toMatchObject([{ name: 'Walt', override: { reason: 'Came at ten past' } }]);
    expect(await desk.mail()).toEqual([]);
    expect((await ok(desk.staff('GET', '/v1/offerings/MAY'))).availability).toBe('closed');
  });

  test('a group’s mistakes point to their own rows, and one that does not fit can be split', async () => {
    const desk = await ownDesk({ questions: [lunch] });
    const form = await desk.form('/offerings/MAY/add-group');
    const typed = { ...contact, 'students.0.name': 'Kim', 'answers.0.lunch': 'Vegan', 'students.7.name': 'Sam' };
    const refused = await form.send(typed);
    expect(refused.html).toContain('href="#field-answers.7.lunch"');
    expect(refused.html).toContain('<details open');

    const whole = { ...typed, 'answers.7.lunch': 'Fish' };
    expect((await form.send(whole)).text).toContain('There are not enough seats for all');
    expect((await form.send({ ...whole, split: 'true' })).text).toContain('1 with a seat, 1 on the wait list');
    expect(await desk.roster()).toMatchObject([
      { name: 'Kim', answers: { lunch: 'Vegan' } },
      { name: 'Sam', answers: { lunch: 'Fish' }, position: 1 },
    ]);
    expect((await desk.mail()).map(({ to }) => to)).toEqual(['pat@example.com']);
  });
});

describe('attendance', () => {
  async function aCourseUnderWay() {
    const desk = await ownDesk({ capacity: 3 });
    const numbers = [await desk.book('Zoe'), await desk.book('Ada'), await desk.book('Bo')];
    await desk.book('Waits');
    const sessions = [between(-50, -49), between(-1, 1), between(49, 50)];
    await desk.offering('MAY', { capacity: 3, ...between(-51, 51), sessions });
    return [desk, ...numbers];
  }

  test('opens at the running session, and two people can tick at once', async () => {
    const [desk, zoe, ada, bo] = await aCourseUnderWay();
    expect((await desk.get('/offerings/MAY/attendance')).text).toMatch(/Session 2 of 3.* Ada \S+ Bo \S+ Zoe \S+ Save/);
    const path = '/offerings/MAY/attendance?session=2';
    const [one, other] = [await desk.form(path), await desk.form(path)];
    await one.send({ [ada]: 'true' });
    expect((await other.send({ [bo]: 'true' })).text).toContain('2 of 3 came');
    expect((await desk.read(zoe)).attendance).toEqual([{ session: 2, present: false }]);

    await (await desk.form(path)).send({ [ada]: 'true' });
    expect((await desk.read(bo)).attendance).toEqual([{ session: 2, present: false }]);
    expect((await desk.get('/offerings/MAY/attendance?session=4')).status).toBe(404);
  });

  test('completing those who attended leaves out no-shows', async () => {
    const [desk, zoe, ada] = await aCourseUnderWay();
    await (await desk.form('/offerings/MAY/attendance?session=1')).send({ [ada]: 'true', [zoe]: 'true' });
    await (await desk.form('/offerings/MAY/attendance?session=2')).send({ [ada]: 'true' });
    const form = await desk.form('/offerings/MAY/complete');
    expect(form.text).toMatch(/1 of 3 sessions \(2 students.*2 of 3 sessions \(1 student.*with a seat \(3 students/);
    expect(form.text).not.toContain('has not begun');
    expect((await form.send({ attended: '3' })).text).toContain('Nobody is left to complete');
    await form.send({ attended: '1' });
    await desk.settle();
    expect((await desk.roster()).map(({ status }) => status)).toEqual([
      'completed',
      'completed',
      'confirmed',
      'waitlisted',
    ]);
  });

  test('completing one or all warns if the course has not begun', async () => {
    const desk = await ownDesk();
    for (const path of [`/students/${await desk.book('Ada')}/complete`, '/offerings/MAY/complete'])
      expect((await desk.get(path)).text).toContain('This course has not begun');
  });

  test('the sign-in sheet lists those with a seat by name, in every script, for all sessions or one', async () => {
    const sessions = Array.from({ length: 7 }, (_, week) => between(24 + 168 * week, 26 + 168 * week));
    const desk = await ownDesk({ capacity: 4, ...between(23, 1100), sessions });
    const names = ['Zoë Ζωή Иванова', 'Ada 김민준 さくら 王', 'Nguyễn Văn', 'Uma 🦄', 'Waits'];
    const numbers = [];
    for (const name of names) numbers.push(await desk.book(name, { email: undefined }));
    const sheet = async (query = '') => {
      const headers = { authorization: `Bearer ${desk.key}` };
      const answer = await desk.api.app.request(`/v1/offerings/MAY/sign-in-sheet${query}`, { headers });
      expect(answer.headers.get('content-type')).toBe('application/pdf');
      return (await extractText(new Uint8Array(await answer.arrayBuffer()))).text;
    };

    const [first, second, ...more] = await sheet();
    expect(first).toMatch(
      new RegExp(`First Aid.*6: .*${names[1]}.*${names[2]}.*your name: ${numbers[3]}.*${names[0]}`, 's'),
    );
    expect(first).not.toContain('Waits');
    expect(second).toMatch(/7: .*Page 2 of 2/s);
    expect(more).toEqual([]);
    expect(await sheet('?session=7')).toEqual([expect.stringContaining('Signature')]);
    expect((await desk.staff('GET', '/v1/offerings/MAY/sign-in-sheet?session=8')).status).toBe(422);
    expect((await desk.api.app.request('/v1/offerings/MAY/sign-in-sheet')).status).toBe(401);
  });
});

test('a called-off offering keeps its list, which staff write to and invite to another date', async () => {
  const desk = await ownDesk();
  await desk.book('Ada');
  await desk.book('Bo');
  await desk.staff('DELETE', `/v1/registrations/${await desk.book('Left')}`);
  await desk.staff('POST', '/v1/offerings/MAY/cancellation', {});
  await desk.settle();
  await desk.mail();
  const { text } = await desk.get('/offerings/MAY');
  expect(text).toMatch(/Ada .* A seat Bo .* A place in line$/);
  expect(text).not.toContain('Left');

  const message = { subject: 'Sorry', body: 'The trainer is ill.' };
  expect((await desk.post('/offerings/MAY/invite', { ...message, audience: 'all' })).text).toContain(
    'no date to invite',
  );
  await desk.post('/offerings/MAY/announce', { ...message, audience: 'confirmed' });
  await desk.settle();
  expect((await desk.mail()).map(({ to }) => to)).toEqual(['ada@example.com']);

  await desk.offering('JUNE');
  await desk.post('/offerings/MAY/invite', { ...message, audience: 'all', invitation: 'JUNE' });
  await desk.settle();
  const invitations = await desk.mail();
  expect(invitations.map(({ to }) => to).sort()).toEqual(['ada@example.com', 'bo@example.com']);
  expect(invitations[0].text).toContain('/offerings/JUNE');
});
