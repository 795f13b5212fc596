import { describe, expect, test } from 'vitest';
import { register } from '../../shared/booking/register.ts';
import { readFeedback, recordFeedback } from '../../shared/mail/feedback.ts';
import { mailRecords, mailsOf } from '../../shared/mail/mail-rows.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ok } from '../support/stack.ts';
import { between, ownDesk } from './own-desk.ts';

const lunch = { id: 'lunch', label: 'Lunch', kind: 'choice', options: ['Vegan', 'Fish'] };
const anyway = { override: { reason: 'Walk-in' } };
const timelineOf = ({ html }) => [...html.matchAll(/class="timeline-title">(.*?)</g)].map(([, title]) => title);
const resendable = ({ html }) => [...html.matchAll(/Send again<span[^>]*> (.*?)</g)].map(([, name]) => name);

describe('correcting', () => {
  test('a mistyped address keeps its place in line, and the link goes to the new one', async () => {
    const desk = await ownDesk();
    await desk.book('Ada');
    await desk.book('Bo');
    const cy = await desk.book('Cy', { email: 'cy@gmial.com' });
    await desk.mail();
    const form = await desk.form(`/students/${cy}/correct`);
    expect((await form.send({ name: 'Cy', email: 'bo@example.com' })).text).toContain('already registered');
    expect((await form.send({ name: 'Cy', email: '' })).status).toBe(422);

    const page = await form.send({ name: 'Cy Young', email: 'cy@example.com' });
    expect(page.text).toContain('A new link is on its way');
    expect(timelineOf(page)).toContain('Corrected the name and email address');
    expect(await desk.read(cy)).toMatchObject({ name: 'Cy Young', position: 2 });
    expect((await desk.mail()).map(({ to }) => to)).toEqual(['cy@example.com']);
  });

  test('saves only what was edited, so a change made meanwhile stands', async () => {
    const desk = await ownDesk({ questions: [lunch] });
    const ada = await desk.book('Ada', { answers: { lunch: 'Vegan' } });
    const form = await desk.form(`/students/${ada}/correct`);
    await ok(desk.staff('PATCH', `/v1/registrations/${ada}`, { answers: { lunch: 'Fish' } }));
    await form.send({ name: 'Ada King', email: 'ada@example.com', 'answers.lunch': 'Vegan' });
    expect(await desk.read(ada)).toMatchObject({ name: 'Ada King', answers: { lunch: 'Fish' } });
  });

  test('an answer to a removed question keeps its own label, on the roster and on the page', async () => {
    const desk = await ownDesk({ questions: [lunch] });
    const ada = await desk.book('Ada', { answers: { lunch: 'Vegan' } });
    await desk.offering('MAY', { questions: [{ id: 'size', label: 'T-shirt size', kind: 'text' }] });
    for (const path of ['/offerings/MAY', `/students/${ada}`]) {
      const { text } = await desk.get(path);
      expect(text).toContain('Lunch (no longer asked) Vegan');
      expect(text).not.toContain('T-shirt');
    }
  });

  test('a note is shown as text, mails nobody, and can be removed', async () => {
    const desk = await ownDesk();
    const ada = await desk.book('Ada');
    await desk.mail();
    const page = await desk.post(`/students/${ada}/note`, { note: '<b>Needs the lift</b>' });
    expect(page.html).toContain('&lt;b&gt;Needs the lift');
    expect(timelineOf(page).at(-1)).toBe('Private note changed');
    expect(await desk.mail()).toEqual([]);
    await desk.post(`/students/${ada}/note`, { note: '' });
    expect((await desk.read(ada)).note).toBeUndefined();
  });

  test('the page lists the group and the other bookings, and the contact is corrected for all', async () => {
    const desk = await ownDesk({ capacity: 5 });
    await desk.course('CPR', { title: 'Resuscitation' });
    await desk.offering('CPR-1', { course: 'CPR' });
    await desk.book('Pat Lee', {}, 'CPR-1');
    const booking = {
      contact: { name: 'Pat Lee', email: 'pat@example.com' },
      students: [{ name: 'Kim' }, { name: 'Sam' }],
    };
    const [kim, sam] = (await ok(desk.staff('POST', '/v1/offerings/MAY/bookings', booking))).registrations;
    const { text } = await desk.get(`/students/${kim.confirmationNumber}`);
    expect(text).toMatch(
      /Booked by Pat Lee, pat@example.com .*Sam Confirmed.*Other bookings .*Resuscitation .*for Pat Lee/,
    );

    await desk.post(`/students/${kim.confirmationNumber}/contact`, { name: 'Pat Li', email: 'li@example.com' });
    expect(await desk.read(sam.confirmationNumber)).toMatchObject({
      email: 'li@example.com',
      contact: { name: 'Pat Li' },
    });
  });
});

describe('seating', () => {
  test('a move to a full date changes nothing until staff choose its wait list or give a reason', async () => {
    const desk = await ownDesk();
    await desk.offering('JUNE');
    const [ada, bo] = [await desk.book('Ada'), await desk.book('Bo')];
    await desk.book('Cy', {}, 'JUNE');
    const form = await desk.form(`/students/${ada}/move`);
    expect(form.text).toMatch(/The first in line gets the seat.*\(JUNE\): full, 0 waiting/);
    expect((await form.send({ offering: 'JUNE', otherwise: 'stay' })).text).toContain('That offering is full');
    expect((await form.send({ code: 'no such', otherwise: 'stay' })).text).toContain('No offering has this code');
    expect((await form.send({ offering: 'JUNE', otherwise: 'seat', override: '' })).text).toContain('Reason: ');
    expect(await desk.read(ada)).toMatchObject({ offering: 'MAY' });

    const waits = await desk.post(`/students/${bo}/move`, { offering: 'JUNE', otherwise: 'wait' });
    expect(timelineOf(waits)).toContain('Moved from MAY to place 1 on the wait list of JUNE');
    const seated = await form.send({ offering: 'JUNE', otherwise: 'seat', override: 'Assistant' });
    expect(seated.text).toMatch(/has a seat on JUNE.*Moved from MAY to JUNE .*Reason: Assistant/);
    expect(await desk.read(bo)).toMatchObject({ position: 1 });
  });

  test('someone in line gets a seat out of turn, and the others keep their order', async () => {
    const desk = await ownDesk();
    const [, bo, cy] = [await desk.book('Ada'), await desk.book('Bo'), await desk.book('Cy')];
    const form = await desk.form(`/students/${cy}/seat`);
    expect(form.text).toContain('over the capacity of 1');
    expect((await form.send({ reason: '' })).status).toBe(422);
    expect(timelineOf(await form.send({ reason: 'Interpreter' }))).toContain('Given a seat out of turn');
    expect(await desk.read(bo)).toMatchObject({ position: 1 });
    expect((await desk.get('/offerings/MAY')).text).toContain('Confirmed 2 of 1, 1 over the capacity');
  });

  test('staff confirm an address for a student who phones', async () => {
    const desk = await ownDesk({ verifyMinutes: 30 });
    await register(desk.store, 'MAY', { student: { name: 'Ada', email: 'ada@example.com' } }, desk.origin());
    const [{ confirmationNumber }] = await desk.roster();
    expect((await desk.get('/offerings/MAY')).text).toMatch(
      /Confirmed 0 of 1 On hold 1 Waiting 0 Free 0.*Nobody has a seat On hold .*Ada/,
    );
    expect((await desk.get(`/students/${confirmationNumber}`)).text).toContain('Confirm for the student');
    await desk.post(`/students/${confirmationNumber}/verification`);
    expect(await desk.read(confirmationNumber)).toMatchObject({ status: 'confirmed' });
  });
});

describe('removing', () => {
  test('from the wait list does not cancel a seat that has just arrived', async () => {
    const desk = await ownDesk();
    const [ada, bo] = [await desk.book('Ada'), await desk.book('Bo')];
    const form = await desk.form(`/students/${bo}/remove`);
    expect(form.text).toContain('Bo loses place 1 on the wait list');
    await desk.staff('DELETE', `/v1/registrations/${ada}`);
    await desk.settle();

    expect((await form.send()).text).toMatch(/Nobody was removed.*Bo loses their seat/);
    expect(await desk.read(bo)).toMatchObject({ status: 'confirmed' });
    await (await desk.form(`/students/${bo}/remove`)).send();
    expect(await desk.read(bo)).toMatchObject({ status: 'cancelled' });
  });

  test('says what becomes of the seat, the certificate and the mail', async () => {
    const desk = await ownDesk({ offerMinutes: 60 });
    const dialog = async (number) => (await desk.get(`/students/${number}/remove`)).text;
    const ada = await desk.book('Ada', { email: undefined });
    expect(await dialog(ada)).toContain('The seat can be booked again. They have no email address');
    await desk.book('Bo');
    expect(await dialog(ada)).toContain('The first in line is offered the seat');
    await desk.offering('MAY', between(-1, 1));
    expect(await dialog(ada)).toContain('the wait list no longer moves by itself');
    const guest = await desk.book('Cy', anyway);
    expect(await dialog(guest)).toContain('no seat comes free. The student is told by mail');
    await desk.offering('MAY', between(-2, -1));
    expect(await dialog(ada)).toMatch(/The course is over, so nobody else gets the seat.*Attendance/);
    await desk.post(`/students/${ada}/complete`);
    expect(await dialog(ada)).toContain('Their certificate is withdrawn');
  });
});

test('the page says once why mail to a student is stopped, until the address is corrected', async () => {
  const desk = await ownDesk();
  const ada = await desk.book('Ada', { email: 'ada@gmial.com' });
  const report = {
    eventType: 'Bounce',
    bounce: { bounceType: 'Permanent', bounceSubType: 'General', timestamp: desk.clock.now },
    mail: { destination: ['ada@gmial.com'], tags: { registration: [ada] } },
  };
  await recordFeedback(desk.store.table, readFeedback(JSON.stringify(report)));
  const { text } = await desk.get(`/students/${ada}`);
  expect(text).toContain('This address gets no mail A mail came back: the address does not exist');
  expect(text.match(/Check the address with the student/g)).toHaveLength(1);

  const form = await desk.form(`/students/${ada}/correct`);
  expect((await form.send({ name: 'Ada', email: 'ada@example.com' })).text).not.toContain('Check the address');
});

test('a mail that is stored as both sent and withheld shows as sent', async () => {
  const desk = await ownDesk();
  const ada = await desk.book('Ada');
  await desk.mail();
  const { table } = desk.store;
  const [sent] = (await table.query(mailRecords, mailsOf(ada))).items;
  await table.commit([put(mailRecords, { ...sent.value, withheld: 'outdated' }, sent)]);

  const mails = timelineOf(await desk.get(`/students/${ada}`)).filter((title) => title.startsWith('Mail'));
  expect(mails).toEqual(['Mail sent: Confirmation']);
});

test('the timeline tells of a mail that was withheld, and offers again only those that are still true', async () => {
  const desk = await ownDesk();
  const [ada, bo] = [await desk.book('Ada'), await desk.book('Bo')];
  await desk.staff('DELETE', `/v1/registrations/${ada}`);
  await desk.settle();
  await desk.mail();
  await ok(desk.staff('PUT', `/v1/registrations/${bo}/attendance`, { present: true }));
  await desk.post(`/students/${bo}/complete`);
  const page = await desk.post(`/students/${bo}/undo-completion`);
  expect(timelineOf(page)).toEqual([
    'Asked for a seat',
    'Put on the wait list as number 1',
    'Mail not sent: Wait list',
    'Moved up to a seat',
    'Mail sent: Moved up',
    'Attendance recorded',
    'Marked as completed',
    'Completion undone',
  ]);
  expect(page.text).toContain('it was no longer true when its turn came');
  expect(resendable(page)).toEqual(['Moved up']);
  expect(page.text.split('For engineers')[0]).not.toMatch(/\d{4}-\d\d-\d\dT|queue|registration\./);
});
