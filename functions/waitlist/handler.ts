import { type WaitlistMessage, waitlistMessageSchema } from '../../shared/booking/messages.ts';
import { attendToOffering } from '../../shared/booking/waitlist.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { BRIEF } from '../../shared/platform/queues/retry-policy.ts';

const env = listenerEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: BRIEF,
  read: json<WaitlistMessage>(waitlistMessageSchema),
  handle: (message, delivery) => attendToOffering(store, message, delivery),
});
