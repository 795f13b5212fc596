import { offeringFact } from '../catalog/facts.ts';
import { URGENT_MAIL } from '../mail/messages.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import { type Destination, forward, on } from '../platform/events/destination.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';
import { foldCode } from '../platform/values/fields.ts';
import { personalFact, roundFact } from './messages.ts';

/** A round reads an index, which may lack someone who has just confirmed. Their own look comes late enough to make up for it. */
const INDEX_LAG_SECONDS = 5;

/** Keeps a round below SES's usual rate, so that a confirmation never queues behind thousands of these mails. */
const STEP_SECONDS = 5;

export const interestDestinations: Destination[] = [
  on(offeringFact, (event) => {
    const { course, availability, audience } = event.data;
    if (availability !== 'open' || audience === 'partners') return [];
    const body = JSON.stringify(cloudEvent(event, 'interest.round', { course }));
    return [{ queue: MAILBOX, message: { body }, mergeKey: `interest ${foldCode(course)}` }];
  }),
  on(roundFact, (event) => forward(event, MAILBOX, { delaySeconds: STEP_SECONDS })),
  on(personalFact, (event) =>
    event.type === 'interest.verified'
      ? forward({ ...event, type: 'interest.due' }, MAILBOX, { delaySeconds: INDEX_LAG_SECONDS })
      : forward(event, event.type === 'interest.asked' ? URGENT_MAIL : MAILBOX),
  ),
];
