import { type WaitlistMessage, waitlistMessageSchema } from '../../shared/booking/messages.ts';
import { attendToOffering } from '../../shared/booking/waitlist.ts';
import { partnerListenerEnvironment } from '../../shared/partners/environment.ts';
import { unreadRequestsOn } from '../../shared/partners/requests/unread.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { BRIEF } from '../../shared/platform/queues/retry-policy.ts';

const env = partnerListenerEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);

const queues = openQueues(env.QUEUE_URL_PREFIX);
const hasUnread = unreadRequestsOn(queues, env.PARTNERS);

export const handler = listener({
  queues,
  retry: BRIEF,
  read: json<WaitlistMessage>(waitlistMessageSchema),
  handle: (message, delivery) => attendToOffering(store, message, delivery, hasUnread),
});
