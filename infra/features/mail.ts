import { type IGrantable, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { ConfigurationSet, EmailSendingEvent, EventDestination } from 'aws-cdk-lib/aws-ses';
import { SqsSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import { Construct } from 'constructs';
import { CERTIFICATES_FOLDER } from '../../shared/certificates/messages.ts';
import { MAILER_TIMEOUT_SECONDS, mailerEnvironment } from '../../shared/mail/environment.ts';
import { MAIL_EVENTS_TOPIC, MAIL_FEEDBACK } from '../../shared/mail/feedback-messages.ts';
import { URGENT_MAIL } from '../../shared/mail/messages.ts';
import { INVOICES_FOLDER } from '../../shared/payments/messages.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { MAIL_CONFIGURATION_SET } from '../../shared/platform/deployment/names.ts';
import { MAILBOX } from '../../shared/platform/mail/mailbox.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { asciiAddress } from '../../shared/platform/values/fields.ts';
import { acceptFinding } from '../accept-finding.ts';
import { Listener } from '../constructs/listener.ts';
import { addSesAlarms } from '../constructs/ses-alarms.ts';
import { tlsTopic } from '../constructs/topic.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

/** It creates no SES identity, because that fails in an account that already has it. */
export class Mail extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, api, messaging, mail } }: FeatureProps) {
    super(scope, 'Mail');
    const { prefix, settings, queues, watch } = deployment;
    const common = { TABLE_NAME: data.table.tableName, QUEUE_URL_PREFIX: queues.urlPrefix };

    const events = tlsTopic(mail, 'MailEvents', `${prefix}${MAIL_EVENTS_TOPIC}`);
    const configuration = new ConfigurationSet(mail, 'Configuration', {
      configurationSetName: `${prefix}${MAIL_CONFIGURATION_SET}`,
    });
    configuration.addEventDestination('Problems', {
      destination: EventDestination.snsTopic(events),
      events: [EmailSendingEvent.BOUNCE, EmailSendingEvent.COMPLAINT],
    });

    const mailer = new Listener(mail, 'Mailer', {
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
      queues: [
        { ...MAILBOX, purpose: 'Mail that is waiting to be sent.' },
        { ...URGENT_MAIL, purpose: 'Seat offers, verifications and links, which go ahead of other mail.' },
      ],
      retry: PATIENT,
      // Twenty mails at a time already outrun SES's usual rate; more would only be throttled.
      maxConcurrency: 2,
      lateAfterMinutes: 30,
    });
    queues.grantSend(messaging.relay.worker, MAILBOX, URGENT_MAIL);
    // The index lists who waits for a course's next date.
    data.grantTable(mailer, { may: ['read', 'put', 'delete'], indexes: ['list'] });
    data.grantFiles(mailer, ['GetObject'], INVOICES_FOLDER);
    data.grantFiles(mailer, ['GetObject'], CERTIFICATES_FOLDER);
    const grantSending = (sender: IGrantable & Construct): void => {
      sender.grantPrincipal.addToPrincipalPolicy(
        new PolicyStatement({
          actions: ['ses:SendRawEmail'],
          resources: [
            mail.formatArn({ service: 'ses', resource: 'identity', resourceName: '*' }),
            mail.formatArn({ service: 'ses', resource: 'configuration-set', resourceName: '*' }),
          ],
          conditions: { StringEquals: { 'ses:FromAddress': asciiAddress(settings.sender.address) } },
        }),
      );
      acceptFinding(
        sender,
        'IAM5',
        "SES also checks each recipient's identity in the sandbox, and an identity's default configuration set. A condition fixes the sender instead.",
      );
    };
    grantSending(mailer);
    // Colleagues' sign-in links go straight to SES, so that no queue ever holds one.
    api.onceServed(({ staff }) => grantSending(staff));

    const feedback = new Listener(mail, 'Feedback', {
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

    addSesAlarms(mail, watch);
  }
}
