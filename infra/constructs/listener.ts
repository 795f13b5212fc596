import { Duration, Names, Stack } from 'aws-cdk-lib';
import type { IGrantable, IPrincipal } from 'aws-cdk-lib/aws-iam';
import { CfnEventSourceMapping } from 'aws-cdk-lib/aws-lambda';
import { Construct } from 'constructs';
import type * as z from 'zod';
import { deadLettersOf, type QueueDescription } from '../../shared/platform/deployment/names.ts';
import type { RetryPolicy } from '../../shared/platform/queues/retry-policy.ts';
import { GuardedQueue } from './guarded-queue.ts';
import { ServiceFunction, type ServiceFunctionProps } from './service-function.ts';

export interface ListenerProps<Schema extends z.ZodType<unknown, Record<string, string>>>
  extends ServiceFunctionProps<Schema> {
  /** One function can serve several queues, as when each partner has its own. */
  queues: QueueDescription[];
  /** Where a queue goes, if not into the function's own stack. */
  stackOf?: (queue: QueueDescription) => Stack;
  /** The same policy that the handler gives to `listener`. */
  retry: RetryPolicy;
  batchSize?: number;
  /** Per queue. Unlike reserved concurrency, this also deploys in a new account with a low limit. */
  maxConcurrency?: number;
  /** Sets off an alarm when a message has waited this long. `false` where waiting is normal. */
  lateAfterMinutes: number | false;
}

/** AWS's advice: a throttled batch then has time for several tries before its messages come back. */
const VISIBILITY_PER_TIMEOUT = 6;
const CONSUME = ['ReceiveMessage', 'ChangeMessageVisibility', 'GetQueueUrl', 'DeleteMessage', 'GetQueueAttributes'];

/** A function that works off a queue: with a dead-letter queue, alarms, and partial batch failures. */
export class Listener<Schema extends z.ZodType<unknown, Record<string, string>>>
  extends Construct
  implements IGrantable
{
  readonly worker: ServiceFunction<Schema>;
  readonly grantPrincipal: IPrincipal;
  readonly #queues = new Map<string, GuardedQueue>();

  constructor(scope: Construct, id: string, props: ListenerProps<Schema>) {
    super(scope, id);
    const { deployment, name, queues, retry, batchSize = 10, maxConcurrency, lateAfterMinutes } = props;
    this.worker = new ServiceFunction(this, 'Worker', props);
    this.grantPrincipal = this.worker.grantPrincipal;

    deployment.queues.grant(this, CONSUME, queues);
    deployment.queues.grantSend(this, ...queues.map(deadLettersOf));
    const visibilitySeconds = VISIBILITY_PER_TIMEOUT * this.worker.timeoutSeconds;

    for (const queue of queues) {
      const stack = props.stackOf?.(queue) ?? Stack.of(this);
      const guarded = new GuardedQueue(stack, { deployment, queue, maxReceives: retry.maxReceives, visibilitySeconds });
      this.#queues.set(queue.name, guarded);
      const isAtHome = stack === Stack.of(this);
      // Lambda refuses a second mapping of the same pair, so this path must stay the one that SqsEventSource gives.
      const mappingId = `SqsEventSource:${Names.nodeUniqueId(guarded.queue.node)}`;
      new CfnEventSourceMapping(new Construct(isAtHome ? this.worker.function : guarded, mappingId), 'Resource', {
        // By name from another stack: an export that is in use would keep the function from ever being removed.
        functionName: isAtHome ? this.worker.function.functionName : `${deployment.prefix}${name}`,
        eventSourceArn: guarded.queue.queueArn,
        batchSize,
        scalingConfig: maxConcurrency === undefined ? undefined : { maximumConcurrency: maxConcurrency },
        functionResponseTypes: ['ReportBatchItemFailures'],
      });
      if (lateAfterMinutes === false) continue;
      deployment.watch.alarm(guarded, {
        runbook: 'old-messages',
        subject: queue.name,
        meaning: `A message has waited on ${queue.name} for ${lateAfterMinutes} minutes or more.`,
        metric: guarded.queue.metricApproximateAgeOfOldestMessage({ period: Duration.minutes(1) }),
        atLeast: lateAfterMinutes * 60,
      });
    }

    // A function that dies counts no failure, and only a FIFO queue goes on reporting the age of its message.
    if (lateAfterMinutes !== false && queues.every(({ fifo }) => fifo)) return;
    deployment.watch.alarm(this, {
      runbook: 'crashes',
      subject: name,
      meaning: `The function ${name} has crashed or timed out.`,
      // Long enough for the message to come back, so that the alarm stays on while it kills the function.
      metric: this.worker.function.metricErrors({ period: Duration.minutes(Math.ceil(visibilitySeconds / 60) + 2) }),
      atLeast: 1,
    });
  }

  queue(name: string): GuardedQueue {
    const queue = this.#queues.get(name);
    if (!queue) throw new Error(`${this.node.path} does not listen to ${name}`);
    return queue;
  }
}
