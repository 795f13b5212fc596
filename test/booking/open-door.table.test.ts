import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bookingsOf } from '../../shared/booking/lost-links.ts';
import { addressOfPass } from '../../shared/booking/passes.ts';
import { linkIn, ownApi, topics } from '../support/own-api.ts';

describe('mail to one mailbox', () => {
  test('a loop of registering and cancelling under many spellings sends ten mails, and one with which the owner can register', async () => {
    const run = await ownApi();
    for (let round = 0; round < 8; round += 1) {
      const { path, token } = await run.enrol('Eve', 'RUN', { email: `Ada+${round}@example.com` });
      await run.mail();
      await run.call('DELETE', path, undefined, token);
      await run.mail();
    }
    expect(run.sent).toHaveLength(11);
    expect(run.sent[10]).toMatchObject({ to: 'ada@example.com', subject: 'Your link to register with Northlight' });
    expect(await addressOfPass(run.store, /pass=(\S+)/.exec(run.sent[10].text)[1])).toBe('ada@example.com');
    expect(await run.enrol('Ada')).toMatchObject({ http: 201, status: 'confirmed' });
  });

  test('moving to and fro is no way round that', async () => {
    const run = await ownApi();
    await run.offering('JUNE');
    const { path, token } = await run.enrol('Ada');
    for (let round = 0; round < 13; round += 1) {
      await run.call('POST', `${path}/move`, { offering: round % 2 ? 'RUN' : 'JUNE' }, token);
      await run.mail();
    }
    expect(run.sent).toHaveLength(11);
  });

  test('refusals cost nothing', async () => {
    const run = await ownApi({ capacity: 0, waitlistLimit: 0 });
    for (let round = 0; round < 11; round += 1) expect((await run.enrol('Ada')).code).toBe('waitlist-full');
    await run.edit({ capacity: 1 });
    await run.enrol('Ada');
    expect(topics(await run.mail())).toEqual(['ada: Course Registration Confirmation']);
  });

  test("no part of it carries a stranger's words, and staff's spelling of a name is trusted", async () => {
    const run = await ownApi({ capacity: 5 });
    const name = 'Claim your refund at evil.example';
    await run.enrol('Ada', 'RUN', { name });
    await run.call('POST', '/offerings/RUN/bookings', {
      contact: { name, email: 'boss@example.com' },
      students: [{ name }, { name, email: 'ben@example.com' }],
    });
    const mails = await run.mail();
    expect(mails).toHaveLength(3);
    expect(JSON.stringify(mails)).not.toMatch(/evil|refund/);
    await run.staff('POST', '/offerings/RUN/registrations', { name: 'R2-D2 (guest)', email: 'r2@example.com' });
    expect((await run.mail())[0].text).toContain('Dear R2-D2 (guest),');
  });

  test('a lost link is one mail an hour, and opens all bookings of the address', async () => {
    const run = await ownApi();
    await run.offering('JUNE');
    await Promise.all([run.enrol('Ada'), run.enrol('Ada', 'JUNE')]);
    await run.mail();
    for (const _ of [1, 2]) await run.call('POST', '/link-requests', { email: 'ada@example.com' });
    const [mail, ...more] = await run.mail();
    const pass = /pass=(\S+)/.exec(mail.text)[1];
    expect(more).toEqual([]);
    expect(await bookingsOf(run.store.table, await addressOfPass(run.store, pass))).toHaveLength(2);
    run.pass(7 * 24 * 60);
    expect(await addressOfPass(run.store, pass)).toBeUndefined();
  });
});

describe('a repeat without credentials', () => {
  const send = (run, key) =>
    run.call('POST', '/offerings/RUN/registrations', { name: 'Ada', email: 'ada@example.com' }, undefined, {
      'idempotency-key': key,
    });

  test.each([
    ['1', false],
    ['order-2041-01-15-000017', false],
    [randomUUID(), true],
  ])('under the key %s gets the token at once, and days later: %s', async (key, later) => {
    const run = await ownApi();
    const first = await send(run, key);
    run.pass(5);
    expect(await send(run, key)).toEqual(first);
    run.pass(3 * 24 * 60);
    expect(await send(run, key)).toMatchObject(later ? first : { http: 422, code: 'idempotency-key-reused' });
    expect(await run.roster()).toEqual(['Ada confirmed']);
  });

  test('never gets the token of a corrected address', async () => {
    const run = await ownApi();
    const key = randomUUID();
    await run.staff('PATCH', `/registrations/${(await send(run, key)).confirmationNumber}`, {
      email: 'other@example.com',
    });
    expect(await send(run, key)).not.toHaveProperty('token');
  });
});

describe('verified addresses', () => {
  const UNVERIFIED = { http: 202, status: 'unverified', path: '/registrations/undefined' };
  const verify = (run, mail) => run.call('POST', `${linkIn(mail).path}/verification`, undefined, linkIn(mail).token);

  test('a seat and a place in line are kept, and the mailed token makes each firm', async () => {
    const run = await ownApi({ verifyMinutes: 30 });
    expect([await run.enrol('Ada'), await run.enrol('Ben')]).toEqual([UNVERIFIED, UNVERIFIED]);
    expect(await run.seats()).toEqual({ confirmed: 0, offered: 1, waiting: 1, free: 0 });
    const [ada, ben] = await run.mail();
    expect(ada.text).toContain('until Tuesday 15 January 2041, 11:30');
    expect(await verify(run, ben)).toMatchObject({ http: 200, status: 'waitlisted', position: 1 });
    for (const _ of [1, 2]) expect(await verify(run, ada)).toMatchObject({ http: 200, status: 'confirmed' });
    expect(topics(await run.mail())).toEqual([
      'ben: You are on the wait list',
      'ada: Course Registration Confirmation',
    ]);
  });

  test('the answer does not tell who is registered, also when the offering is full', async () => {
    const run = await ownApi({ verifyMinutes: 30, capacity: 2, waitlistLimit: 0 });
    await run.staff('POST', '/offerings/RUN/registrations', { name: 'Ada', email: 'ada@example.com' });
    await run.mail();
    expect(await run.enrol('Ada')).toEqual(UNVERIFIED);
    expect(topics(await run.mail())).toEqual(['ada: Your registration link']);
    expect(await run.enrol('Ben')).toEqual(UNVERIFIED);
    expect(await run.enrol('Ada')).toEqual(await run.enrol('Cleo'));
  });

  test('a made-up address gives its seat to the next in line, who may still be unverified', async () => {
    const run = await ownApi({ verifyMinutes: 30 });
    await run.enrol('Nobody');
    const [nobody] = await run.mail();
    run.pass(20);
    await run.enrol('Ada');
    const [ada] = await run.mail();
    run.pass(10);
    await run.settle();
    expect(await verify(run, nobody)).toMatchObject({ http: 409, code: 'offer-expired' });
    expect(await verify(run, ada)).toMatchObject({ status: 'confirmed' });
    expect(topics(await run.mail())).toEqual(['ada: Course Registration Confirmation']);
  });

  test("a student's own token does not verify the contact's address", async () => {
    const run = await ownApi({ verifyMinutes: 30 });
    await run.call('POST', '/offerings/RUN/bookings', {
      contact: { name: 'Pat', email: 'pat@example.com' },
      students: [{ name: 'Eve', email: 'eve@example.com' }],
    });
    await run.call('POST', '/link-requests', { email: 'eve@example.com' });
    expect(
      (
        await verify(
          run,
          (await run.mail()).find(({ to }) => to === 'eve@example.com'),
        )
      ).http,
    ).toBe(403);
  });

  test('a group of twenty is held, mailed and verified as one', async () => {
    const run = await ownApi({ verifyMinutes: 30, capacity: 20 });
    const students = Array.from({ length: 20 }, (_, at) => ({ name: `Child ${at}` }));
    const booking = { contact: { name: 'Pat', email: 'pat@example.com' }, students };
    expect(await run.call('POST', '/offerings/RUN/bookings', booking, undefined, { 'idempotency-key': 'k' })).toEqual({
      http: 202,
      status: 'unverified',
    });
    await verify(run, (await run.mail())[0]);
    await run.mail();
    expect(await run.seats()).toMatchObject({ confirmed: 20, free: 0 });
    expect(topics(run.sent)).toEqual(['pat: Please confirm your registration', 'pat: Your booking']);
  });
});
