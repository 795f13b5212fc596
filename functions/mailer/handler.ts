import { handleMailbox, readMailbox } from '../../shared/interest/mailer.ts';
import { mailerEnvironment } from '../../shared/mail/environment.ts';
import type { Mailroom } from '../../shared/mail/mailroom.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openBucket } from '../../shared/platform/aws/s3-bucket.ts';
import { openPost } from '../../shared/platform/aws/ses-post.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { providerIn } from '../../shared/platform/deployment/environments.ts';
import { listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { merging } from '../../shared/platform/store/merging.ts';

const env = mailerEnvironment.parse(process.env);
const mailroom: Mailroom = {
  store: merging(openStore(env.TABLE_NAME)),
  post: openPost(env.CONFIGURATION_SET),
  bucket: openBucket(env.BUCKET_NAME),
  provider: providerIn(env),
  recent: new Map(),
};

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: PATIENT,
  read: readMailbox,
  handle: (message, delivery) => handleMailbox(mailroom, message, delivery),
});
