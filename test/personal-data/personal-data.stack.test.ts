import { describe, expect, test } from 'vitest';
import { personPartition, registrationKey, registrations } from '../../shared/booking/registration-rows.ts';
import { offeringKey, offerings } from '../../shared/catalog/catalog-rows.ts';
import { UPKEEP_DUE } from '../../shared/personal-data/messages.ts';
import { anEvent, send } from '../support/queues.ts';
import { rewrite } from '../support/rewrite.ts';
import {
  anOffering,
  aStudent,
  call,
  deadLetterWith,
  eventually,
  inbox,
  inSeconds,
  mailTo,
  ok,
  partnerKey,
  registered,
  stack,
  staff,
  unique,
} from '../support/stack.ts';
import { tracesOf } from '../support/traces.ts';

const DAY = 24 * 60 * 60;
const exported = (email) => ok(staff('POST', '/v1/personal-data-exports', { email }));

async function erased(email) {
  const { status, body } = await staff('POST', '/v1/erasures', { email });
  expect([status, body.status]).toEqual([202, 'running']);
  await eventually(async () =>
    expect(await ok(staff('GET', `/v1/erasures/${body.id}`))).toMatchObject({ status: 'done' }),
  );
}

async function imported(offering, file, query = '') {
  const { id } = await ok(staff('POST', `${offering.path}/imports${query}`, file, { 'content-type': 'text/csv' }));
  await eventually(async () => expect(await ok(staff('GET', `/v1/imports/${id}`))).toMatchObject({ status: 'done' }));
  return id;
}

describe.concurrent('personal data', () => {
  test('an export shows all that is held, and an erasure leaves no trace of it and passes the seats on', async () => {
    const person = aStudent(unique('Grace'));
    const allergy = unique('allergy');
    const [seated, waiting, completed, left, listed] = await Promise.all([
      anOffering({ questions: [{ id: 'diet', label: 'Diet', kind: 'text' }] }),
      anOffering(),
      anOffering(),
      anOffering(),
      anOffering(),
    ]);
    const seat = await registered(seated, { ...person, answers: { diet: allergy } });
    const next = await registered(seated, { ...aStudent(), email: `x${person.email}` });
    await registered(waiting);
    const place = await registered(waiting, person, { headers: { 'idempotency-key': unique('key') } });
    const behind = await registered(waiting);
    const course = await registered(completed, person);
    await ok(staff('POST', `${course.path}/completion`));
    const booking = await registered(left, person, { key: await partnerKey('reseller') });
    // A confirmation that its cancellation overtakes would be withheld.
    await eventually(async () =>
      expect(JSON.stringify(await inbox(person.email))).toContain(booking.confirmationNumber),
    );
    await ok(staff('DELETE', booking.path));
    const file = `name,email\n${person.name},${person.email}\n`;
    const preview = await imported(listed, `${file}${person.name},${person.email}\n`, '?dryRun=true');
    await imported(listed, file);
    await send('mailbox', `{"to": "${person.email.toUpperCase()}", "body": "Dear ${person.name}`);
    const othersLetter = unique('other');
    await send('mailbox', { to: next.email, unknown: othersLetter });
    await mailTo(person.email, /certificate/);
    await deadLetterWith('mailbox', othersLetter);

    const held = await eventually(async () => {
      const all = await exported(` ${person.email.toUpperCase()}`);
      expect(all.deadLetters).toMatchObject([{ queue: 'mailbox', body: expect.stringContaining(person.name) }]);
      return all;
    });
    expect(held.registrations).toMatchObject([
      { offering: seated.code, status: 'confirmed', ...person, answers: { diet: allergy } },
      { offering: waiting.code, status: 'waitlisted', position: 1 },
      { offering: completed.code, status: 'completed', certificate: { status: 'issued', name: person.name } },
      { offering: left.code, status: 'cancelled', partner: 'reseller' },
      { offering: listed.code, status: 'confirmed' },
    ]);
    expect(held.registrations[0].events).toContainEqual(expect.objectContaining({ type: 'registration.confirmed' }));
    expect(held.registrations[0].mails).toMatchObject([{ template: 'confirmed' }]);
    expect(held.imports).toContainEqual(
      expect.objectContaining({ id: preview, rows: expect.arrayContaining([expect.stringContaining(person.email)]) }),
    );
    expect(JSON.stringify(held)).not.toContain(seat.token);

    const certificateFile = `certificates/${course.confirmationNumber}.pdf`;
    const needles = [
      ...[person.name, allergy, seat.token, certificateFile, personPartition(person.email)],
      ...['"', ',', ' '].map((before) => `${before}${person.email}`),
      ...held.registrations.map(({ confirmationNumber }) => `REGISTRATION#${confirmationNumber}`),
    ];
    expect(await tracesOf(needles)).toEqual(expect.arrayContaining([certificateFile, `imports/${preview}`]));
    // Five registrations, one cancellation and one certificate.
    await eventually(async () => expect(await inbox(person.email)).toHaveLength(7));

    const unread = anEvent('registration.confirmed', person, {
      subject: booking.confirmationNumber,
      time: inSeconds(0),
    });

    await erased(person.email.toUpperCase());

    await send('reseller-replies', unread, { QueueUrl: `${stack.queues['reseller-replies']}-dlq` });
    await ok(staff('GET', '/v1/queues/reseller-replies/dead-letters'));
    expect(await tracesOf(needles)).toEqual([]);
    expect(await exported(person.email)).toMatchObject({ registrations: [], deadLetters: [], imports: [] });
    expect((await call('GET', place.path, { key: place.token })).status).toBe(404);
    expect((await call('GET', `/v1/certificates/${held.registrations[2].certificate.id}`)).status).toBe(404);

    await next.becomes('confirmed');
    await mailTo(next.email, /moved up/);
    expect(await behind.read()).toMatchObject({ status: 'waitlisted', position: 1 });
    expect(await Promise.all([seated, waiting, completed, listed].map(({ seats }) => seats()))).toEqual([
      { confirmed: 1, waiting: 0, free: 0 },
      { confirmed: 1, waiting: 1, free: 0 },
      { confirmed: 0, waiting: 0, free: 1 },
      { confirmed: 0, waiting: 0, free: 1 },
    ]);
    await deadLetterWith('mailbox', othersLetter, 1);
    expect(await inbox(person.email)).toHaveLength(7);
    expect(await registered(listed, person)).toMatchObject({ status: 'confirmed' });
  });

  test('erasing an unknown address succeeds, and a malformed one is refused', async () => {
    await erased(aStudent().email);
    expect(await staff('POST', '/v1/erasures', { email: 'grace' })).toMatchObject({
      status: 422,
      body: { errors: [{ field: 'email' }] },
    });
  });

  test('the upkeep files dead letters, and erases what has expired but not what is young or was just edited', async () => {
    const longAgo = inSeconds(-800 * DAY);
    const movedIntoThePast = async () => {
      const offering = await anOffering();
      const student = await registered(offering);
      await mailTo(student.email, /Confirmation/);
      await offering.edit({ startsAt: longAgo, endsAt: inSeconds(-731 * DAY) });
      return { offering, student };
    };
    const [old, young, justEdited] = await Promise.all([1, 2, 3].map(movedIntoThePast));
    for (const { offering } of [old, young])
      await rewrite(offerings, offeringKey(offering.code), () => ({ editedAt: longAgo }));
    for (const { student } of [old, justEdited])
      await rewrite(registrations, registrationKey(student.confirmationNumber), () => ({ requestedAt: longAgo }));

    const unseen = unique('unseen');
    await send('mailbox', unseen, { QueueUrl: `${stack.queues.mailbox}-dlq` });

    await send('erasures', UPKEEP_DUE);

    await eventually(async () => expect((await staff('GET', old.student.path)).status).toBe(404));
    expect(await tracesOf([old.student.email])).toEqual([]);
    expect(await old.offering.seats()).toEqual({ confirmed: 0, waiting: 0, free: 1 });
    await eventually(async () =>
      expect(await tracesOf([unseen])).toEqual([expect.stringMatching(/^DEAD-LETTERS#mailbox/)]),
    );
    for (const { student } of [young, justEdited]) expect(await student.read()).toMatchObject({ status: 'confirmed' });
  });
});
