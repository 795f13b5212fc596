import { Duration, Stack, type StackProps } from 'aws-cdk-lib';
import { Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { ConfigurationSet, EmailSendingEvent, EventDestination } from 'aws-cdk-lib/aws-ses';
import { SqsSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';
import { MAILER_TIMEOUT_SECONDS, mailerEnvironment } from '../../shared/mail/environment.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { MAIL_EVENTS_TOPIC, MAIL_FEEDBACK, MAILBOX } from '../../shared/platform/deployment/names.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { CERTIFICATES_FOLDER } from '../../shared/platform/store/bucket.ts';
import { asciiAddress } from '../../shared/platform/values/fields.ts';
import { acceptFinding } from '../accept-finding.ts';
import { Listener } from '../constructs/listener.ts';
import { tlsTopic } from '../constructs/topic.ts';
import type { Deployment, Stacks } from '../deployment.ts';

/** It creates no SES identity, because that fails in an account that already has it. */
export class MailStack extends Stack {
  constructor(
    scope: Construct,
    id: string,
    deployment: Deployment,
    { data, api }: Pick<Stacks, 'data' | 'api'>,
    props: StackProps,
  ) {
    super(scope, id, props);
    const { prefix, settings, queues, watch } = deployment;
    const common = { TABLE_NAME: data.table.tableName, QUEUE_URL_PREFIX: queues.urlPrefix };

    const events = tlsTopic(this, 'MailEvents', `${prefix}${MAIL_EVENTS_TOPIC}`);
    const configuration = new ConfigurationSet(this, 'Configuration', { configurationSetName: `${prefix}mail` });
    configuration.addEventDestination('Problems', {
      destination: EventDestination.snsTopic(events),
      events: [EmailSendingEvent.BOUNCE, EmailSendingEvent.COMPLAINT],
    });

    const mailer = new Listener(this, 'Mailer', {
      deployment,
      name: 'mailer',
      schema: mailerEnvironment,
      environment: {
        ...common,
        ...api.provider,
        BUCKET_NAME: data.bucket.bucketName,
        CONFIGURATION_SET: configuration.configurationSetName,
      },
      timeoutSeconds: MAILER_TIMEOUT_SECONDS,
      queues: [{ ...MAILBOX, purpose: 'Mail that is waiting to be sent.' }],
      retry: PATIENT,
      // Twenty mails at a time already outrun SES's usual rate; more would only be throttled.
      maxConcurrency: 2,
      lateAfterMinutes: 30,
    });
    data.grantTable(mailer, { may: ['read', 'put'] });
    data.grantFiles(mailer, ['GetObject'], CERTIFICATES_FOLDER);
    mailer.grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({
        actions: ['ses:SendRawEmail'],
        resources: [
          this.formatArn({ service: 'ses', resource: 'identity', resourceName: '*' }),
          this.formatArn({ service: 'ses', resource: 'configuration-set', resourceName: '*' }),
        ],
        conditions: { StringEquals: { 'ses:FromAddress': asciiAddress(settings.sender.address) } },
      }),
    );
    acceptFinding(
      mailer,
      'IAM5',
      "SES also checks each recipient's identity in the sandbox, and an identity's default configuration set. A condition fixes the sender instead.",
    );

    const feedback = new Listener(this, 'Feedback', {
      deployment,
      name: 'mail-feedback',
      schema: listenerEnvironment,
      environment: common,
      queues: [{ ...MAIL_FEEDBACK, purpose: 'Bounces and complaints from SES.', topic: MAIL_EVENTS_TOPIC }],
      retry: PATIENT,
      lateAfterMinutes: false,
    });
    data.grantTable(feedback, { may: ['read', 'put'] });
    const { queue, deadLetters } = feedback.queue(MAIL_FEEDBACK.name);
    events.addSubscription(new SqsSubscription(queue, { rawMessageDelivery: true, deadLetterQueue: deadLetters }));

    watch.alarm(this, {
      runbook: 'bounce-rate',
      meaning: 'Four percent or more of the mail from this account bounces. SES reviews an account at five.',
      metric: new Metric({
        namespace: 'AWS/SES',
        metricName: 'Reputation.BounceRate',
        statistic: 'Maximum',
        period: Duration.hours(1),
      }),
      atLeast: 0.04,
    });
  }
}
