import { describe, expect, test } from 'vitest';
import { registrationKey, registrations } from '../../shared/booking/registration-rows.ts';
import { isUnmailed } from '../../shared/booking/rules/hold.ts';
import { offeringKey, offerings } from '../../shared/catalog/catalog-rows.ts';
import { repliesOn } from '../support/partner-replies.ts';
import { anEvent, send } from '../support/queues.ts';
import { rewrite } from '../support/rewrite.ts';
import {
  anOffering,
  aStudent,
  call,
  deadLetterWith,
  eventually,
  inSeconds,
  mailTo,
  ok,
  partnerKey,
  registered,
  stack,
  staff,
  unique,
} from '../support/stack.ts';

const repliesTo = repliesOn('agency-replies');

async function ask(request, { replies = repliesTo, ...input } = {}) {
  await send('agency-requests', request, input);
  return (await replies(request.id, 1))[0];
}

async function askAgain(request, earlier = 1) {
  await send('agency-requests', request);
  return repliesTo(request.id, earlier + 1);
}

const booking = ({ code }, data = {}, more = {}) =>
  anEvent('registration.requested', { offering: code, ...aStudent(), ...data }, more);
const cancellation = ({ subject }) => anEvent('registration.cancellation-requested', { confirmationNumber: subject });
const acceptance = ({ subject }) => anEvent('registration.acceptance-requested', { confirmationNumber: subject });
const refusal = (code, more) => ({ type: 'registration.refused', data: { code, reason: expect.any(String), ...more } });
const typesOf = (replies) => replies.map(({ type }) => type.replace('registration.', ''));

describe.concurrent('booking by queue', () => {
  test('a partner books, waits, cancels, and hears when its student is moved up and when staff cancel', async () => {
    const offering = await anOffering({ capacity: 1, audience: 'partners' });
    const [first, second] = [booking(offering), booking(offering)];
    const seat = await ask(first);
    expect(seat).toMatchObject({ type: 'registration.confirmed', data: { ...first.data, partner: 'agency' } });
    expect(seat.data).not.toHaveProperty('token');
    const waiting = await ask(second);
    expect(waiting).toMatchObject({ type: 'registration.waitlisted', data: { position: 1 } });
    expect((await call('POST', `${offering.path}/registrations`, { body: aStudent() })).body.code).toBe(
      'registration-closed',
    );
    await mailTo(first.data.email, /Confirmation/);

    expect(await ask(cancellation(seat))).toMatchObject({ type: 'registration.cancelled', subject: seat.subject });
    await repliesTo(second.id, 2);
    await ok(staff('DELETE', `/v1/registrations/${waiting.subject}`));
    expect(typesOf(await repliesTo(second.id, 3))).toEqual(['waitlisted', 'promoted', 'cancelled']);
  });

  test('a partner hears when the office corrects and moves its student', async () => {
    const may = await anOffering();
    const june = await anOffering({ course: may.course });
    const request = booking(may);
    const path = `/v1/registrations/${(await ask(request)).subject}`;

    await ok(staff('PATCH', path, { name: 'Ada King' }));
    await ok(staff('POST', `${path}/move`, { offering: june.code }));

    const replies = await repliesTo(request.id, 3);
    expect(typesOf(replies)).toEqual(['confirmed', 'corrected', 'moved']);
    expect(replies[2].data).toMatchObject({ name: 'Ada King', offering: june.code, status: 'confirmed' });
  });

  test('a request id that names a person comes back in the reply, and is not what other partners and logs see', async () => {
    const { subject } = await ask(booking(await anOffering(), {}, { id: `order-of-${aStudent().email}` }));
    const { items } = await ok(staff('GET', `/v1/registrations/${subject}/timeline`));
    expect(items[0].correlationId).toMatch(/^[0-9a-f]{32}$/);
  });

  test('a repeated id gets the same reply and no second seat, whatever has happened since', async () => {
    const offering = await anOffering({ capacity: 1, waitlistLimit: 0 });
    const [request, tooLate] = [booking(offering), booking(offering)];
    await Promise.all([send('agency-requests', request), send('agency-requests', request)]);
    const [seat, twin] = await repliesTo(request.id, 2);
    expect(twin).toEqual(seat);
    const full = await ask(tooLate);
    expect(full).toMatchObject(refusal('waitlist-full', { status: 'refused', offering: offering.code }));
    expect(await offering.seats()).toMatchObject({ confirmed: 1 });

    const cancel = cancellation(seat);
    const cancelled = await ask(cancel);
    const again = await Promise.all([askAgain(request, 2), askAgain(tooLate), askAgain(cancel)]);
    expect(again).toEqual([
      [seat, seat, seat],
      [full, full],
      [cancelled, cancelled],
    ]);
    expect(await offering.seats()).toMatchObject({ confirmed: 0 });

    const other = await askAgain(booking(offering, {}, { id: request.id }), 3);
    expect(other[0]).toMatchObject(refusal('idempotency-key-reused'));
    expect(await ask(cancellation(seat))).toMatchObject({ type: 'registration.cancelled', data: cancelled.data });
  });

  test('an id is the same request over HTTP as on the queue', async () => {
    const [offering, key] = await Promise.all([anOffering({ capacity: 2 }), partnerKey('agency')]);
    const student = aStudent();
    const request = booking(offering, student);
    await registered(offering, student, { key, headers: { 'idempotency-key': request.id } });
    const [reply, repeat] = await askAgain(request);
    expect(repeat).toEqual(reply);
    expect(await offering.seats()).toMatchObject({ confirmed: 1 });
  });

  test('in a rush every request gets its one reply, and nothing is oversold', async () => {
    const offering = await anOffering({ capacity: 3, waitlistLimit: 4 });
    const requests = Array.from({ length: 12 }, () => booking(offering));
    await Promise.all(requests.map((request) => send('agency-requests', request)));
    const types = [];
    for (const { id } of requests) types.push(...typesOf(await repliesTo(id, 1)));
    const count = (type) => types.filter((each) => each === type).length;
    expect(['confirmed', 'waitlisted', 'refused'].map(count)).toEqual([3, 4, 5]);
  });

  test('answers are checked, unknown fields are dropped, and a mistake can be corrected under its id', async () => {
    const questions = [{ id: 'diet', label: 'Diet', kind: 'choice', options: ['any', 'vegan'], required: true }];
    const offering = await anOffering({ questions });
    const request = booking(
      offering,
      { card: '4111-1111', partner: 'reseller', answers: null },
      { partner: 'reseller' },
    );
    expect(await ask(request)).toMatchObject(refusal('invalid-request', { errors: [{ field: 'answers.diet' }] }));

    request.data.answers = { diet: 'vegan' };
    const [, seat] = await askAgain(request);
    expect(seat.data).toMatchObject({ status: 'confirmed', answers: { diet: 'vegan' }, partner: 'agency' });
    expect(JSON.stringify([seat, await offering.roster()])).not.toContain('4111-1111');
  });

  test.each([
    ['an unknown offering', booking({ code: 'Nowhere' }), refusal('not-found')],
    [
      'a bad address',
      booking({ code: 'Any' }, { email: 'ada' }),
      refusal('invalid-request', { errors: [{ field: 'data.email' }] }),
    ],
    ['an unknown type', anEvent('seat.wanted', {}), refusal('invalid-request', { errors: [{ field: 'type' }] })],
    ['no data', anEvent('registration.requested'), refusal('invalid-request', { errors: [{ field: 'data' }] })],
    [
      'a huge field name',
      booking({ code: 'Any' }, { answers: { ['x'.repeat(200_000)]: 'y' } }),
      refusal('invalid-request'),
    ],
  ])('a request with %s is refused with its reason', async (_, request, expected) => {
    expect(await ask(request)).toMatchObject(expected);
  });

  test('a message that cannot be answered is dead-lettered with its reason', async () => {
    const [text, nameless] = [unique('not-json'), unique('no-id')];
    await send('agency-requests', text);
    await send('agency-requests', booking({ code: nameless }, {}, { id: 7 }));
    expect((await deadLetterWith('agency-requests', text)).reason).toMatch(/not JSON/);
    expect((await deadLetterWith('agency-requests', nameless)).reason).toMatch(/whose id/);
  });

  test("replyto chooses among the partner's own queues, and no other", async () => {
    const offering = await anOffering({ capacity: 5 });
    const queue = 'agency-replies-eu';
    const replies = repliesOn(queue);
    const request = booking(offering, {}, { replyto: queue });
    const seat = await ask(request, { replies });
    const MessageAttributes = { replyto: { DataType: 'String', StringValue: stack.queues[queue] } };
    await ask(booking(offering), { replies, MessageAttributes });
    for (const replyto of ['reseller-replies', 'mailbox']) {
      expect(await ask(booking(offering, {}, { replyto }))).toMatchObject(
        refusal('invalid-request', { errors: [{ field: 'replyto' }] }),
      );
    }
    expect(await offering.seats()).toMatchObject({ confirmed: 2 });

    await ok(staff('DELETE', `/v1/registrations/${seat.subject}`));
    expect(typesOf(await replies(request.id, 2))).toEqual(['confirmed', 'cancelled']);
  });

  test('a partner hears of offers, and declines or accepts them by queue and over HTTP', async () => {
    const [offering, key] = await Promise.all([anOffering({ capacity: 0, offerMinutes: 60 }), partnerKey('agency')]);
    const line = [];
    for (const request of Array.from({ length: 4 }, () => booking(offering))) line.push(await ask(request));
    const early = acceptance(line[0]);
    const refused = await ask(early);
    expect(refused).toMatchObject(refusal('wrong-status'));
    expect(refused.data).not.toHaveProperty('status');

    await offering.edit({ capacity: 4 });
    const [, offer] = await repliesTo(line[0].correlationid, 2);
    expect(offer).toMatchObject({ type: 'registration.offered', data: { offerExpiresAt: expect.any(String) } });
    expect(await askAgain(early)).toEqual([refused, refused]);

    await ok(call('POST', `/v1/registrations/${line[2].subject}/acceptance`, { key }));
    await ok(call('DELETE', `/v1/registrations/${line[3].subject}`, { key }));
    const accepted = { type: 'registration.promoted', data: { status: 'confirmed' } };
    const declined = { type: 'registration.cancelled', data: { code: 'declined' } };
    expect([
      await ask(acceptance(line[0])),
      await ask(cancellation(line[1])),
      (await repliesTo(line[2].correlationid, 3))[2],
      (await repliesTo(line[3].correlationid, 3))[2],
    ]).toMatchObject([accepted, declined, accepted, declined]);
  });

  // While the other tests' requests are on its queue, an offer to this partner would wait for them.
  test.sequential('a partner hears when an offer expires', async () => {
    const offering = await anOffering({ capacity: 0, offerMinutes: 60 });
    const waiting = await ask(booking(offering));
    await offering.edit({ capacity: 1 });
    await repliesTo(waiting.correlationid, 2);
    await eventually(() =>
      rewrite(registrations, registrationKey(waiting.subject), (offered) => {
        expect(isUnmailed(offered)).toBe(false);
        return { offerExpiresAt: inSeconds(-1) };
      }),
    );
    await rewrite(offerings, offeringKey(offering.code), () => ({ offersDueAt: inSeconds(-1) }));
    // An edit has the line looked at, as the clock would within a minute.
    await offering.edit({ capacity: 2 });
    expect(typesOf(await repliesTo(waiting.correlationid, 3))).toEqual(['waitlisted', 'offered', 'expired']);
    expect(await ask(acceptance(waiting))).toMatchObject(refusal('offer-expired'));
  });

  test('the cancellation deadline holds for partners', async () => {
    const seat = await ask(booking(await anOffering({ cancelBy: inSeconds(-60) })));
    expect(await ask(cancellation(seat))).toMatchObject(
      refusal('cancellation-closed', { confirmationNumber: seat.subject }),
    );
  });

  test("a partner can never read, cancel or accept another's booking, or a student's own", async () => {
    const offering = await anOffering({ capacity: 5 });
    const [key, rival, printer] = await Promise.all(['agency', 'reseller', 'print-shop'].map(partnerKey));
    const headers = { 'idempotency-key': unique('order') };
    const own = await registered(offering, aStudent(), { key, headers });
    const others = [await registered(offering, aStudent(), { key: rival, headers }), await registered(offering)];

    for (const { path, confirmationNumber } of others) {
      const overHttp = [
        call('GET', path, { key }),
        call('DELETE', path, { key }),
        call('POST', `${path}/acceptance`, { key }),
      ];
      expect((await Promise.all(overHttp)).map(({ status }) => status)).toEqual([404, 404, 404]);
      const byQueue = [cancellation, acceptance].map((request) => ask(request({ subject: confirmationNumber })));
      expect(await Promise.all(byQueue)).toMatchObject([refusal('not-found'), refusal('not-found')]);
    }
    expect((await call('GET', `${offering.path}/registrations`, { key })).status).toBe(403);
    expect((await call('POST', `${offering.path}/registrations`, { key: printer, body: aStudent() })).status).toBe(403);
    expect(await offering.seats()).toMatchObject({ confirmed: 3 });

    expect(await ok(call('GET', own.path, { key }))).toMatchObject({ email: own.email, partner: 'agency' });
    await ok(call('DELETE', own.path, { key }));
    expect(typesOf(await repliesTo(headers['idempotency-key'], 2))).toEqual(['confirmed', 'cancelled']);
  });
});
