import { webhooksEnvironment } from '../../shared/partners/environment.ts';
import { realNetwork } from '../../shared/partners/webhooks/network.ts';
import { deliver, readEvent } from '../../shared/partners/webhooks/webhooks.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';

const env = webhooksEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);
const reach = { network: realNetwork, allowedHosts: env.WEBHOOK_HOSTS };

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: PATIENT,
  alarm: false,
  read: readEvent,
  handle: (event, { queue }) => deliver(store, reach, queue.name, event),
});
