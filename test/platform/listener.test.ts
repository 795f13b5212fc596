import { expect, test, vi } from 'vitest';
import { NotYet, Undeliverable } from '../../shared/platform/queues/failures.ts';
import { listener } from '../../shared/platform/queues/listener.ts';
import { BRIEF } from '../../shared/platform/queues/retry-policy.ts';

const FAILURES = {
  bad: new Undeliverable('It is bad.'),
  down: new Error('The table is down'),
  early: new NotYet('Throttled', 7),
};

async function deliver(queue, messages) {
  const queues = { send: vi.fn(async () => {}), release: vi.fn(async () => {}) };
  const handled = [];
  const handle = async (body) => {
    if (FAILURES[body]) throw FAILURES[body];
    handled.push(body);
  };
  const Records = messages.map(({ body, group, tries = 1, minutes = 0 }) => {
    const since = `${Date.now() - minutes * 60_000}`;
    return {
      messageId: body,
      receiptHandle: body,
      body,
      messageAttributes: {},
      eventSourceARN: `arn:aws:sqs:us-east-1:000000000000:course-manager-test-${queue}`,
      attributes: {
        MessageGroupId: group,
        ApproximateReceiveCount: `${tries}`,
        SentTimestamp: since,
        ApproximateFirstReceiveTimestamp: since,
      },
    };
  });
  const { batchItemFailures } = await listener({ queues, retry: BRIEF, read: String, handle })(
    { Records },
    { getRemainingTimeInMillis: () => 30_000 },
  );
  return {
    handled,
    returned: batchItemFailures.map(({ itemIdentifier }) => itemIdentifier),
    pauses: Object.fromEntries(queues.release.mock.calls.map(([, receipt, seconds]) => [receipt, seconds])),
    deadLetters: queues.send.mock.calls.map(
      ([{ name }, [{ attributes }]]) => `${name}: ${attributes['dead-letter-reason']}`,
    ),
  };
}

test('a message that can never succeed is dead-lettered on its first try, and its group goes on', async () => {
  expect(
    await deliver('waitlist.fifo', [
      { body: 'bad', group: 'A' },
      { body: 'next', group: 'A' },
    ]),
  ).toEqual({
    handled: ['next'],
    returned: [],
    pauses: {},
    deadLetters: ['waitlist-dlq: It is bad.'],
  });
});

test('a passing failure holds back the rest of its group, and no other group', async () => {
  expect(
    await deliver('waitlist.fifo', [
      { body: 'down', group: 'A' },
      { body: 'behind', group: 'A' },
      { body: 'other', group: 'B' },
    ]),
  ).toEqual({
    handled: ['other'],
    returned: ['down', 'behind'],
    pauses: { down: 1, behind: 0 },
    deadLetters: [],
  });
});

test('a message that still fails when patience runs out is dead-lettered with the last error', async () => {
  expect((await deliver('mailbox', [{ body: 'down', tries: 9, minutes: 6 }])).deadLetters).toEqual([
    'mailbox-dlq: Gave up after 9 tries. Error: The table is down',
  ]);
});

test('a message that waits its turn outlasts patience, but is dead-lettered before SQS would delete it', async () => {
  expect(await deliver('mailbox', [{ body: 'early', tries: 9, minutes: 3 * 24 * 60 }])).toMatchObject({
    returned: ['early'],
    pauses: { early: 7 },
    deadLetters: [],
  });
  expect((await deliver('mailbox', [{ body: 'early', tries: 9, minutes: 13.5 * 24 * 60 }])).deadLetters).toHaveLength(
    1,
  );
});
