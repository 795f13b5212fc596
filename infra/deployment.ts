import type { Stack } from 'aws-cdk-lib';
import type { Settings } from '../shared/platform/deployment/settings.ts';
import type { QueueBook } from './queue-book.ts';
import type { ApiStack } from './stacks/api-stack.ts';
import type { DataStack } from './stacks/data-stack.ts';
import type { MailStack } from './stacks/mail-stack.ts';
import type { MessagingStack } from './stacks/messaging-stack.ts';
import type { Watch } from './watch.ts';

/** What the constructs of one deployment share. */
export interface Deployment {
  settings: Settings;
  /** Set on the local stack only. */
  localUrl?: string;
  /** The start of every resource's name. */
  prefix: string;
  queues: QueueBook;
  watch: Watch;
}

export interface Stacks extends Record<string, Stack> {
  data: DataStack;
  api: ApiStack;
  messaging: MessagingStack;
  mail: MailStack;
}

/**
 * Adds one feature's resources to the stacks. The HTTP functions are made last, because they need to know every
 * queue; a feature that gives them rights returns the function that does so.
 */
export type Feature = (
  deployment: Deployment,
  stacks: Stacks,
) => undefined | ((http: ReturnType<ApiStack['serve']>) => void);
