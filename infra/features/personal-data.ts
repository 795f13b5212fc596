import { Duration } from 'aws-cdk-lib';
import { Rule, RuleTargetInput, Schedule } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { Construct } from 'constructs';
import { CERTIFICATES_FOLDER } from '../../shared/certificates/messages.ts';
import { IMPORT_FILES } from '../../shared/imports/names.ts';
import { eraserEnvironment } from '../../shared/personal-data/environment.ts';
import { ERASURES, UPKEEP_DUE } from '../../shared/personal-data/messages.ts';
import { deadLettersOf, type QueueDescription } from '../../shared/platform/deployment/names.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { acceptFinding } from '../accept-finding.ts';
import { Listener } from '../constructs/listener.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

/** The eraser searches the dead letters of every queue, so this must come after each feature that adds one. */
export class PersonalData extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, api, messaging } }: FeatureProps) {
    super(scope, 'PersonalData');
    const { queues, settings } = deployment;
    const own: QueueDescription = {
      ...ERASURES,
      purpose: 'Erasures that staff asked for, and the expiry of personal data.',
    };
    const eraser = new Listener(messaging, 'Eraser', {
      deployment,
      name: 'eraser',
      schema: eraserEnvironment,
      environment: {
        TABLE_NAME: data.table.tableName,
        QUEUE_URL_PREFIX: queues.urlPrefix,
        BUCKET_NAME: data.bucket.bucketName,
        QUEUES: JSON.stringify([...queues.all, own]),
        PERSONAL_DATA_DAYS: String(settings.personalDataDays),
      },
      // It unpacks the spreadsheets that are still kept, to look for the address.
      memorySize: 1024,
      timeoutSeconds: 120,
      queues: [own],
      retry: PATIENT,
      batchSize: 1,
      maxConcurrency: 2,
      lateAfterMinutes: 60,
    });
    data.grantTable(eraser, { may: ['read', 'put', 'delete', 'batch'], indexes: ['list', 'owner'] });
    data.grantFiles(eraser, ['DeleteObject'], CERTIFICATES_FOLDER);
    data.grantFiles(eraser, ['GetObject', 'DeleteObject'], IMPORT_FILES);
    const deadLetterQueues = [deadLettersOf({ name: '*' }), deadLettersOf({ name: '*', fifo: true })];
    queues.grant(eraser, ['ReceiveMessage', 'DeleteMessage'], deadLetterQueues);
    queues.grantOnAll(eraser, ['GetQueueAttributes']);
    acceptFinding(
      eraser,
      'IAM5',
      'It reads every dead-letter queue and queue depth of this deployment, and files that are named at run time.',
    );
    queues.grantSend(messaging.relay.worker, ERASURES);

    new Rule(messaging, 'Upkeep', {
      schedule: Schedule.rate(Duration.hours(6)),
      targets: [new SqsQueue(eraser.queue(ERASURES.name).queue, { message: RuleTargetInput.fromObject(UPKEEP_DUE) })],
    });

    api.onceServed(({ staff }) => data.grantFiles(staff, ['GetObject'], IMPORT_FILES));
  }
}
