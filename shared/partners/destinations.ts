import type { Destination } from '../operations/destinations.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import { queuesTo, usualReplyQueueOf } from './queue-names.ts';
import { replyFor } from './reply-for.ts';

/** A booking outlives the settings it was made under, so its partner, or the queue it chose, may be gone. */
export const replies: Destination = (event, partners) => {
  const partner = partners.find(({ name, booking }) => booking && name === event.reply?.partner);
  const reply = partner && replyFor(event);
  if (!event.reply || !partner || !reply) return [];
  const { requestId, replyTo } = event.reply;
  const name = queuesTo(partner).find((queue) => queue === replyTo) ?? usualReplyQueueOf(partner);
  const message = cloudEvent({ ...reply, correlationId: requestId }, reply.type, reply.data);
  return [{ queue: { name }, message: { body: JSON.stringify(message) } }];
};
