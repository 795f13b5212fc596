/** Copies all that a stack has stored, out of it and into it, without the product's help. */
import { DynamoDBClient, PutItemCommand, paginateScan } from '@aws-sdk/client-dynamodb';
import { GetObjectCommand, ListObjectsV2Command, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { configureFunctions } from '../support/aws-proxy/functions.ts';
import { outputOf } from '../support/outputs.ts';
import { send, sqs } from '../support/queues.ts';
import { listenedTo } from '../support/sources.ts';
import { stack } from '../support/stack.ts';

const config = emulatorClientConfig(stack.awsEndpoint);
const dynamo = new DynamoDBClient(config);
const s3 = new S3Client({ ...config, forcePathStyle: true });
const [TableName, Bucket] = [await outputOf('data', 'TableName'), await outputOf('data', 'BucketName')];

/** JSON has no bytes, so a binary attribute is kept as base64. */
const asText = (_, value) => (value instanceof Uint8Array ? Buffer.from(value).toString('base64') : value);
const asBytes = (type, value) => (type === 'B' && typeof value === 'string' ? Buffer.from(value, 'base64') : value);

export async function readRows() {
  const rows = [];
  for await (const { Items } of paginateScan({ client: dynamo }, { TableName })) rows.push(...Items);
  // The first key belongs to the deployment.
  const own = rows.filter(({ pk, data }) => pk.S !== 'KEYS' || data.M.name?.S !== 'admin');
  return JSON.parse(JSON.stringify(own, asText));
}

/** Without their time to live or a receipt's deadline, which pass while the release is still supported. */
export async function writeRows(rows) {
  for (const { ttl, ...Item } of JSON.parse(JSON.stringify(rows), asBytes)) {
    if (Item.data.M.tokenUntil) Item.data.M.tokenUntil.S = '2999-01-01T00:00:00.000Z';
    await dynamo.send(new PutItemCommand({ TableName, Item }));
  }
}

/** A warm mailer remembers the organisation for some seconds, and would miss one that is written behind its back. */
export const restartMailer = () =>
  configureFunctions(stack.awsEndpoint, () => ({ RESTARTED_AT: new Date().toISOString() }), { only: 'mailer' });

export async function readFiles() {
  const { Contents } = await s3.send(new ListObjectsV2Command({ Bucket }));
  const files = [];
  for (const { Key } of Contents) {
    const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key }));
    files.push({ key: Key, base64: await Body.transformToString('base64') });
  }
  return files;
}

export async function writeFiles(files) {
  for (const { key, base64 } of files) {
    await s3.send(new PutObjectCommand({ Bucket, Key: key, Body: Buffer.from(base64, 'base64') }));
  }
}

/** Takes what waits for a listener. */
export async function takeMessages() {
  const messages = [];
  for (const [queue, QueueUrl] of Object.entries(stack.queues).filter(([, url]) => listenedTo.includes(url))) {
    for (;;) {
      const everything = { MessageAttributeNames: ['All'], MessageSystemAttributeNames: ['All'] };
      const { Messages: [message] = [] } = await sqs.send(new ReceiveMessageCommand({ QueueUrl, ...everything }));
      if (!message) break;
      const { Body, Attributes, MessageAttributes, ReceiptHandle } = message;
      messages.push({ queue, body: Body, group: Attributes.MessageGroupId, attributes: MessageAttributes });
      await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    }
  }
  return messages;
}

export async function sendMessages(messages) {
  for (const { queue, body, group, attributes } of messages) {
    await send(queue, body, { MessageGroupId: group, MessageAttributes: attributes });
  }
}
