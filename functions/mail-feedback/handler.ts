import { readFeedback, recordFeedback } from '../../shared/mail/feedback.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';

const env = listenerEnvironment.parse(process.env);
const { table } = openStore(env.TABLE_NAME);

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: PATIENT,
  read: readFeedback,
  handle: (feedback) => recordFeedback(table, feedback),
});
