import { Duration, RemovalPolicy, Stack, Tags } from 'aws-cdk-lib';
import { DeduplicationScope, FifoThroughputLimit, Queue, QueueEncryption, type QueueProps } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import {
  deadLettersOf,
  type QueueDescription,
  type QueueName,
  withPrefix,
} from '../../shared/platform/deployment/names.ts';
import { MAX_MESSAGE_BYTES } from '../../shared/platform/queues/queues.ts';
import { RETENTION_DAYS } from '../../shared/platform/queues/retry-policy.ts';
import { acceptFinding } from '../accept-finding.ts';
import type { Deployment } from '../deployment.ts';

function common(deployment: Deployment, queue: QueueName): QueueProps {
  return {
    queueName: withPrefix(deployment.prefix, queue),
    // SNS cannot deliver to a queue under the AWS-managed KMS key.
    encryption: QueueEncryption.SQS_MANAGED,
    enforceSSL: true,
    retentionPeriod: Duration.days(RETENTION_DAYS),
    removalPolicy: RemovalPolicy.DESTROY,
    ...(queue.fifo && { fifo: true }),
  };
}

export function deadLetterQueue(scope: Construct, deployment: Deployment, of: QueueName): Queue {
  const queue = new Queue(scope, 'DeadLetters', {
    ...common(deployment, deadLettersOf(of)),
    // Room for the reason, on top of the largest message.
    maxMessageSizeBytes: MAX_MESSAGE_BYTES + 8192,
  });
  acceptFinding(queue, 'SQS3', 'This is itself a dead-letter queue.');
  return queue;
}

export interface GuardedQueueProps {
  deployment: Deployment;
  queue: QueueDescription;
  maxReceives: number;
  visibilitySeconds: number;
}

/**
 * A queue with its dead-letter queue. Its logical ids depend on its stack and name alone, so it
 * keeps its messages when its reader changes, as when a partner gets a webhook.
 */
export class GuardedQueue extends Construct {
  readonly queue: Queue;
  readonly deadLetters: Queue;

  constructor(scope: Construct, { deployment, queue, maxReceives, visibilitySeconds }: GuardedQueueProps) {
    deployment.queues.add(queue);
    super(Stack.of(scope), `queue-${queue.name}`);
    this.deadLetters = deadLetterQueue(this, deployment, queue);
    this.queue = new Queue(this, 'Queue', {
      ...common(deployment, queue),
      maxMessageSizeBytes: MAX_MESSAGE_BYTES,
      visibilityTimeout: Duration.seconds(visibilitySeconds),
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: maxReceives },
      ...(queue.fifo && {
        // Lets an outside sender leave out the deduplication id. Ours always set one.
        contentBasedDeduplication: true,
        deduplicationScope: DeduplicationScope.MESSAGE_GROUP,
        fifoThroughputLimit: FifoThroughputLimit.PER_MESSAGE_GROUP_ID,
      }),
    });
    // The templates would otherwise not show a partner that has no AWS account in the settings.
    if (queue.readBy) Tags.of(this.queue).add('read-by', queue.readBy);
    if (queue.sentBy) Tags.of(this.queue).add('sent-by', queue.sentBy);
  }
}
