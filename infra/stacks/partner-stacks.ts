import { Stack } from 'aws-cdk-lib';
import { type ITopic, Topic } from 'aws-cdk-lib/aws-sns';
import type { Construct } from 'constructs';
import { CATALOG_TOPIC } from '../../shared/platform/deployment/names.ts';
import type { Deployment } from '../deployment.ts';
import type { MessagingStack } from './messaging-stack.ts';

/** Where a partner's queues are, and the catalog topic as that stack knows it. */
export type Home = Stack & { catalog: ITopic };

/** It refers to the messaging stack by names alone, so neither ever waits for the other to let go of an export. */
class PartnerStack extends Stack {
  readonly catalog: ITopic;

  constructor(scope: Construct, id: string, prefix: string, messaging: MessagingStack) {
    super(scope, id, {
      env: { account: messaging.account, region: messaging.region },
      stackName: `${prefix}${id}`,
      description: "Course Manager: partners' queues",
    });
    this.addStackDependency(messaging);
    const arn = this.formatArn({ service: 'sns', resource: `${prefix}${CATALOG_TOPIC}` });
    this.catalog = Topic.fromTopicArn(this, 'Catalog', arn);
  }
}

/**
 * A queue that changes stacks is deleted with its messages. So a partner's home follows from its own entry alone, and
 * never from how many others there are or in what order.
 */
export function homesOfPartners(
  scope: Construct,
  { prefix, settings }: Deployment,
  messaging: MessagingStack,
): (partner: string | undefined) => Home {
  const stacks = new Map<string, Home>();
  const homes = new Map<string | undefined, Home>();
  for (const { name, stack } of settings.partners) {
    if (stack === undefined) continue;
    const home = stacks.get(stack) ?? new PartnerStack(scope, `partners-${stack}`, prefix, messaging);
    stacks.set(stack, home);
    homes.set(name, home);
  }
  return (partner) => homes.get(partner) ?? messaging;
}
