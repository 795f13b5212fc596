import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { send } from '../support/queues.ts';
import { publishAsSes } from '../support/ses-events.ts';
import {
  anOffering,
  aStudent,
  deadLetterWith,
  eventually,
  inbox,
  inSeconds,
  mailTo,
  ok,
  registered,
  registeredInTurn,
  stack,
  staff,
  unique,
} from '../support/stack.ts';

function calendarIn({ attachments }) {
  const calendar = new ICAL.Component(ICAL.parse(Buffer.from(attachments[0].content, 'base64').toString()));
  const event = new ICAL.Event(calendar.getFirstSubcomponent('vevent'));
  const { uid, sequence, location, summary } = event;
  const status = event.component.getFirstPropertyValue('status');
  return {
    method: calendar.getFirstPropertyValue('method'),
    uid,
    sequence,
    location,
    summary,
    status,
    start: event.startDate.toJSDate().toISOString(),
  };
}

describe.concurrent('mail', () => {
  test('for a summer course at 09:00 in Berlin says 09:00 and the zone, and its calendar entry 07:00 UTC', async () => {
    const student = await registered(await anOffering({ title: 'Größere Warteschlangen' }));
    const mail = await mailTo(student.email, /Confirmation/);
    expect(mail.subject).toBe('Course Registration Confirmation: Größere Warteschlangen');
    for (const part of [mail.text, mail.html]) {
      expect(part).toContain('Monday 1 July 2041, 09:00 to 17:00 (Europe/Berlin, UTC+2)');
      expect(part).toContain(`${stack.url}/registrations/${student.confirmationNumber}?token=${student.token}`);
    }
    expect(calendarIn(mail)).toMatchObject({
      method: 'REQUEST',
      status: 'CONFIRMED',
      start: '2041-07-01T07:00:00.000Z',
    });
  });

  test('has the attendee as a URI, and does not go out for an edit to an offering that is over', async () => {
    const offering = await anOffering();
    const local = unique('a');
    const { email } = await registered(offering, { name: 'Ada', email: `${local}%b?c#d@example.com` });
    const [{ content }] = (await mailTo(email, /Confirmation/)).attachments;
    expect(atob(content).replace(/\r?\n /g, '')).toContain(`MAILTO:${local}%25b%3Fc%23d@example.com`);

    await offering.edit({ startsAt: inSeconds(-7200), endsAt: inSeconds(-3600) });
    await offering.edit({ location: 'Room 2' });
    // It takes the same way as a notice of those changes would.
    await ok(
      staff('POST', `${offering.path}/announcements`, {
        audience: 'confirmed',
        subject: 'Thank you',
        body: 'Goodbye.',
      }),
    );
    await mailTo(email, /Thank you/);
    expect(await inbox(email)).toHaveLength(2);
  });

  test('updates and at last cancels one and the same calendar entry, and says what changed', async () => {
    const offering = await anOffering({ capacity: 0 });
    const student = await registered(offering);
    const mails = [await mailTo(student.email, /wait list/)];
    await offering.edit({ location: 'Room 2, Potsdam' });
    mails.push(await mailTo(student.email, /changed/));
    await offering.edit({ capacity: 1 });
    mails.push(await mailTo(student.email, /moved up/));
    await student.cancel();
    mails.push(await mailTo(student.email, /cancelled/));

    expect(mails[1].text).toContain('The place was: Room 1, Berlin\nThe place is now: Room 2, Potsdam');
    expect(mails[1].text).not.toContain('The time was');
    const entries = mails.map(calendarIn);
    expect(new Set(entries.map(({ uid }) => uid)).size).toBe(1);
    expect(entries.map(({ method, status, sequence, location }) => [method, status, sequence, location])).toEqual([
      ['REQUEST', 'TENTATIVE', 1, 'Room 1, Berlin'],
      ['REQUEST', 'TENTATIVE', 2, 'Room 2, Potsdam'],
      ['REQUEST', 'CONFIRMED', 3, 'Room 2, Potsdam'],
      ['CANCEL', 'CANCELLED', 4, 'Room 2, Potsdam'],
    ]);
  });

  test('keeps markup, Liquid and calendar syntax in names and titles as text', async () => {
    const text = '<b>"A";B:C</b> {{ registration.link }}';
    const student = await registered(await anOffering({ title: text }), aStudent(text), { key: stack.adminKey });
    const mail = await mailTo(student.email, /Confirmation/);
    expect(mail.subject).toBe(`Course Registration Confirmation: ${text}`);
    expect(mail.text).toContain(`Dear ${text},`);
    expect(mail.html).not.toContain('<b>');
    expect(calendarIn(mail).summary).toBe(text);
  });

  test('in plain form goes out once per id, and one without an address is dead-lettered', async () => {
    const { email } = aStudent();
    const bad = unique('no recipient');
    const plain = { id: unique('mail'), to: email, subject: 'Hello', body: 'One <i>line</i>' };
    for (const mail of [{ body: bad }, plain, plain, { to: email, body: 'No subject' }]) await send('mailbox', mail);

    expect(await mailTo(email, 'Hello')).toMatchObject({
      text: 'One <i>line</i>\n',
      html: expect.stringContaining('One &lt;i&gt;line'),
    });
    await mailTo(email, /^A message from/);
    expect((await deadLetterWith('mailbox', bad)).reason).toBe('to: Is required');
    expect(await inbox(email)).toHaveLength(2);
  });

  test.each([
    [
      'bounce',
      { eventType: 'Bounce', bounce: { bounceType: 'Permanent', bounceSubType: 'General', timestamp: inSeconds(0) } },
      'Permanent: General',
    ],
    [
      'complaint',
      { eventType: 'Complaint', complaint: { complaintFeedbackType: 'abuse', timestamp: inSeconds(0) } },
      'abuse',
    ],
  ])('that draws a %s has it recorded on the registration', async (kind, event, detail) => {
    const student = await registered(await anOffering());
    await mailTo(student.email, /Confirmation/);
    const timeline = async () => (await ok(staff('GET', `${student.path}/timeline`))).items;
    const tags = { registration: [student.confirmationNumber], mail: [(await timeline()).at(-1).id] };

    await publishAsSes({ ...event, mail: { tags } });

    await student.becomes({ status: 'confirmed', mailProblem: { kind, detail } });
    await eventually(async () =>
      expect((await timeline()).at(-1).mail).toMatchObject({ state: 'sent', problem: { kind } }),
    );
  });

  test('from staff reaches the audience they chose, once, also after the course has ended', async () => {
    const offering = await anOffering({ capacity: 1 });
    const [seated, waiting] = await registeredInTurn(offering, 2);
    await offering.edit({ startsAt: inSeconds(-7200), endsAt: inSeconds(-3600) });
    const announce = (audience, key) => {
      const message = { audience, subject: `For the ${audience}`, body: 'The slides are online.' };
      return staff('POST', `${offering.path}/announcements`, message, key && { 'idempotency-key': key });
    };
    await Promise.all([ok(announce('confirmed', 'click')), ok(announce('confirmed', 'click'))]);
    expect((await announce('all', 'click')).body.code).toBe('idempotency-key-reused');
    await ok(announce('waiting'));
    expect((await mailTo(seated.email, /For the confirmed/)).text).toContain('The slides are online.');
    await mailTo(waiting.email, /For the waiting/);
    // Rounds go in order, so a second one for the confirmed would be on record by now.
    for (const { path } of [seated, waiting]) {
      const { items } = await ok(staff('GET', `${path}/timeline`));
      expect(items.filter((step) => JSON.stringify(step).includes('announcement'))).toHaveLength(1);
    }
  });

  test('follows an edited template until it is reset, and a broken one is refused', async () => {
    // Other test files send this mail too, so the edit only adds a line.
    const path = '/v1/mail/templates/cancelled';
    const { subject, body } = await ok(staff('GET', path));
    const refused = await staff('PUT', path, { subject: '{{ course.titel }}', body: '{% if %}' });
    expect(refused.body.errors).toEqual([
      { field: 'subject', message: expect.stringContaining('course.titel') },
      { field: 'body', message: expect.any(String) },
    ]);

    await ok(staff('PUT', path, { subject, body: `${body}\n\nFarewell, {{ student.name | upcase }}.` }));
    expect((await ok(staff('POST', `${path}/preview`))).text).toContain('Farewell, SAM SAMPLE.');
    const student = await registered(await anOffering());
    await student.cancel();
    expect((await mailTo(student.email, /cancelled/)).html).toContain('Farewell, ADA LOVELACE.');

    await ok(staff('DELETE', path));
    await ok(staff('POST', `${path}/test`, { to: student.email }));
    expect((await mailTo(student.email, /^\[Test\]/)).text).not.toContain('Farewell');
  });
});
