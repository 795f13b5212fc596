import { partnerListenerEnvironment } from '../../shared/partners/environment.ts';
import { answerRequests } from '../../shared/partners/requests/steps.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';

const env = partnerListenerEnvironment.parse(process.env);

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: PATIENT,
  read: (body) => body,
  handle: answerRequests(openStore(env.TABLE_NAME), env.PARTNERS),
});
