import type { Settings } from '../shared/platform/deployment/settings.ts';
import type { QueueBook } from './queue-book.ts';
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
