import { moveFact, noticeFact } from '../booking/facts.ts';
import type { Move } from '../booking/rules/move.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import { type Destination, type Dispatch, on } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { INDEXING, type IndexerMessage } from './messages.ts';

/** What can be a registration's first event, or changes its words, and whom it speaks for. */
const CONCERNS: Partial<Record<Move['type'], 'student' | 'group'>> = {
  'registration.queued': 'student',
  'registration.confirmed': 'student',
  'registration.waitlisted': 'student',
  'registration.refused': 'student',
  'registration.held': 'group',
  'registration.corrected': 'group',
  // It may have left an offering that catching up has yet to reach, for one that it has passed.
  'registration.moved': 'student',
};

function index(event: RecordedEvent, withGroup: boolean): Dispatch[] {
  const data = { confirmationNumber: event.subject, withGroup };
  const message: IndexerMessage = cloudEvent(event, 'indexing.requested', data);
  return [{ queue: INDEXING, message: { body: JSON.stringify(message) }, mergeKey: JSON.stringify(data) }];
}

export const searchDestinations: Destination[] = [
  on(moveFact, (event) => (CONCERNS[event.type] ? index(event, CONCERNS[event.type] === 'group') : [])),
  // A contact's new address is recorded only as the mail to it.
  on(noticeFact, (event) => (event.data.toContact ? index(event, true) : [])),
];
