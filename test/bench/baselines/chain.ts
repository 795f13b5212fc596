/** The hops from a cancellation to the next student's mail, each with one AWS call and nothing else. */
import { randomUUID } from 'node:crypto';
import { DynamoDBClient, TransactWriteItemsCommand } from '@aws-sdk/client-dynamodb';
import { SESClient, SendRawEmailCommand } from '@aws-sdk/client-ses';
import { SendMessageCommand, SQSClient } from '@aws-sdk/client-sqs';

const { TABLE_NAME: TableName, WAITLIST_URL, MAILBOX_URL, SENDER, HOP } = process.env;
const dynamo = new DynamoDBClient({});
const sqs = new SQSClient({ useQueueUrlAsEndpoint: false });
const ses = new SESClient({});

/** Writes a state and its event. */
function commit(student, event) {
  const put = (sk) => ({ Put: { TableName, Item: { pk: { S: student }, sk: { S: sk } } } });
  return dynamo.send(new TransactWriteItemsCommand({ TransactItems: [put('STATE'), put(`EVENT#${event}`)] }));
}

const HOPS = {
  async cancel({ pathParameters: { next } }) {
    await commit(next, 'cancelled');
    return { statusCode: 204 };
  },
  async relay({ Records }) {
    for (const { pk, sk } of Records.map(({ dynamodb }) => dynamodb.Keys)) {
      const destination =
        sk.S === 'EVENT#cancelled'
          ? { QueueUrl: WAITLIST_URL, MessageGroupId: 'offering', MessageDeduplicationId: randomUUID() }
          : { QueueUrl: MAILBOX_URL };
      await sqs.send(new SendMessageCommand({ ...destination, MessageBody: pk.S }));
    }
  },
  async promote({ Records }) {
    for (const { body } of Records) await commit(body, 'promoted');
  },
  async mail({ Records }) {
    for (const { body } of Records) {
      const to = `${body}@example.com`;
      const Data = Buffer.from(`From: ${SENDER}\r\nTo: ${to}\r\nSubject: A seat\r\n\r\nYou have a seat.\r\n`);
      await ses.send(new SendRawEmailCommand({ Source: SENDER, Destinations: [to], RawMessage: { Data } }));
    }
  },
};

export const handler = HOPS[HOP];
