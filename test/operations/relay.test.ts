import { expect, test, vi } from 'vitest';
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
