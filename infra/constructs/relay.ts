import { Duration } from 'aws-cdk-lib';
import { FilterCriteria, FilterRule, StartingPosition } from 'aws-cdk-lib/aws-lambda';
import { DynamoEventSource, SqsDlq } from 'aws-cdk-lib/aws-lambda-event-sources';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { relayEnvironment } from '../../shared/operations/environment.ts';
import { EVENT_ROW_PREFIX, RELAY } from '../../shared/platform/deployment/names.ts';
import { acceptFinding } from '../accept-finding.ts';
import type { Deployment } from '../deployment.ts';
import type { DataStack } from '../stacks/data-stack.ts';
import { deadLetterQueue } from './guarded-queue.ts';
import { ServiceFunction } from './service-function.ts';

/** Reads event rows from the table's stream and sends their messages. */
export class Relay extends Construct {
  readonly worker: ServiceFunction;

  constructor(
    scope: Construct,
    id: string,
    { deployment, data, catalog }: { deployment: Deployment; data: DataStack; catalog: ITopic },
  ) {
    super(scope, id);
    this.worker = new ServiceFunction(this, 'Worker', {
      deployment,
      name: 'relay',
      schema: relayEnvironment,
      environment: {
        QUEUE_URL_PREFIX: deployment.queues.urlPrefix,
        CATALOG_TOPIC_ARN: catalog.topicArn,
        PARTNERS: JSON.stringify(deployment.settings.partners),
      },
      timeoutSeconds: 60,
    });
    deployment.queues.add({
      ...RELAY,
      purpose: "Stands for the table's stream, which the relay reads. It has dead letters only.",
      streamed: true,
    });
    this.worker.function.addEventSource(
      new DynamoEventSource(data.table, {
        startingPosition: StartingPosition.TRIM_HORIZON,
        batchSize: 100,
        filters: [
          FilterCriteria.filter({
            eventName: FilterRule.isEqual('INSERT'),
            dynamodb: { Keys: { sk: { S: FilterRule.beginsWith(EVENT_ROW_PREFIX) } } },
          }),
        ],
        // Just short of the stream's 24 hours, so that a batch is never dropped without a dead letter to say so.
        maxRecordAge: Duration.hours(23),
        onFailure: new SqsDlq(deadLetterQueue(this, deployment, RELAY)),
      }),
    );
    acceptFinding(
      this.worker,
      'IAM5[Resource::*]',
      'Lambda needs dynamodb:ListStreams, which cannot be limited to one table.',
    );
    catalog.grantPublish(this.worker);

    deployment.watch.alarm(this, {
      runbook: 'relay-lag',
      meaning: 'Changes are committed, but their messages and mail are more than five minutes late.',
      metric: this.worker.function.metric('IteratorAge', { statistic: 'Maximum', period: Duration.minutes(1) }),
      atLeast: Duration.minutes(5).toMilliseconds(),
    });
  }
}
