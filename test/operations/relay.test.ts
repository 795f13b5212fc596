import { expect, test, vi } from 'vitest';
import { sendPostponed } from '../../shared/operations/postpone.ts';
import { relay } from '../../shared/operations/relay.ts';
import { toItem } from '../../shared/platform/aws/dynamo-items.ts';
import { sendInBatches } from '../../shared/platform/aws/send-in-batches.ts';
import { WINTER } from '../support/rules.ts';

function streamRecord(title) {
  const event = {
    id: title,
    type: 'course.changed',
    data: { code: 'SQS', title, version: 1 },
    subject: 'SQS',
    time: WINTER,
    requestedAt: WINTER,
    actor: 'staff:test',
    correlationId: title,
  };
  return { dynamodb: { NewImage: toItem({ key: { pk: 'COURSE#sqs', sk: `EVENT#${title}` } }, event, 'rev') } };
}

test('an event whose message is refused for good is dead-lettered, and those around it go out', async () => {
  const published = new Set();
  const publishBatch = async (batch) => ({
    Failed: batch.flatMap(({ body }, at) => {
      const { id } = JSON.parse(body);
      if (id === 'refused') return { Id: String(at), Code: 'InvalidParameter', Message: 'Invalid characters' };
      published.add(id);
      return [];
    }),
  });
  const queues = { send: vi.fn(async () => {}) };
  const catalog = { publish: (messages) => sendInBatches(messages, publishBatch) };
  const good = Array.from({ length: 12 }, (_, at) => `good-${at}`);

  await relay({ queues, catalog, partners: [] })({ Records: good.toSpliced(3, 0, 'refused').map(streamRecord) });

  expect(published).toEqual(new Set(good));
  expect(queues.send.mock.calls).toMatchObject([
    [{ name: 'relay-dlq' }, [{ body: expect.stringContaining('"id":"refused"') }]],
  ]);
  expect(JSON.stringify(queues.send.mock.calls)).toContain('Invalid characters');
});

function outletsWithoutSns() {
  const queues = { send: vi.fn(async () => {}), release: vi.fn(async () => {}) };
  return { queues, catalog: { publish: vi.fn().mockRejectedValue(new Error('SNS is down')) }, partners: [] };
}

test('the stream moves on while a destination is down, and its messages follow unchanged', async () => {
  const outlets = outletsWithoutSns();
  const { queues, catalog } = outlets;
  const fromStream = relay(outlets);
  await fromStream({ Records: [streamRecord('first')] });
  await fromStream({ Records: [streamRecord('second')] });

  expect(catalog.publish, 'the second batch does not wait for it to fail again').toHaveBeenCalledOnce();
  expect(queues.send.mock.calls.map(([{ name }]) => name)).toEqual(['relay-retries', 'relay-retries']);
  const Records = queues.send.mock.calls.map(([, [{ body }]], at) => ({
    messageId: `${at}`,
    body,
    messageAttributes: {},
    eventSourceARN: 'arn:aws:sqs:us-east-1:000000000000:course-manager-test-relay-retries',
    attributes: { ApproximateReceiveCount: '1', SentTimestamp: `${Date.now()}` },
  }));
  expect((await sendPostponed(outlets)({ Records }, {})).batchItemFailures).toHaveLength(2);

  const [refused] = catalog.publish.mock.calls;
  catalog.publish.mockReset().mockResolvedValue();
  expect((await sendPostponed(outlets)({ Records }, {})).batchItemFailures).toEqual([]);
  expect(catalog.publish.mock.calls).toEqual([
    refused,
    [[expect.objectContaining({ body: expect.stringContaining('second') })]],
  ]);
});

test('what cannot be postponed either stays in the stream', async () => {
  const outlets = outletsWithoutSns();
  outlets.queues.send.mockRejectedValue(new Error('SQS is down'));
  await expect(relay(outlets)({ Records: [streamRecord('first')] })).rejects.toThrow('SQS is down');
});
