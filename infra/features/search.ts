import { Duration } from 'aws-cdk-lib';
import { Rule, RuleTargetInput, Schedule } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { Construct } from 'constructs';
import { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { CATCH_UP_DUE, INDEXING } from '../../shared/search/messages.ts';
import { Listener } from '../constructs/listener.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

export class Search extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, messaging } }: FeatureProps) {
    super(scope, 'Search');
    const { queues } = deployment;
    const indexer = new Listener(messaging, 'Indexer', {
      deployment,
      name: 'indexer',
      schema: listenerEnvironment,
      environment: { TABLE_NAME: data.table.tableName, QUEUE_URL_PREFIX: queues.urlPrefix },
      queues: [{ ...INDEXING, purpose: 'Changes that the search and the reports have yet to take in.' }],
      retry: PATIENT,
      // This also keeps a rush from crowding one partition of the index.
      maxConcurrency: 2,
      lateAfterMinutes: false,
    });
    data.grantTable(indexer, { may: ['read', 'put', 'delete', 'batch'], indexes: ['list'] });
    queues.grantSend(messaging.relay.worker, INDEXING);

    const catchUp = new Rule(messaging, 'CatchUp', {
      schedule: Schedule.rate(Duration.hours(6)),
      targets: [
        new SqsQueue(indexer.queue(INDEXING.name).queue, { message: RuleTargetInput.fromObject(CATCH_UP_DUE) }),
      ],
    });
    // An offering is gone through once, so the relay must already be passing on its new registrations.
    catchUp.node.addDependency(messaging.relay.worker.function);
  }
}
