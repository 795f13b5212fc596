import * as z from 'zod';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { merging } from '../../shared/platform/store/merging.ts';
import { recountSchema } from '../../shared/reports/messages.ts';
import { voidTally } from '../../shared/reports/tally.ts';
import { keepIndex } from '../../shared/search/indexer.ts';
import { indexerMessageSchema } from '../../shared/search/messages.ts';

const env = listenerEnvironment.parse(process.env);
const store = merging(openStore(env.TABLE_NAME));
const messageSchema = z.discriminatedUnion('type', [...indexerMessageSchema.options, recountSchema]);

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: PATIENT,
  read: json<z.infer<typeof messageSchema>>(messageSchema),
  handle: (message, { hasTime }) =>
    message.type === 'recount.due' ? voidTally(store.table, message.data.offering) : keepIndex(store, message, hasTime),
});
