import { randomUUID } from 'node:crypto';
import {
  ChangeMessageVisibilityCommand,
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  type Message,
  PurgeQueueCommand,
  PurgeQueueInProgress,
  QueueDoesNotExist,
  ReceiveMessageCommand,
  SendMessageBatchCommand,
  SQSClient,
} from '@aws-sdk/client-sqs';
import { type QueueName, withPrefix } from '../deployment/names.ts';
import type { Queues, Received } from '../queues/queues.ts';
import { Refusal } from '../values/refusal.ts';
import { clientConfig } from './client-config.ts';
import { sendInBatches } from './send-in-batches.ts';

function toReceived({
  MessageId = '',
  ReceiptHandle = '',
  Body = '',
  Attributes = {},
  MessageAttributes = {},
}: Message): Received {
  const attributes = Object.entries(MessageAttributes).map(([name, { StringValue, BinaryValue }]) => [
    name,
    StringValue ?? Buffer.from(BinaryValue ?? []).toString('base64'),
  ]);
  return {
    id: MessageId,
    receipt: ReceiptHandle,
    body: Body,
    attributes: Object.fromEntries(attributes),
    group: Attributes.MessageGroupId,
    sentAt: new Date(Number(Attributes.SentTimestamp)).toISOString(),
    receiveCount: Number(Attributes.ApproximateReceiveCount),
  };
}

/** A function learns of a queue when its own stack is deployed, which can be before the queue's. Until then it is empty. */
function emptyIfAbsent(error: unknown): { Attributes?: undefined; Messages?: undefined } {
  if (error instanceof QueueDoesNotExist) return {};
  throw error;
}

/** `urlPrefix` is a queue's URL up to its short name. */
export function openQueues(urlPrefix: string): Queues {
  const client = new SQSClient({ ...clientConfig, useQueueUrlAsEndpoint: false });
  const at = (queue: QueueName): { QueueUrl: string } => ({ QueueUrl: withPrefix(urlPrefix, queue) });
  return {
    send: (queue, messages) =>
      sendInBatches(messages, (batch) => {
        const Entries = batch.map(({ body, attributes = {}, group, delaySeconds }, index) => ({
          Id: String(index),
          MessageBody: body,
          MessageAttributes: Object.fromEntries(
            Object.entries(attributes).map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]),
          ),
          MessageGroupId: group,
          DelaySeconds: delaySeconds,
          // Never the event's id: SQS would silently drop a retry or replay within five minutes. Listeners take repeats.
          MessageDeduplicationId: queue.fifo ? randomUUID() : undefined,
        }));
        return client.send(new SendMessageBatchCommand({ ...at(queue), Entries }));
      }),

    async receive(queue, hideSeconds) {
      const { Messages = [] } = await client
        .send(
          new ReceiveMessageCommand({
            ...at(queue),
            MaxNumberOfMessages: 10,
            // Without waiting, SQS asks only some of its servers and can miss messages.
            WaitTimeSeconds: 1,
            VisibilityTimeout: hideSeconds,
            MessageAttributeNames: ['All'],
            MessageSystemAttributeNames: ['All'],
          }),
        )
        .catch(emptyIfAbsent);
      return Messages.map(toReceived);
    },

    async release(queue, ReceiptHandle, VisibilityTimeout) {
      await client.send(new ChangeMessageVisibilityCommand({ ...at(queue), ReceiptHandle, VisibilityTimeout }));
    },

    async delete(queue, ReceiptHandle) {
      await client.send(new DeleteMessageCommand({ ...at(queue), ReceiptHandle }));
    },

    async depth(queue) {
      const { Attributes = {} } = await client
        .send(
          new GetQueueAttributesCommand({
            ...at(queue),
            AttributeNames: [
              'ApproximateNumberOfMessages',
              'ApproximateNumberOfMessagesNotVisible',
              'ApproximateNumberOfMessagesDelayed',
            ],
          }),
        )
        .catch(emptyIfAbsent);
      return {
        waiting:
          Number(Attributes.ApproximateNumberOfMessages ?? 0) +
          Number(Attributes.ApproximateNumberOfMessagesDelayed ?? 0),
        inFlight: Number(Attributes.ApproximateNumberOfMessagesNotVisible ?? 0),
      };
    },

    async purge(queue) {
      try {
        await client.send(new PurgeQueueCommand(at(queue)));
      } catch (error) {
        if (error instanceof QueueDoesNotExist) return;
        if (!(error instanceof PurgeQueueInProgress)) throw error;
        throw new Refusal(
          'conflict',
          'This queue was purged less than a minute ago, and SQS allows one purge a minute.',
        );
      }
    },
  };
}
