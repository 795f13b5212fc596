import { importerEnvironment } from '../../shared/imports/environment.ts';
import { runImport } from '../../shared/imports/importer/run-import.ts';
import { takeUploads } from '../../shared/imports/importer/uploads.ts';
import { type ImportMessage, importMessageSchema } from '../../shared/imports/messages.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openBucket } from '../../shared/platform/aws/s3-bucket.ts';
import { openImportBucket } from '../../shared/platform/aws/s3-upload-bucket.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { BRIEF } from '../../shared/platform/queues/retry-policy.ts';

const env = importerEnvironment.parse(process.env);
const desk = { store: openStore(env.TABLE_NAME), files: openBucket(env.BUCKET_NAME) };
const importBucket = openImportBucket(env.IMPORT_BUCKET_NAME);

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: BRIEF,
  read: json<ImportMessage>(importMessageSchema),
  async handle(message, delivery) {
    if ('Records' in message) await takeUploads(desk, importBucket, message.Records);
    if ('data' in message) await runImport(desk, message.data.id, delivery);
  },
});
