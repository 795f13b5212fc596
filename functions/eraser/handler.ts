import { eraserEnvironment } from '../../shared/personal-data/environment.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { type EraserMessage, eraserMessageSchema } from '../../shared/personal-data/messages.ts';
import { upkeep } from '../../shared/personal-data/upkeep.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openBucket } from '../../shared/platform/aws/s3-bucket.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { originOf } from '../../shared/platform/queues/origin.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';

const env = eraserEnvironment.parse(process.env);
const eraser = {
  store: openStore(env.TABLE_NAME),
  files: openBucket(env.BUCKET_NAME),
  queues: openQueues(env.QUEUE_URL_PREFIX),
  allQueues: env.QUEUES,
  keepDays: env.PERSONAL_DATA_DAYS,
};

export const handler = listener({
  queues: eraser.queues,
  retry: PATIENT,
  read: json<EraserMessage>(eraserMessageSchema),
  handle(message, delivery) {
    const origin = originOf(message, delivery, 'system');
    return message.type === 'upkeep.due'
      ? upkeep(eraser, origin, delivery.hasTime)
      : erase(eraser, message.data.erasure, origin.correlationId, delivery.hasTime);
  },
});
