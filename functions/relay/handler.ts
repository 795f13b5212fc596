import { relayEnvironment } from '../../shared/operations/environment.ts';
import { relay } from '../../shared/operations/relay.ts';
import { openTopic } from '../../shared/platform/aws/sns-topic.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';

const env = relayEnvironment.parse(process.env);

export const handler = relay({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  catalog: openTopic(env.CATALOG_TOPIC_ARN),
  partners: env.PARTNERS,
});
