import type { CloudEvent } from '../events/cloud-event.ts';
import type { Origin } from '../events/events.ts';
import type { Delivery } from './listener.ts';

/** What a listener does for a message is traced to the request that caused the message. */
export function originOf(
  { id, correlationid }: CloudEvent,
  { sentAt }: Pick<Delivery, 'sentAt'>,
  actor: string,
): Origin {
  return { actor, correlationId: correlationid ?? id, requestedAt: sentAt };
}
