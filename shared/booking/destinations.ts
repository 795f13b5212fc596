import { offeringDueFact, offeringFact } from '../catalog/facts.ts';
import type { QueueName } from '../platform/deployment/names.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination, Dispatch } from '../platform/events/destination.ts';
import { forward, on } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { moveFact, queuedChangeFact } from './facts.ts';
import { nudgeSchema } from './messages.ts';
import { REQUESTS, WAITLIST } from './queues.ts';

function nudge(event: RecordedEvent, queue: QueueName, offering: string): Dispatch[] {
  const body = JSON.stringify(nudgeSchema.parse(cloudEvent(event, event.type, { offering })));
  return [{ queue, message: { body, group: offering }, mergeKey: offering }];
}

export const bookingDestinations: Destination[] = [
  on(offeringFact, (event) => nudge(event, WAITLIST, event.subject)),
  on(offeringDueFact, (event) => nudge(event, WAITLIST, event.data.offering)),
  on(moveFact, (event) => {
    if (event.type === 'registration.queued') return nudge(event, REQUESTS, event.data.offering);
    if (event.from !== undefined) return nudge(event, WAITLIST, event.from);
    return event.type === 'registration.cancelled' ? nudge(event, WAITLIST, event.data.offering) : [];
  }),
  on(queuedChangeFact, (event) => forward(event, WAITLIST, { group: event.data.offering })),
];
