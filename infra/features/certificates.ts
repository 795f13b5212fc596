import { Construct } from 'constructs';
import { certificatesEnvironment } from '../../shared/certificates/environment.ts';
import { CERTIFICATES, CERTIFICATES_FOLDER } from '../../shared/certificates/messages.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { filesForDrawing } from '../../shared/print/font-files.ts';
import { Listener } from '../constructs/listener.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

export class Certificates extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, api, messaging, mail } }: FeatureProps) {
    super(scope, 'Certificates');
    const { settings, queues } = deployment;
    // In the mail stack, because that one already depends on the API for its address.
    const issuer = new Listener(mail, 'Certificates', {
      deployment,
      name: 'certificates',
      schema: certificatesEnvironment,
      environment: {
        TABLE_NAME: data.table.tableName,
        QUEUE_URL_PREFIX: queues.urlPrefix,
        BUCKET_NAME: data.bucket.bucketName,
        ORGANISATION: api.provider.ORGANISATION,
        PUBLIC_URL: api.provider.PUBLIC_URL,
        STAFF_EMAIL: settings.alarmEmail ?? settings.sender.replyTo ?? settings.sender.address,
      },
      files: filesForDrawing(),
      // Drawing is bound by the processor, of which Lambda gives more with more memory.
      memorySize: 1024,
      timeoutSeconds: 60,
      queues: [{ ...CERTIFICATES, purpose: 'Certificates that are waiting to be drawn.' }],
      retry: PATIENT,
      // A large roster must not take the concurrency that registrations need.
      maxConcurrency: 2,
      lateAfterMinutes: 60,
    });
    data.grantTable(issuer, { may: ['read', 'put', 'check'] });
    data.grantFiles(issuer, ['PutObject', 'DeleteObject'], CERTIFICATES_FOLDER);

    const printPartners = settings.partners.filter(({ certificates }) => certificates).map(({ name }) => ({ name }));
    queues.grantSend(messaging.relay.worker, CERTIFICATES, ...printPartners);

    api.onceServed((http) => {
      for (const reader of [http.public, http.staff]) data.grantFiles(reader, ['GetObject'], CERTIFICATES_FOLDER);
    });
  }
}
