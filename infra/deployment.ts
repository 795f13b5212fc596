import type * as z from 'zod';
import type { webhookHostsEnvironment } from '../shared/platform/deployment/environments.ts';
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

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

export function webhookHostsOf({ settings, localUrl }: Deployment): z.input<typeof webhookHostsEnvironment> {
  const hosts = [...settings.webhookHosts, ...(localUrl === undefined ? [] : LOOPBACK)];
  return { WEBHOOK_HOSTS: JSON.stringify(hosts.map((host) => host.toLowerCase())) };
}
