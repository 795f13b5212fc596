import { Duration } from 'aws-cdk-lib';
import { FilterCriteria, FilterRule, StartingPosition } from 'aws-cdk-lib/aws-lambda';
import { DynamoEventSource, SqsDlq } from 'aws-cdk-lib/aws-lambda-event-sources';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { Construct } from 'constructs';
import { relayEnvironment } from '../../shared/operations/environment.ts';
import { EVENT_ROW_PREFIX, RELAY, RELAY_RETRIES } from '../../shared/platform/deployment/names.ts';
import { INSISTENT } from '../../shared/platform/queues/retry-policy.ts';
import { acceptFinding } from '../accept-finding.ts';
import type { Deployment } from '../deployment.ts';
import type { DataStack } from '../stacks/data-stack.ts';
import { deadLetterQueue } from './guarded-queue.ts';
import { Listener } from './listener.ts';
import type { ServiceFunction } from './service-function.ts';

export interface Relay {
  worker: ServiceFunction;
}

/** Reads event rows from the table's stream and sends their messages. It listens to a queue for those it postponed. */
export function addRelay(scope: Construct, deployment: Deployment, data: DataStack, catalog: ITopic): Relay {
  const relay = new Listener(scope, 'Relay', {
    deployment,
    name: 'relay',
    schema: relayEnvironment,
    environment: {
      QUEUE_URL_PREFIX: deployment.queues.urlPrefix,
      CATALOG_TOPIC_ARN: catalog.topicArn,
      PARTNERS: JSON.stringify(deployment.settings.partners),
    },
    timeoutSeconds: 60,
    queues: [{ ...RELAY_RETRIES, purpose: 'Messages for a queue or topic that did not take them at once.' }],
    retry: INSISTENT,
    maxConcurrency: 2,
    lateAfterMinutes: false,
  });
  deployment.queues.grantSend(relay, RELAY_RETRIES);
  deployment.queues.add({
    ...RELAY,
    purpose: "Stands for the table's stream, which the relay reads. It has dead letters only.",
    streamed: true,
  });
  relay.worker.function.addEventSource(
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
      onFailure: new SqsDlq(deadLetterQueue(relay, deployment, RELAY)),
    }),
  );
  acceptFinding(
    relay.worker,
    'IAM5[Resource::*]',
    'Lambda needs dynamodb:ListStreams, which cannot be limited to one table.',
  );
  catalog.grantPublish(relay.worker);

  deployment.watch.alarm(relay, {
    runbook: 'relay-lag',
    meaning: 'Changes are committed, but their messages and mail are more than five minutes late.',
    metric: relay.worker.function.metric('IteratorAge', { statistic: 'Maximum', period: Duration.minutes(1) }),
    atLeast: Duration.minutes(5).toMilliseconds(),
  });
  return relay;
}
