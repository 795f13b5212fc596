import { Stack, type StackProps } from 'aws-cdk-lib';
import type { Topic } from 'aws-cdk-lib/aws-sns';
import type { Construct } from 'constructs';
import { CATALOG_TOPIC } from '../../shared/platform/deployment/names.ts';
import { addRelay, type Relay } from '../constructs/relay.ts';
import { tlsTopic } from '../constructs/topic.ts';
import type { Deployment } from '../deployment.ts';
import type { DataStack } from './data-stack.ts';

export class MessagingStack extends Stack {
  readonly catalog: Topic;
  readonly relay: Relay;

  constructor(scope: Construct, id: string, deployment: Deployment, data: DataStack, props: StackProps) {
    super(scope, id, props);
    this.catalog = tlsTopic(this, 'Catalog', `${deployment.prefix}${CATALOG_TOPIC}`);
    this.relay = addRelay(this, deployment, data, this.catalog);
  }
}
