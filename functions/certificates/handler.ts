import { certificatesEnvironment } from '../../shared/certificates/environment.ts';
import { issueCertificate } from '../../shared/certificates/issue.ts';
import { type CertificateRequest, certificateRequestSchema } from '../../shared/certificates/messages.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openBucket } from '../../shared/platform/aws/s3-bucket.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { originOf } from '../../shared/platform/queues/origin.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';

const env = certificatesEnvironment.parse(process.env);
const issuer = {
  store: openStore(env.TABLE_NAME),
  bucket: openBucket(env.BUCKET_NAME),
  organisation: env.ORGANISATION,
  publicUrl: env.PUBLIC_URL,
  staffEmail: env.STAFF_EMAIL,
};

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: PATIENT,
  read: json<CertificateRequest>(certificateRequestSchema),
  handle: (message, delivery) =>
    issueCertificate(issuer, message.data.confirmationNumber, originOf(message, delivery, 'system')),
});
