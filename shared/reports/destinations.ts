import { moveFact } from '../booking/facts.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import { type Destination, on } from '../platform/events/destination.ts';
import { INDEXING } from '../search/messages.ts';
import type { Recount } from './messages.ts';

/** These change what a report counts, but not the offering's row, by which a tally knows that it is out of date. */
const UNSEEN = ['registration.noted', 'registration.completed', 'registration.reopened'];

export const reportDestinations: Destination[] = [
  on(moveFact, (event) => {
    const { offering } = event.data;
    const message: Recount = cloudEvent(event, 'recount.due', { offering });
    return UNSEEN.includes(event.type)
      ? [{ queue: INDEXING, message: { body: JSON.stringify(message) }, mergeKey: offering }]
      : [];
  }),
];
