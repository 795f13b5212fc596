import type { QueueName } from '../platform/deployment/names.ts';

export const WAITLIST: QueueName = { name: 'waitlist', fifo: true };

export const REQUESTS: QueueName = { name: 'requests', fifo: true };

/** These two carry requests that students were told are accepted. */
export function mayBePurged(name: string): boolean {
  return name !== REQUESTS.name && name !== WAITLIST.name;
}
