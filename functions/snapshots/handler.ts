import { partnerListenerEnvironment } from '../../shared/partners/environment.ts';
import { type SnapshotDue, snapshotDueSchema } from '../../shared/partners/snapshots/messages.ts';
import { sendSnapshot } from '../../shared/partners/snapshots/snapshots.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';

const env = partnerListenerEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);
const queues = openQueues(env.QUEUE_URL_PREFIX);

export const handler = listener({
  queues,
  retry: PATIENT,
  read: json<SnapshotDue>(snapshotDueSchema),
  handle: ({ data }, delivery) => sendSnapshot({ store, queues, partners: env.PARTNERS }, data, delivery),
});
