import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination } from '../platform/events/destination.ts';
import { forward, on } from '../platform/events/destination.ts';
import { snapshotDueFact } from './facts.ts';
import { queuesTo, SNAPSHOTS, usualReplyQueueOf } from './queue-names.ts';
import { replyFor } from './reply-for.ts';

/** A booking outlives the settings it was made under, so its partner, or the queue it chose, may be gone. */
const replies: Destination = (event, partners) => {
  const partner = partners.find(({ name, booking }) => booking && name === event.reply?.partner);
  const reply = partner && replyFor(event);
  if (!event.reply || !partner || !reply) return event.type === 'partner.answered' ? [] : undefined;
  const { requestId, replyTo } = event.reply;
  const name = queuesTo(partner).find((queue) => queue === replyTo) ?? usualReplyQueueOf(partner);
  const message = cloudEvent({ ...reply, correlationId: requestId }, reply.type, reply.data);
  return [{ queue: { name }, message: { body: JSON.stringify(message) } }];
};

export const partnerDestinations: Destination[] = [replies, on(snapshotDueFact, (event) => forward(event, SNAPSHOTS))];
