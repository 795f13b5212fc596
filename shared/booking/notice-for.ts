import type { RecordedEvent } from '../platform/events/events.ts';
import { factIn } from '../platform/events/events.ts';
import { moveFact, noticeFact } from './facts.ts';
import type { bookingMails } from './mails.ts';
import type { Notice } from './notices.ts';
import type { Move } from './rules/seating.ts';

const TEMPLATES: Partial<Record<Move['type'], keyof typeof bookingMails>> = {
  'registration.confirmed': 'confirmed',
  'registration.waitlisted': 'waitlisted',
  'registration.refused': 'refused',
  'registration.promoted': 'promoted',
  'registration.offered': 'offered',
  'registration.expired': 'expired',
  'registration.cancelled': 'cancelled',
};

/** The mail that an event causes, if any. */
export function noticeFor(event: RecordedEvent): Notice | undefined {
  const move = factIn(moveFact, event);
  if (!move) return factIn(noticeFact, event)?.data;
  const { confirmationNumber, offering, position, code } = move.data;
  const template = code === 'called-off' ? 'called-off' : TEMPLATES[move.type];
  if (template === undefined || code === 'erased') return undefined;
  return { template, confirmationNumber, offering, position, message: move.message };
}
