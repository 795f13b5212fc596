import { moveFact, noticeFact } from '../booking/facts.ts';
import type { Move } from '../booking/rules/move.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import { type Destination, type Dispatch, on } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { INDEXING, type IndexerMessage } from './messages.ts';

/** These leave a registration's words alone, or are followed by its decision. A new kind is indexed by default. */
const LEAVE_WORDS: Move['type'][] = [
  'registration.queued',
  'registration.offered',
  'registration.promoted',
  'registration.expired',
  'registration.cancelled',
  'registration.completed',
  'registration.reopened',
  'registration.noted',
];

/** One member's event stands for the whole group. */
const FOR_GROUP: Move['type'][] = ['registration.held', 'registration.corrected'];

function index(event: RecordedEvent, withGroup: boolean): Dispatch[] {
  const data = { confirmationNumber: event.subject, withGroup };
  const message: IndexerMessage = cloudEvent(event, 'indexing.requested', data);
  return [{ queue: INDEXING, message: { body: JSON.stringify(message) }, mergeKey: JSON.stringify(data) }];
}

export const searchDestinations: Destination[] = [
  on(moveFact, (event) => (LEAVE_WORDS.includes(event.type) ? [] : index(event, FOR_GROUP.includes(event.type)))),
  // A contact's new address is recorded only as the mail to it.
  on(noticeFact, (event) => (event.data.toContact ? index(event, true) : [])),
];
