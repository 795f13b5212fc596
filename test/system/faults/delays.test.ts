/** What a student or a partner is left with when SES, a listener or a race holds things up. The clocks are real. */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ChangeMessageVisibilityCommand, PurgeQueueCommand, SendMessageBatchCommand } from '@aws-sdk/client-sqs';
import { describe, expect, test } from 'vitest';
import { repliesOn } from '../../support/partner-replies.ts';
import { anEvent, send, sqs } from '../../support/queues.ts';
import { withQueueUnread } from '../../support/sources.ts';
import {
  anOffering,
  aStudent,
  call,
  deadLetterWith,
  eventually,
  everyItem,
  inbox,
  inSeconds,
  mailTo,
  ok,
  post,
  queueNamed,
  registered,
  registeredInTurn,
  stack,
  staff,
} from '../../support/stack.ts';
import { tracesOf } from '../../support/traces.ts';
import { setStage } from './stage.ts';

const stage = await setStage();
const { proxy } = stage;

const toSes = ({ service }) => service === 'ses';
const subjectsTo = async ({ email }) => (await inbox(email)).map(({ subject }) => subject);
const callsOf = (by, name) => proxy.calls.filter(({ caller, action }) => caller === by && action === name);
const untilCalled = (by, name, times = 1) =>
  eventually(() => expect(callsOf(by, name).length, `${name} by ${by}`).toBeGreaterThanOrEqual(times), 180);
const PAUSE = 'ChangeMessageVisibility';

/** Ends the pauses that the mailer has asked for, which last up to 20 minutes. */
async function endMailPauses() {
  const ending = ({ request }) => new ChangeMessageVisibilityCommand({ ...JSON.parse(request), VisibilityTimeout: 0 });
  // Only the newest receipt of a message is still good.
  await Promise.allSettled(callsOf('mailer', PAUSE).map((pause) => sqs.send(ending(pause))));
}

async function withSeatAndLine(fields) {
  const offering = await anOffering({ capacity: 1, ...fields });
  const students = await registeredInTurn(offering, 3);
  await stage.atRest();
  return [offering, ...students];
}

describe('SES', () => {
  test('throttles for longer than an offer lasts, and the offer still gets its whole time', async () => {
    const [, holder, first, second] = await withSeatAndLine({ offerMinutes: 1 });
    proxy.setFaults({ throttle: toSes });
    await holder.cancel();
    const { offerExpiresAt } = await first.becomes('offered');
    // Its next commit is the one at the deadline.
    await untilCalled('waitlist', 'TransactWriteItems', callsOf('waitlist', 'TransactWriteItems').length + 1);
    expect(Date.parse(offerExpiresAt)).toBeLessThan(Date.now());
    expect([(await first.read()).status, (await second.read()).status]).toEqual(['offered', 'waitlisted']);

    const recovered = Date.now();
    proxy.setFaults({});
    await endMailPauses();
    await mailTo(first.email, /if you want it/);
    expect(Date.parse((await first.read()).offerExpiresAt) - recovered).toBeGreaterThan(59_000);
    expect((await call('POST', `${first.path}/acceptance`, { key: first.token })).body.status).toBe('confirmed');
  });

  test("refuses an offer's mail for good, and the offer's time runs from then", async () => {
    const [, holder, first, second] = await withSeatAndLine({ offerMinutes: 1 });
    proxy.setFaults({ throttle: toSes });
    await holder.cancel();
    await first.becomes('offered');
    await untilCalled('mailer', PAUSE, 2);

    const refused = Date.now();
    proxy.setFaults({ mailRefused: (_, input) => Object.values(input).includes(first.email) });
    await endMailPauses();
    const { id, reason } = await deadLetterWith('urgent-mail', first.confirmationNumber);
    proxy.setFaults({});
    expect(reason).toContain('SES refused the mail');
    await ok(staff('DELETE', `/v1/queues/urgent-mail/dead-letters/${id}`));
    expect(Date.parse((await first.read()).offerExpiresAt) - refused).toBeGreaterThan(59_000);

    await second.becomes('offered', 200);
    expect((await first.read()).status).toBe('expired');
    await second.cancel();
  });

  test('has paused the account: mail waits, is counted for the alarm, and says only what is still true', async () => {
    const offering = await anOffering({ capacity: 2 });
    await stage.atRest();
    proxy.setFaults({ sendingPaused: 1 });
    const [stays, leaves] = await registeredInTurn(offering, 2);
    await untilCalled('mailer', PAUSE, 2);
    await leaves.cancel();
    await untilCalled('mailer', PAUSE, 3);
    expect(await queueNamed('mailbox')).toMatchObject({ inFlight: 3, deadLetters: 0 });
    await eventually(async () =>
      expect(await readFile(join(stack.home, 'functions.log'), 'utf8')).toContain('"HeldMails":1'),
    );

    proxy.setFaults({});
    await endMailPauses();
    await stage.atRest();
    await Promise.all([stays, leaves].map(({ email }) => mailTo(email, /./)));
    expect(await subjectsTo(stays)).toEqual([expect.stringMatching(/Confirmation/)]);
    expect(await subjectsTo(leaves)).toEqual([expect.stringMatching(/cancelled/)]);

    const [{ id: step }] = await everyItem(`${leaves.path}/timeline`);
    expect((await staff('POST', `${leaves.path}/mails`, { step })).status).toBe(409);
  });

  test('has 5,000 mails to take, and an offer goes ahead of them', async () => {
    const [, holder, first] = await withSeatAndLine({ offerMinutes: 60 });
    const QueueUrl = stack.queues.mailbox;
    const entry = (_, at) => ({ Id: `${at}`, MessageBody: JSON.stringify({ to: aStudent().email, body: 'Hello' }) });
    await withQueueUnread('mailbox', async () => {
      for (let batch = 0; batch < 500; batch += 1)
        await sqs.send(new SendMessageBatchCommand({ QueueUrl, Entries: Array.from({ length: 10 }, entry) }));
    });

    await holder.cancel();
    await mailTo(first.email, /if you want it/);

    expect((await queueNamed('mailbox')).waiting).toBeGreaterThan(4000);
    await sqs.send(new PurgeQueueCommand({ QueueUrl }));
  });
});

describe("a partner's request that lies unread", () => {
  const repliesTo = repliesOn('agency-replies');
  const replyTo = async ({ id }) => (await repliesTo(id, 1))[0];
  const ask = async (type, data) => {
    const request = anEvent(`registration.${type}`, data);
    await send('agency-requests', request);
    return request;
  };
  const book = async ({ code }) => {
    const student = aStudent();
    const { subject } = await replyTo(await ask('requested', { offering: code, ...student }));
    return { ...student, confirmationNumber: subject };
  };

  test('past its deadline is judged by when SQS received it', async () => {
    const [offers, closing] = [await anOffering({ capacity: 0, offerMinutes: 1 }), await anOffering()];
    const [offered, leaving] = [await book(offers), await book(closing)];
    const next = await registered(offers);
    await offers.edit({ capacity: 1 });
    await mailTo(offered.email, /if you want it/);
    await closing.edit({ cancelBy: inSeconds(30) });
    const read = () => ok(staff('GET', `/v1/registrations/${offered.confirmationNumber}`));

    const requests = await withQueueUnread('agency-requests', async () => {
      const sent = [
        await ask('acceptance-requested', { confirmationNumber: offered.confirmationNumber }),
        await ask('cancellation-requested', { confirmationNumber: leaving.confirmationNumber }),
      ];
      // The wait-list listener looks at a partner's queue only once an offer's time is up.
      await untilCalled('waitlist', 'GetQueueAttributes');
      expect(Date.parse((await read()).offerExpiresAt)).toBeLessThan(Date.now());
      return sent;
    });

    expect(await Promise.all(requests.map(replyTo))).toMatchObject([
      { data: { status: 'confirmed' } },
      { type: 'registration.cancelled' },
    ]);
    expect(await next.read()).toMatchObject({ status: 'waitlisted', position: 1 });
  });

  test('keeps an erasure from saying done, and is then erased too', async () => {
    const [offering, student] = [await anOffering(), aStudent()];
    const erasure = await withQueueUnread('agency-requests', async () => {
      await ask('requested', { offering: offering.code, ...student });
      const path = `/v1/erasures/${(await ok(staff('POST', '/v1/erasures', { email: student.email }))).id}`;
      await untilCalled('eraser', PAUSE);
      expect((await ok(staff('GET', path))).status).toBe('running');
      return path;
    });

    await eventually(async () => expect((await ok(staff('GET', erasure))).status).toBe('done'));
    expect([await offering.roster(), await tracesOf([student.email])]).toEqual([[], []]);
  });
});

test('an import that has yet to run brings back no address that was erased meanwhile', async () => {
  const [offering, erased, other] = [await anOffering({ capacity: 2 }), aStudent(), aStudent()];
  const file = `name,email\nAda,${erased.email}\nBo,${other.email}\n`;
  const done = (path) => eventually(async () => expect((await ok(staff('GET', path))).status).toMatch(/done|failed/));
  const [job, erasure] = await withQueueUnread('imports', async () => {
    const started = [
      await ok(staff('POST', `${offering.path}/imports`, file, { 'content-type': 'text/csv' })),
      await ok(staff('POST', '/v1/erasures', { email: erased.email })),
    ];
    await untilCalled('eraser', 'TransactWriteItems');
    return started;
  });

  await Promise.all([done(`/v1/imports/${job.id}`), done(`/v1/erasures/${erasure.id}`)]);
  expect(await tracesOf([erased.email])).toEqual([]);
});

describe('a race', () => {
  const losing = {
    unseenRival: ({ caller, partitionKeys }) =>
      caller === 'public' && partitionKeys.some((key) => key.startsWith('OFFERING#')),
  };

  test('that an acceptance keeps losing has it queued, and the seat is confirmed', async () => {
    const [, holder, first] = await withSeatAndLine({ offerMinutes: 60 });
    await holder.cancel();
    await first.becomes('offered');
    proxy.setFaults(losing);

    expect((await call('POST', `${first.path}/acceptance`, { key: first.token })).status).toBe(202);
    await first.becomes('confirmed');
  });

  test('between leaving the wait list and a seat leaves the seat, from an old page and through the queue', async () => {
    const [, holder, first] = await withSeatAndLine();
    const page = `/registrations/${first.confirmationNumber}/cancellation?token=${first.token}`;
    const [, status] = /name="status" value="(\w+)"/.exec(await ok(call('GET', page)));
    const leave = () => post(page, { status });

    await withQueueUnread('waitlist', async () => {
      await holder.cancel();
      proxy.setFaults(losing);
      expect((await leave()).headers.get('location')).toContain('cancelling=yes');
      proxy.setFaults({});
    });
    await stage.atRest();
    expect((await leave()).status).toBe(409);

    expect((await first.read()).status).toBe('confirmed');
    expect((await queueNamed('waitlist')).deadLetters).toBe(0);
  });

  test('between a capacity rise and a newcomer gives them the room that exists, at the end of the line', async () => {
    const [offering, , first] = await withSeatAndLine({ waitlistLimit: 2 });
    const newcomer = await withQueueUnread('waitlist', async () => {
      await offering.edit({ capacity: 2 });
      return registered(offering);
    });
    await first.becomes('confirmed');
    expect(await newcomer.read()).toMatchObject({ status: 'waitlisted', position: 2 });
  });
});

test('three days on, a retry under a random key gets its token, and a guess at the key 1 does not', async () => {
  const { path } = await anOffering({ capacity: 2 });
  const repeatable = (key, body = aStudent()) => {
    return () => call('POST', `${path}/registrations`, { body, headers: { 'idempotency-key': key } });
  };
  const [guess, retry] = [repeatable('1'), repeatable(randomUUID())];
  const [guessed, { token }] = [await ok(guess()), await ok(retry())];
  expect((await ok(guess())).token).toBe(guessed.token);

  proxy.setFaults({ clockShift: (caller) => (caller === 'register' ? 3 * 24 * 3600_000 : 0) });
  // A process takes the shift with its next call.
  await eventually(async () => expect((await guess()).body).toMatchObject({ code: 'idempotency-key-reused' }));
  expect((await ok(retry())).token).toBe(token);
});
