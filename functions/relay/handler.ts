import type { Context, DynamoDBStreamEvent, SQSEvent } from 'aws-lambda';
import { relayEnvironment } from '../../shared/operations/environment.ts';
import { sendPostponed } from '../../shared/operations/postpone.ts';
import { relay } from '../../shared/operations/relay.ts';
import { openTopic } from '../../shared/platform/aws/sns-topic.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';

const env = relayEnvironment.parse(process.env);
const outlets = {
  queues: openQueues(env.QUEUE_URL_PREFIX),
  catalog: openTopic(env.CATALOG_TOPIC_ARN),
  partners: env.PARTNERS,
};
const fromStream = relay(outlets);
const fromQueue = sendPostponed(outlets);

function isFromQueue(batch: DynamoDBStreamEvent | SQSEvent): batch is SQSEvent {
  return batch.Records[0]?.eventSource === 'aws:sqs';
}

export function handler(batch: DynamoDBStreamEvent | SQSEvent, context: Context): Promise<unknown> {
  return isFromQueue(batch) ? fromQueue(batch, context) : fromStream(batch);
}
