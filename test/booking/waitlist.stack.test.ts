import { describe, expect, test } from 'vitest';
import { anEvent, send } from '../support/queues.ts';
import {
  anOffering,
  deadLetterWith,
  eventually,
  inbox,
  inSeconds,
  mailTo,
  ok,
  registered,
  registeredInTurn,
  staff,
  unique,
} from '../support/stack.ts';

describe.concurrent('the wait list', () => {
  test('with one seat and two waiting, a cancellation confirms and mails the first in line only', async () => {
    const offering = await anOffering({ capacity: 1 });
    const [holder, first, second] = await registeredInTurn(offering, 3);
    expect([holder, first, second].map(({ status, position }) => [status, position])).toEqual([
      ['confirmed', undefined],
      ['waitlisted', 1],
      ['waitlisted', 2],
    ]);

    await holder.cancel();

    await first.becomes('confirmed');
    expect(await second.read()).toMatchObject({ status: 'waitlisted', position: 1 });
    expect(await offering.seats()).toEqual({ confirmed: 1, waiting: 1, free: 0 });
    await mailTo(first.email, /moved up/);
    await mailTo(holder.email, /cancelled/);
    await mailTo(second.email, /wait list/);
    const { items } = await ok(staff('GET', `${second.path}/timeline`));
    expect(items.flatMap(({ mail }) => mail?.template ?? [])).toEqual(['waitlisted']);
    expect(await inbox(second.email)).toHaveLength(1);
  });

  test('a newcomer right after a cancellation joins the back of the line', async () => {
    const offering = await anOffering({ capacity: 1 });
    const [holder, first] = await registeredInTurn(offering, 2);
    await holder.cancel();
    const newcomer = await registered(offering);
    expect(newcomer.status).toBe('waitlisted');
    await first.becomes('confirmed');
    await newcomer.becomes({ status: 'waitlisted', position: 1 });
  });

  test('capacity from 2 to 4 with 3 waiting confirms the first two', async () => {
    const offering = await anOffering({ capacity: 2 });
    const students = await registeredInTurn(offering, 5);
    await offering.edit({ capacity: 4 });
    await eventually(async () => expect(await offering.seats()).toEqual({ confirmed: 4, waiting: 1, free: 0 }));
    expect((await offering.roster()).map(({ email, status, position }) => [email, position ?? status])).toEqual(
      students.map(({ email }, at) => [email, at < 4 ? 'confirmed' : 1]),
    );
  });

  test('capacity below the number confirmed takes nobody’s seat', async () => {
    const offering = await anOffering({ capacity: 3 });
    await registeredInTurn(offering, 3);
    expect(await offering.edit({ capacity: 1 })).toMatchObject({
      availability: 'full',
      seats: { confirmed: 3, waiting: 0, free: 0 },
    });
    expect((await registered(offering)).status).toBe('waitlisted');
  });

  test('when staff remove someone who waits, those behind move up one position', async () => {
    const offering = await anOffering({ capacity: 0 });
    const [first, removed, third] = await registeredInTurn(offering, 3);
    await ok(staff('DELETE', removed.path));
    expect((await offering.roster()).map(({ email, position }) => [email, position])).toEqual([
      [first.email, 1],
      [third.email, 2],
    ]);
    expect(await offering.seats()).toEqual({ confirmed: 0, waiting: 2, free: 0 });
  });

  test('nobody is moved up into a course that is under way', async () => {
    const offering = await anOffering({ capacity: 1 });
    const [holder, waiting] = await registeredInTurn(offering, 2);
    await offering.edit({ startsAt: inSeconds(-60) });
    await holder.cancel();
    // The announcement passes through the same group of the same queue, and seats come before it.
    await ok(
      staff('POST', `${offering.path}/announcements`, {
        audience: 'waiting',
        subject: 'Still waiting',
        body: 'Sorry.',
      }),
    );
    await mailTo(waiting.email, /Still waiting/);
    expect(await offering.seats()).toEqual({ confirmed: 0, waiting: 1, free: 1 });
  });

  test('while registration stays open after the start the line moves, and whoever is moved up late may cancel', async () => {
    const [started, late] = await Promise.all([
      anOffering({ startsAt: inSeconds(-60), closesAt: inSeconds(3600) }),
      anOffering({ cancelBy: inSeconds(-60) }),
    ]);
    for (const offering of [started, late]) {
      const [holder, next] = await registeredInTurn(offering, 2);
      await ok(staff('DELETE', holder.path));
      await next.becomes('confirmed');
      if (offering === late) await next.cancel();
    }
    expect(await late.seats()).toMatchObject({ free: 1 });
  });

  test('a cancellation request on the queue works, twice is once, and a bad message ahead of it is dead-lettered', async () => {
    const offering = await anOffering({ capacity: 1 });
    const [holder, first, second] = await registeredInTurn(offering, 3);
    const garbage = unique('not JSON');
    const unknown = anEvent('registration.cancellation-requested', { confirmationNumber: 'AAAA-0000' });
    const request = anEvent('registration.cancellation-requested', {
      confirmationNumber: holder.confirmationNumber.toLowerCase(),
    });
    for (const body of [garbage, unknown, request, request]) {
      await send('waitlist', body, { MessageGroupId: offering.code, MessageDeduplicationId: unique('send') });
    }

    await first.becomes('confirmed');
    expect(await holder.read()).toMatchObject({ status: 'cancelled' });
    expect(await second.read()).toMatchObject({ status: 'waitlisted', position: 1 });
    expect((await deadLetterWith('waitlist', garbage)).reason).toMatch(/not JSON/);
    expect((await deadLetterWith('waitlist', unknown.id)).reason).toBe('There is no registration AAAA-0000.');
  });

  test('calling an offering off cancels and tells everyone on it, once', async () => {
    const offering = await anOffering({ capacity: 2 });
    const students = await registeredInTurn(offering, 4);
    await mailTo(students[0].email, /Confirmation/);
    for (const _ of [1, 2]) await ok(staff('POST', `${offering.path}/cancellation`, { reason: 'The trainer is ill.' }));

    for (const student of students) {
      await student.becomes({ status: 'cancelled', code: 'called-off' });
      expect((await mailTo(student.email, /^Called off/)).text).toContain('The trainer is ill.');
    }
    expect(await offering.roster()).toEqual([]);
    expect(await offering.seats()).toMatchObject({ confirmed: 0, waiting: 0 });
    await eventually(async () => expect(await inbox(students[0].email)).toHaveLength(2));
  });
});
