import { type Nudge, nudgeSchema } from '../../shared/booking/messages.ts';
import { decideRequests } from '../../shared/booking/requests.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { INSISTENT } from '../../shared/platform/queues/retry-policy.ts';

const env = listenerEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: INSISTENT,
  read: json<Nudge>(nudgeSchema),
  handle: (message, delivery) => decideRequests(store, message, delivery),
});
