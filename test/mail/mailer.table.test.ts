import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { mailRecords, mailsOf } from '../../shared/mail/mail-rows.ts';
import { sendMail } from '../../shared/mail/mailer.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { openPost } from '../../shared/platform/aws/ses-post.ts';
import { NotYet, Undeliverable } from '../../shared/platform/queues/failures.ts';
import { Contention } from '../../shared/platform/store/contention.ts';
import { ownOffering } from '../support/own-offering.ts';

async function aConfirmation(post) {
  const offering = await ownOffering({});
  const [number] = await offering.register(1);
  const [{ message }] = dispatchesFor((await offering.history(number))[0], []);
  const provider = {
    organisation: 'Northlight',
    publicUrl: 'https://example.com',
    sender: { address: 'courses@example.com' },
  };
  return {
    offering,
    number,
    deliver: (store = offering.store) => sendMail({ store, post, provider }, JSON.parse(message.body), {}),
  };
}

/** The real SES adapter, against a server that gives these answers in turn. */
async function sesAnswering(...errors) {
  const server = createServer((request, response) => {
    const [code, message] = errors.shift() ?? [];
    request.resume();
    response.statusCode = code ? 400 : 200;
    response.end(
      code
        ? `<ErrorResponse><Error><Code>${code}</Code><Message>${message}</Message></Error></ErrorResponse>`
        : '<SendRawEmailResponse><SendRawEmailResult><MessageId>1</MessageId></SendRawEmailResult></SendRawEmailResponse>',
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const environment = {
    AWS_ENDPOINT_URL_SES: `http://127.0.0.1:${server.address().port}`,
    AWS_REGION: 'us-east-1',
    AWS_PROFILE: undefined,
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
  };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close();
  });
  return openPost('mail');
}

test('a notice that arrives three times, twice at once, is one mail', async () => {
  const post = { send: vi.fn(async () => {}) };
  const { deliver } = await aConfirmation(post);
  await Promise.allSettled([deliver(), deliver()]);
  await deliver();
  expect(post.send).toHaveBeenCalledTimes(1);
});

/** Has SES keep the next mail waiting. Resolves once it does, to a function that lets that delivery end. */
async function whileSending(post, deliver) {
  let answer: () => void;
  let delivery: Promise<void>;
  await new Promise<void>((sending) => {
    post.send.mockImplementationOnce(() => {
      sending();
      return new Promise<void>((resolve) => {
        answer = resolve;
      });
    });
    delivery = deliver();
  });
  return () => {
    answer();
    return delivery;
  };
}

test("a mailer that failed, and never heard that it gave up its claim, leaves the next mailer's claim alone", async () => {
  const post = { send: vi.fn(async () => {}).mockRejectedValueOnce(new Error('SES is down')) };
  const { offering, deliver } = await aConfirmation(post);
  const { table, now } = offering.store;
  let finish: () => Promise<void>;
  const unlucky = {
    get: (...asked) => table.get(...asked),
    getMany: (keys) => table.getMany(keys),
    async commit(writes) {
      const committed = await table.commit(writes);
      if (finish || !writes[0].value.failure) return committed;
      // The answer is lost, and by the time the SDK repeats the call, another mailer has the mail.
      finish = await whileSending(post, deliver);
      throw new Contention();
    },
  };

  await expect(deliver({ table: unlucky, now })).rejects.toThrow('SES is down');
  await expect(deliver()).rejects.toBeInstanceOf(NotYet);
  await finish();
  await deliver();
  expect(post.send).toHaveBeenCalledTimes(2);
});

test('a mail that is overtaken while SES takes it is recorded as sent, and not as withheld', async () => {
  const post = { send: vi.fn(async () => {}) };
  const { offering, number, deliver } = await aConfirmation(post);
  const finish = await whileSending(post, deliver);
  await cancelRegistration(offering.store, await offering.row(number), { byStaff: false }, offering.origin());

  await Promise.allSettled([deliver()]);
  await finish();
  await deliver();

  const [{ value }] = (await offering.store.table.query(mailRecords, mailsOf(number))).items;
  expect([value.sentAt, value.withheld]).toEqual([offering.clock.now, undefined]);
  expect(post.send).toHaveBeenCalledTimes(1);
});

test('throttled mail waits its turn, for an hour if the daily quota is spent, and then goes out', async () => {
  const { deliver } = await aConfirmation(
    await sesAnswering(
      ['Throttling', 'Maximum sending rate exceeded.'],
      ['Throttling', 'Daily message quota exceeded.'],
    ),
  );
  await expect(deliver()).rejects.toBeInstanceOf(NotYet);
  await expect(deliver()).rejects.toMatchObject({ name: 'NotYet', seconds: 3600 });
  await expect(deliver()).resolves.toBeUndefined();
});

test('mail that SES refuses for good is undeliverable, with its reason', async () => {
  const { deliver } = await aConfirmation(await sesAnswering(['MessageRejected', 'Email address is not verified.']));
  await expect(deliver()).rejects.toEqual(new Undeliverable('SES refused the mail: Email address is not verified.'));
});

test('a confirmation that arrives after the cancellation is not sent', async () => {
  const post = { send: vi.fn(async () => {}) };
  const { offering, number, deliver } = await aConfirmation(post);
  await cancelRegistration(offering.store, await offering.row(number), { byStaff: false }, offering.origin());
  await deliver();
  expect(post.send).not.toHaveBeenCalled();
});
