import { Duration } from 'aws-cdk-lib';
import type { IGrantable, IPrincipal } from 'aws-cdk-lib/aws-iam';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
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
    const { deployment, retry, batchSize = 10, maxConcurrency, lateAfterMinutes } = props;
    this.worker = new ServiceFunction(this, 'Worker', props);
    this.grantPrincipal = this.worker.grantPrincipal;

    for (const queue of props.queues) {
      const visibilitySeconds = VISIBILITY_PER_TIMEOUT * this.worker.timeoutSeconds;
      const guarded = new GuardedQueue(this, {
        deployment,
        queue,
        maxReceives: retry.maxReceives,
        visibilitySeconds,
      });
      this.#queues.set(queue.name, guarded);
      this.worker.function.addEventSource(
        new SqsEventSource(guarded.queue, { batchSize, maxConcurrency, reportBatchItemFailures: true }),
      );
      deployment.queues.grantSend(this, deadLettersOf(queue));
      if (lateAfterMinutes === false) continue;
      deployment.watch.alarm(guarded, {
        runbook: 'old-messages',
        subject: queue.name,
        meaning: `A message has waited on ${queue.name} for ${lateAfterMinutes} minutes or more.`,
        metric: guarded.queue.metricApproximateAgeOfOldestMessage({ period: Duration.minutes(1) }),
        atLeast: lateAfterMinutes * 60,
      });
    }
  }

  queue(name: string): GuardedQueue {
    const queue = this.#queues.get(name);
    if (!queue) throw new Error(`${this.node.path} does not listen to ${name}`);
    return queue;
  }
}
