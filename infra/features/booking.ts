import { Duration } from 'aws-cdk-lib';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import { Construct } from 'constructs';
import { REQUESTS, WAITLIST } from '../../shared/booking/queues.ts';
import { partnerListenerEnvironment } from '../../shared/partners/environment.ts';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { BRIEF, INSISTENT } from '../../shared/platform/queues/retry-policy.ts';
import { acceptFinding } from '../accept-finding.ts';
import { Listener } from '../constructs/listener.ts';
import { ServiceFunction } from '../constructs/service-function.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

export class Booking extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, messaging } }: FeatureProps) {
    super(scope, 'Booking');
    const environment = { TABLE_NAME: data.table.tableName, QUEUE_URL_PREFIX: deployment.queues.urlPrefix };
    const common = { deployment, schema: listenerEnvironment, environment };

    const waitlist = new Listener(messaging, 'Waitlist', {
      ...common,
      name: 'waitlist',
      schema: partnerListenerEnvironment,
      environment: { ...environment, PARTNERS: JSON.stringify(deployment.settings.partners) },
      queues: [{ ...WAITLIST, purpose: 'Offerings with seats to fill, offers to expire or students to tell.' }],
      retry: BRIEF,
      lateAfterMinutes: 5,
    });
    data.grantTable(waitlist, { may: ['read', 'put', 'delete'], indexes: ['list'] });
    deployment.queues.grant(waitlist, ['GetQueueAttributes'], [{ name: '*-requests' }]);
    acceptFinding(waitlist, 'IAM5', "Before an offer runs out, it looks whether the partner's request queue is empty.");

    const requests = new Listener(messaging, 'Requests', {
      ...common,
      name: 'requests',
      queues: [{ ...REQUESTS, purpose: 'Busy offerings with pending requests to decide.' }],
      retry: INSISTENT,
      lateAfterMinutes: 5,
    });
    data.grantTable(requests, { may: ['read', 'put', 'delete'] });

    const clock = new ServiceFunction(messaging, 'Clock', {
      ...common,
      name: 'clock',
      timeoutSeconds: 90,
      memorySize: 256,
    });
    data.grantTable(clock, { may: [], indexes: ['due'] });
    deployment.queues.grantSend(clock, WAITLIST);
    new Rule(messaging, 'EveryMinute', {
      schedule: Schedule.rate(Duration.minutes(1)),
      targets: [new LambdaFunction(clock.function)],
    });
    deployment.watch.alarm(clock, {
      runbook: 'clock-errors',
      meaning: 'The clock keeps failing, so offers do not expire and reminders do not go out.',
      metric: clock.function.metricErrors({ period: Duration.minutes(5) }),
      atLeast: 3,
    });
    deployment.queues.grantSend(messaging.relay.worker, WAITLIST, REQUESTS);
  }
}
