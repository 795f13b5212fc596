import type { Stack } from 'aws-cdk-lib';
import type { Deployment } from '../deployment.ts';
import type { ApiStack } from './api-stack.ts';
import type { DataStack } from './data-stack.ts';
import type { MessagingStack } from './messaging-stack.ts';

export interface Stacks extends Record<string, Stack> {
  data: DataStack;
  api: ApiStack;
  messaging: MessagingStack;
  mail: Stack;
}

/** A feature's resources go into the stacks, not below its own construct, because most features span several. */
export interface FeatureProps {
  deployment: Deployment;
  stacks: Stacks;
}
