import { randomUUID } from 'node:crypto';
import { CreateTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { CreateBucketCommand, HeadObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { SESClient, SendRawEmailCommand } from '@aws-sdk/client-ses';
import { CreateTopicCommand, PublishBatchCommand, SNSClient, SubscribeCommand } from '@aws-sdk/client-sns';
import {
  CreateQueueCommand,
  DeleteMessageCommand,
  ReceiveMessageCommand,
  SendMessageBatchCommand,
  SendMessageCommand,
  SQSClient,
} from '@aws-sdk/client-sqs';
import { DynamoDBDocument } from '@aws-sdk/lib-dynamodb';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { stack } from '../stack.ts';
import { startAwsProxy } from './proxy.ts';

const proxy = await startAwsProxy(stack.awsEndpoint);
const settings = { ...emulatorClientConfig(proxy.url), maxAttempts: 1 };
const dynamo = DynamoDBDocument.from(new DynamoDBClient(settings));
const [sqs, sns, ses] = [new SQSClient(settings), new SNSClient(settings), new SESClient(settings)];

const TableName = `proxy-${randomUUID()}`;
const keyed = (hash, range) => [
  { AttributeName: hash, KeyType: 'HASH' },
  { AttributeName: range, KeyType: 'RANGE' },
];
await dynamo.send(
  new CreateTableCommand({
    TableName,
    BillingMode: 'PAY_PER_REQUEST',
    AttributeDefinitions: ['pk', 'sk', 'colour'].map((AttributeName) => ({ AttributeName, AttributeType: 'S' })),
    KeySchema: keyed('pk', 'sk'),
    GlobalSecondaryIndexes: [
      { IndexName: 'by-colour', KeySchema: keyed('colour', 'sk'), Projection: { ProjectionType: 'ALL' } },
    ],
  }),
);

const put = (pk, sk = 'a', more = {}) => ({ TableName, Item: { pk, sk, ...more } });
const transact = (...puts) => dynamo.transactWrite({ TransactItems: puts.map((Put) => ({ Put })) });
const get = async (pk, more = {}) => (await dynamo.get({ TableName, Key: { pk, sk: 'a' }, ...more })).Item;
const query = (attribute, value, more = {}) =>
  dynamo.query({
    TableName,
    KeyConditionExpression: '#key = :value',
    ExpressionAttributeNames: { '#key': attribute },
    ExpressionAttributeValues: { ':value': value },
    ...more,
  });
const mail = () =>
  ses.send(
    new SendRawEmailCommand({
      RawMessage: { Data: Buffer.from('From: "Ink & Co" <desk@example.org>\r\nTo: a@example.org\r\n\r\nHello') },
      ConfigurationSetName: 'events',
    }),
  );
const digits = [...'0123456789'];

async function newQueue(suffix = '') {
  const Attributes = suffix ? { FifoQueue: 'true' } : undefined;
  return (await sqs.send(new CreateQueueCommand({ QueueName: `proxy-${randomUUID()}${suffix}`, Attributes }))).QueueUrl;
}

async function drain(QueueUrl) {
  await proxy.delivered();
  const { Messages = [] } = await sqs.send(new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10 }));
  for (const { ReceiptHandle } of Messages) await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
  return Messages.length > 0 ? [...Messages.map(({ Body }) => Body), ...(await drain(QueueUrl))] : [];
}

async function sendDigits(QueueUrl) {
  for (const digit of digits) {
    const fifo = QueueUrl.endsWith('.fifo') && { MessageGroupId: 'one', MessageDeduplicationId: digit };
    await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: digit, ...fifo }));
  }
}

beforeEach(() => {
  proxy.setFaults({}, 1);
  proxy.calls.length = 0;
});
afterAll(() => proxy.close());

describe('recording', () => {
  const tableArn = `arn:aws:dynamodb:us-east-1:000000000000:table/${TableName}`;

  test('a transaction needs the right to each of its items', async () => {
    const check = { TableName, Key: { pk: 'other', sk: 'a' }, ConditionExpression: 'attribute_not_exists(pk)' };
    await dynamo.transactWrite({ TransactItems: [{ Put: put('recorded') }, { ConditionCheck: check }] });

    expect(proxy.calls).toMatchObject([
      {
        caller: 'test',
        action: 'TransactWriteItems',
        status: 200,
        partitionKeys: ['recorded', 'other'],
        access: [
          { action: 'dynamodb:PutItem', resource: tableArn, context: { 'dynamodb:LeadingKeys': ['recorded'] } },
          { action: 'dynamodb:ConditionCheckItem', resource: tableArn },
        ],
      },
    ]);
  });

  test('a query of an index names the index and its partition', async () => {
    await query('colour', 'red', { IndexName: 'by-colour' });
    expect(proxy.calls[0]).toMatchObject({
      partitionKeys: ['red'],
      access: [{ action: 'dynamodb:Query', resource: `${tableArn}/index/by-colour` }],
    });
  });

  test('mail needs the sender and the configuration set', async () => {
    await mail().catch(() => 'The configuration set need not exist');
    expect(proxy.calls[0].access.map(({ resource }) => resource.split(':').at(-1))).toEqual([
      'identity/desk@example.org',
      'configuration-set/events',
    ]);
  });

  test('S3 calls pass through unharmed, under the names that IAM has for them', async () => {
    const s3 = new S3Client(settings);
    const object = { Bucket: `proxy-${randomUUID()}`, Key: 'in/a b.csv' };
    await s3.send(new CreateBucketCommand({ Bucket: object.Bucket }));
    await s3.send(new PutObjectCommand({ ...object, Body: 'name,email' }));

    expect(await s3.send(new HeadObjectCommand(object))).toMatchObject({ ContentLength: 10 });
    expect(proxy.calls.slice(1).flatMap(({ access }) => access)).toEqual(
      ['s3:PutObject', 's3:GetObject'].map((action) => ({
        action,
        resource: `arn:aws:s3:::${object.Bucket}/in/a b.csv`,
      })),
    );
  });
});

describe('DynamoDB', () => {
  test('a transaction in flight refuses other writes to its items, and to no others', async () => {
    proxy.setFaults({ conflicts: true, latencyMs: 2000 });
    const first = transact(put('hot', 'a', { by: 'first' }));
    await expect.poll(() => proxy.calls.length, { interval: 5 }).toBe(1);
    proxy.setFaults({ conflicts: true });
    const [second, plain, elsewhere] = await Promise.allSettled([
      transact(put('cold'), put('hot')),
      dynamo.put(put('hot')),
      transact(put('hot', 'b')),
    ]);
    await first;

    expect(second.reason).toMatchObject({
      name: 'TransactionCanceledException',
      CancellationReasons: [{ Code: 'None' }, { Code: 'TransactionConflict' }],
    });
    expect(plain.reason.name).toBe('TransactionConflictException');
    expect(elsewhere.status).toBe('fulfilled');
    expect([await get('hot'), await get('cold')]).toEqual([{ pk: 'hot', sk: 'a', by: 'first' }, undefined]);
  });

  test('a throttled transaction writes nothing, and fails in either of two ways', async () => {
    proxy.setFaults({ throttle: 1 });
    const errors = await Promise.all(digits.map(() => transact(put('throttled')).catch((error) => error)));
    proxy.setFaults({});

    expect(new Set(errors.map((error) => error.CancellationReasons?.[0].Code ?? error.name))).toEqual(
      new Set(['ThrottlingError', 'ThrottlingException']),
    );
    expect(await get('throttled')).toBeUndefined();
  });

  test('a write whose answer is lost has happened', async () => {
    proxy.setFaults({ loseAnswer: ({ action }) => action === 'PutItem' });
    await expect(dynamo.put(put('lost'))).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(await get('lost')).toBeDefined();
  });

  test('only a consistent read sees a recent write', async () => {
    await dynamo.put(put('stale', 'a', { colour: 'green' }));
    proxy.setFaults({ staleRead: 1, staleMs: 60_000 });
    await dynamo.put(put('stale', 'a', { colour: 'blue' }));
    const counts = () =>
      Promise.all(['green', 'blue'].map(async (is) => (await query('colour', is, { IndexName: 'by-colour' })).Count));

    expect((await get('stale')).colour).toBe('green');
    expect((await get('stale', { ConsistentRead: true })).colour).toBe('blue');
    expect(await counts()).toEqual([1, 0]);

    proxy.setFaults({ staleRead: 1, staleMs: 0 });
    expect(await counts()).toEqual([0, 1]);
  });

  test('short and empty pages add up to the whole', async () => {
    const keys = digits.flatMap((digit) => [`${digit}a`, `${digit}b`]);
    await transact(...keys.map((sk) => put('paged', sk)));
    proxy.setFaults({ shortPage: 1 });
    const pages = [await query('pk', 'paged')];
    while (pages.at(-1).LastEvaluatedKey) {
      pages.push(await query('pk', 'paged', { ExclusiveStartKey: pages.at(-1).LastEvaluatedKey }));
    }

    expect(pages.flatMap(({ Items }) => Items.map(({ sk }) => sk))).toEqual(keys);
    expect(new Set(pages.slice(0, -1).map(({ Count }) => Count))).toEqual(new Set([0, 1, 2, 3]));
  });

  test('a batch leaves exactly the entries undone that it reports', async () => {
    proxy.setFaults({ halfFail: 1 });
    const puts = digits.map((sk) => ({ PutRequest: { Item: { pk: 'batch', sk } } }));
    const { UnprocessedItems } = await dynamo.batchWrite({ RequestItems: { [TableName]: puts } });
    const undone = UnprocessedItems[TableName].map(({ PutRequest }) => PutRequest.Item);
    const { Items: done } = await query('pk', 'batch');
    expect(undone).not.toEqual([]);
    expect([...done, ...undone].map(({ sk }) => sk).sort()).toEqual(digits);

    const { Responses, UnprocessedKeys } = await dynamo.batchGet({ RequestItems: { [TableName]: { Keys: done } } });
    expect(UnprocessedKeys[TableName].Keys).not.toEqual([]);
    expect(new Set([...Responses[TableName], ...UnprocessedKeys[TableName].Keys])).toEqual(new Set(done));
  });
});

describe('messages', () => {
  const ids = (entries) => entries.map(({ Id }) => Id);

  test('a queue gets the successful half of a batch, and the same seed picks the same half', async () => {
    const QueueUrl = await newQueue();
    const send = () => {
      proxy.setFaults({ halfFail: ({ action }) => action === 'SendMessageBatch' }, 7);
      return sqs.send(
        new SendMessageBatchCommand({ QueueUrl, Entries: digits.map((Id) => ({ Id, MessageBody: Id })) }),
      );
    };
    const { Successful, Failed } = await send();

    expect(Failed[0]).toMatchObject({ SenderFault: false });
    expect([...ids(Successful), ...ids(Failed)].sort()).toEqual(digits);
    expect(await drain(QueueUrl)).toEqual(ids(Successful));
    expect((await send()).Failed).toEqual(Failed);
  });

  test('a topic gets the successful half of a batch, late and twice', async () => {
    const QueueUrl = await newQueue();
    const { TopicArn } = await sns.send(new CreateTopicCommand({ Name: `proxy-${randomUUID()}` }));
    const Endpoint = `arn:aws:sqs:us-east-1:000000000000:${QueueUrl.split('/').at(-1)}`;
    await sns.send(
      new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint, Attributes: { RawMessageDelivery: 'true' } }),
    );
    proxy.setFaults({ halfFail: 1, delayMessage: 1, repeatMessage: 1, messageDelayMs: 20 });
    const { Successful, Failed } = await sns.send(
      new PublishBatchCommand({ TopicArn, PublishBatchRequestEntries: digits.map((Id) => ({ Id, Message: Id })) }),
    );

    expect(Failed).not.toEqual([]);
    expect([...ids(Successful), ...ids(Failed)].sort()).toEqual(digits);
    expect((await drain(QueueUrl)).sort()).toEqual(ids(Successful).flatMap((id) => [id, id]));
  });

  test('a repeat gets past the deduplication of a FIFO queue', async () => {
    const QueueUrl = await newQueue('.fifo');
    proxy.setFaults({ repeatMessage: 1, messageDelayMs: 20 });
    await sendDigits(QueueUrl);
    expect((await drain(QueueUrl)).sort()).toEqual(digits.flatMap((digit) => [digit, digit]));
  });

  test.for([
    ['a standard queue', '', { messageDelayMs: 1500 }, false],
    ['a FIFO queue', '.fifo', {}, true],
    ['a FIFO queue, when asked to', '.fifo', { reorderFifo: 1, messageDelayMs: 1500 }, false],
  ])('the order of delayed messages on %s', async ([, suffix, more, kept]) => {
    const QueueUrl = await newQueue(suffix);
    proxy.setFaults({ delayMessage: 0.5, ...more });
    await sendDigits(QueueUrl);
    const arrived = await drain(QueueUrl);

    expect(arrived.toSorted()).toEqual(digits);
    expect(arrived.join('') === digits.join('')).toBe(kept);
  });
});

test('SES throttles, and goes down', async () => {
  proxy.setFaults({ throttle: 1 });
  await expect(mail()).rejects.toMatchObject({ name: 'Throttling', message: 'Maximum sending rate exceeded.' });
  proxy.setFaults({ outage: ({ service }) => service === 'ses' });
  await expect(mail()).rejects.toMatchObject({ name: 'ServiceUnavailable', $metadata: { httpStatusCode: 503 } });
  await expect(get('still-up')).resolves.toBeUndefined();
});
