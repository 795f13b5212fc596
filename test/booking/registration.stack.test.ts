import { describe, expect, test } from 'vitest';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  inbox,
  inSeconds,
  ok,
  registered,
  registeredInTurn,
  staff,
  unique,
} from '../support/stack.ts';

const post = (offering, body, key) =>
  call('POST', `${offering.path}/registrations`, { body, headers: key && { 'idempotency-key': key } });

describe.concurrent('registering', () => {
  test('is decided inside the request', async () => {
    const offering = await anOffering({ capacity: 1, waitlistLimit: 1 });
    const number = expect.stringMatching(/^[2-9B-Z]{4}-[2-9B-Z]{4}$/);
    const answers = [
      await post(offering, aStudent()),
      await post(offering, aStudent()),
      await post(offering, aStudent()),
    ];
    expect(answers.map(({ status, body }) => [status, body.code ?? body])).toEqual([
      [201, { confirmationNumber: number, status: 'confirmed', token: expect.any(String) }],
      [201, { confirmationNumber: number, status: 'waitlisted', position: 1, token: expect.any(String) }],
      [409, 'waitlist-full'],
    ]);
  });

  test.each([
    ['before it opens', { opensAt: inSeconds(3600) }],
    ['after it closes', { closesAt: inSeconds(-1) }],
    ['after the start', { startsAt: inSeconds(-1) }],
    ['when it is for partners only', { audience: 'partners' }],
  ])('is refused %s', async (_, fields) => {
    expect(await post(await anOffering(fields), aStudent())).toMatchObject({
      status: 409,
      body: { code: 'registration-closed' },
    });
  });

  test('again under the same address takes no second seat and reveals nothing, until the first is cancelled', async () => {
    const offering = await anOffering({ capacity: 5 });
    const first = await registered(offering);
    const again = { name: 'Someone Else', email: ` ${first.email.toUpperCase()} ` };

    const refused = await post(offering, again);
    expect(refused).toMatchObject({ status: 409, body: { code: 'already-registered' } });
    expect(JSON.stringify([refused.body, [...refused.headers]])).not.toMatch(
      new RegExp(`${first.confirmationNumber}|${first.token}`),
    );

    for (const _ of [1, 2]) expect((await call('DELETE', first.path, { key: first.token })).status).toBe(204);
    expect((await post(offering, again)).status).toBe(201);
    expect(await offering.seats()).toEqual({ confirmed: 1, waiting: 0, free: 4 });
  });

  test('with one Idempotency-Key gives the first answer every time, and refuses another body', async () => {
    const offering = await anOffering({ capacity: 0 });
    const [student, key] = [aStudent(), unique('key')];
    const answers = await Promise.all([1, 2, 3, 4].map(() => post(offering, student, key)));
    await offering.edit({ capacity: 1 });
    await eventually(async () => expect(await offering.seats()).toEqual({ confirmed: 1, waiting: 0, free: 0 }));
    answers.push(await post(offering, student, key));

    for (const { status, body } of answers) expect([status, body]).toEqual([answers[0].status, answers[0].body]);
    expect(await post(offering, aStudent(), key)).toMatchObject({
      status: 422,
      body: { code: 'idempotency-key-reused' },
    });
  });

  test('with the key of a refused request is refused again, even once a seat is free', async () => {
    const offering = await anOffering({ capacity: 0, waitlistLimit: 0 });
    const [student, key] = [aStudent(), unique('key')];
    const first = await post(offering, student, key);
    await offering.edit({ capacity: 1 });
    expect(await post(offering, student, key)).toMatchObject({ status: 409, body: first.body });
  });

  test('checks the answers to the offering’s questions, and shows them on the roster', async () => {
    const offering = await anOffering({
      questions: [{ id: 'lunch', label: 'Lunch', kind: 'choice', options: ['Fish', 'Vegan'], required: true }],
    });
    expect((await post(offering, aStudent())).body.errors).toEqual([
      { field: 'answers.lunch', message: '"Lunch" needs an answer' },
    ]);
    await registered(offering, { ...aStudent(), answers: { lunch: 'Vegan' } });
    expect((await offering.roster())[0].answers).toEqual({ lunch: 'Vegan' });
  });

  test('can be undone after the cancellation deadline by staff only', async () => {
    const [student] = await registeredInTurn(await anOffering({ cancelBy: inSeconds(-1) }), 1);
    expect(await call('DELETE', student.path, { key: student.token })).toMatchObject({
      status: 409,
      body: { code: 'cancellation-closed' },
    });
    expect((await staff('DELETE', student.path)).status).toBe(204);
  });
});

test('300 at once for 50 seats: 50 are confirmed, 250 stand in line, and each gets one mail', async () => {
  const offering = await anOffering({ capacity: 50 });
  const students = Array.from({ length: 300 }, () => aStudent());

  const answers = await Promise.all(students.map((student) => post(offering, student)));

  expect(answers.filter(({ status }) => status !== 201 && status !== 202)).toEqual([]);
  const queued = answers.filter(({ status }) => status === 202).map(({ body }) => body);
  expect(queued[0]).toEqual({ confirmationNumber: expect.any(String), status: 'pending', token: expect.any(String) });
  await ok(call('GET', `/v1/registrations/${queued.at(-1).confirmationNumber}`, { key: queued.at(-1).token }));

  await eventually(async () => expect(await offering.seats()).toEqual({ confirmed: 50, waiting: 250, free: 0 }));
  const roster = await offering.roster();
  expect(roster.map(({ status, position }) => position ?? status)).toEqual(
    students.map((_, at) => (at < 50 ? 'confirmed' : at - 49)),
  );
  for (const { body } of answers.filter(({ status }) => status === 201)) {
    const { status, position } = roster.find(
      ({ confirmationNumber }) => confirmationNumber === body.confirmationNumber,
    );
    expect([status, position]).toEqual([body.status, body.position]);
  }
  for (const { email, status } of roster) {
    const subject = expect.stringMatching(status === 'confirmed' ? /Confirmation/ : /wait list/);
    await eventually(async () => expect((await inbox(email)).map((mail) => mail.subject)).toEqual([subject]));
  }
});
