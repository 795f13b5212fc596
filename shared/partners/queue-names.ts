/** A partner's queues follow from its entry in the settings. */
import type { QueueName } from '../platform/deployment/names.ts';
import type { Partner } from '../platform/deployment/partner-settings.ts';

export const SNAPSHOTS: QueueName = { name: 'snapshots' };

export function requestQueueOf({ name }: Partner): string {
  return `${name}-requests`;
}

export function usualReplyQueueOf({ name }: Partner): string {
  return `${name}-replies`;
}

export function replyQueuesOf(partner: Partner): string[] {
  const usual = usualReplyQueueOf(partner);
  return partner.booking ? [usual, ...(partner.replyQueues ?? []).map((suffix) => `${usual}-${suffix}`)] : [];
}

/** Every queue that carries messages to the partner. `replyto` may choose any of them. */
export function queuesTo(partner: Partner): string[] {
  return [partner.name, ...replyQueuesOf(partner)];
}

export function allQueuesOf(partner: Partner): string[] {
  return [...queuesTo(partner), ...(partner.booking ? [requestQueueOf(partner)] : [])];
}
