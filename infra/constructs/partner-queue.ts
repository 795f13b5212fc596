import { AccountPrincipal, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { type ITopic, SubscriptionFilter } from 'aws-cdk-lib/aws-sns';
import { SqsSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';
import type { Partner } from '../../shared/platform/deployment/partner-settings.ts';
import { PARTNER_MAX_RECEIVES } from '../../shared/platform/queues/queues.ts';
import { foldCode } from '../../shared/platform/values/fields.ts';
import type { Deployment } from '../deployment.ts';
import { GuardedQueue } from './guarded-queue.ts';

/** `actions` are SQS actions without their `sqs:`. A partner without an account in the settings gets no right. */
export function letPartner({ account }: Partner, actions: string[], { queue }: GuardedQueue): void {
  if (account === undefined) return;
  queue.addToResourcePolicy(
    new PolicyStatement({
      principals: [new AccountPrincipal(account)],
      actions: [...actions, 'GetQueueAttributes', 'GetQueueUrl'].map((action) => `sqs:${action}`),
      resources: [queue.queueArn],
    }),
  );
}

/** A queue that a partner reads, from its own AWS account if the settings name one. */
export function queueReadByPartner(
  scope: Construct,
  deployment: Deployment,
  partner: Partner,
  queue: { name: string; purpose: string; topic?: string },
): GuardedQueue {
  const guarded = new GuardedQueue(scope, {
    deployment,
    queue: { ...queue, partner: partner.name, readBy: partner.name },
    maxReceives: PARTNER_MAX_RECEIVES,
    visibilitySeconds: 180,
  });
  letPartner(partner, ['ReceiveMessage', 'DeleteMessage', 'ChangeMessageVisibility'], guarded);
  return guarded;
}

export function subscribeToCatalog(topic: ITopic, { queue, deadLetters }: GuardedQueue, { catalog }: Partner): void {
  if (catalog === false) return;
  const { courses, events } = catalog === true ? {} : catalog;
  const filterPolicy = {
    ...(courses && { course: SubscriptionFilter.stringFilter({ allowlist: courses.map(foldCode) }) }),
    ...(events && { type: SubscriptionFilter.stringFilter({ allowlist: events }) }),
  };
  topic.addSubscription(
    new SqsSubscription(queue, {
      rawMessageDelivery: true,
      deadLetterQueue: deadLetters,
      filterPolicy: courses || events ? filterPolicy : undefined,
    }),
  );
}
