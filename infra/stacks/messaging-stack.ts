import { Duration, Stack, type StackProps } from 'aws-cdk-lib';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import type { Topic } from 'aws-cdk-lib/aws-sns';
import type { Construct } from 'constructs';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { CATALOG_TOPIC, REQUESTS, WAITLIST } from '../../shared/platform/deployment/names.ts';
import { BRIEF, INSISTENT } from '../../shared/platform/queues/retry-policy.ts';
import { Listener } from '../constructs/listener.ts';
import { Relay } from '../constructs/relay.ts';
import { ServiceFunction } from '../constructs/service-function.ts';
import { tlsTopic } from '../constructs/topic.ts';
import type { Deployment } from '../deployment.ts';
import type { DataStack } from './data-stack.ts';

export class MessagingStack extends Stack {
  readonly catalog: Topic;
  readonly relay: Relay;

  constructor(scope: Construct, id: string, deployment: Deployment, data: DataStack, props: StackProps) {
    super(scope, id, props);
    const environment = { TABLE_NAME: data.table.tableName, QUEUE_URL_PREFIX: deployment.queues.urlPrefix };
    const common = { deployment, schema: listenerEnvironment, environment };

    this.catalog = tlsTopic(this, 'Catalog', `${deployment.prefix}${CATALOG_TOPIC}`);
    this.relay = new Relay(this, 'Relay', { deployment, data, catalog: this.catalog });

    const waitlist = new Listener(this, 'Waitlist', {
      ...common,
      name: 'waitlist',
      queues: [{ ...WAITLIST, purpose: 'Offerings with seats to fill, offers to expire or students to tell.' }],
      retry: BRIEF,
      lateAfterMinutes: 5,
    });
    data.grantTable(waitlist, { may: ['read', 'put', 'delete'] });

    const requests = new Listener(this, 'Requests', {
      ...common,
      name: 'requests',
      queues: [{ ...REQUESTS, purpose: 'Busy offerings with pending requests to decide.' }],
      retry: INSISTENT,
      lateAfterMinutes: 5,
    });
    data.grantTable(requests, { may: ['read', 'put', 'delete'] });

    const clock = new ServiceFunction(this, 'Clock', { ...common, name: 'clock', timeoutSeconds: 90, memorySize: 256 });
    data.grantTable(clock, { may: [], indexes: ['due'] });
    deployment.queues.grantSend(clock, WAITLIST);
    new Rule(this, 'EveryMinute', {
      schedule: Schedule.rate(Duration.minutes(1)),
      targets: [new LambdaFunction(clock.function)],
    });
    deployment.watch.alarm(clock, {
      runbook: 'clock-errors',
      meaning: 'The clock keeps failing, so offers do not expire and reminders do not go out.',
      metric: clock.function.metricErrors({ period: Duration.minutes(5) }),
      atLeast: 3,
    });
  }
}
