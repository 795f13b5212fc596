import { setTimeout as pause } from 'node:timers/promises';
import { tick } from '../../shared/booking/clock.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';

const env = listenerEnvironment.parse(process.env);
const clockwork = { store: openStore(env.TABLE_NAME), queues: openQueues(env.QUEUE_URL_PREFIX), pause };

export const handler = (): Promise<number> => tick(clockwork);
