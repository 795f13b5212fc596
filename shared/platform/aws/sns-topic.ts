import { PublishBatchCommand, SNSClient } from '@aws-sdk/client-sns';
import type { Topic } from '../queues/queues.ts';
import { clientConfig } from './client-config.ts';
import { sendInBatches } from './send-in-batches.ts';

function toAttribute(values: string[]): { DataType: string; StringValue: string | undefined } {
  return values.length === 1
    ? { DataType: 'String', StringValue: values[0] }
    : { DataType: 'String.Array', StringValue: JSON.stringify(values) };
}

export function openTopic(TopicArn: string): Topic {
  const client = new SNSClient(clientConfig);
  return {
    publish: (messages) =>
      sendInBatches(messages, (batch) => {
        const PublishBatchRequestEntries = batch.map(({ body, attributes }, index) => ({
          Id: String(index),
          Message: body,
          MessageAttributes: Object.fromEntries(
            Object.entries(attributes).map(([name, values]) => [name, toAttribute(values)]),
          ),
        }));
        return client.send(new PublishBatchCommand({ TopicArn, PublishBatchRequestEntries }));
      }),
  };
}
