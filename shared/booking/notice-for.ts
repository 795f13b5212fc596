import type { RecordedEvent } from '../platform/events/events.ts';
import { factIn } from '../platform/events/events.ts';
import { moveFact, noticeFact } from './facts.ts';
import type { BookingMail } from './mails.ts';
import type { Notice } from './notices.ts';
import type { Move } from './rules/move.ts';
import type { Status } from './rules/registration.ts';

const TEMPLATES: Partial<Record<Move['type'], BookingMail>> = {
  'registration.held': 'verify',
  'registration.reserved': 'reserved',
  'registration.moved': 'moved',
  'registration.confirmed': 'confirmed',
  'registration.waitlisted': 'waitlisted',
  'registration.refused': 'refused',
  'registration.promoted': 'promoted',
  'registration.offered': 'offered',
  'registration.expired': 'expired',
  'registration.cancelled': 'cancelled',
};

/** What a corrected address is sent. */
const STANDING: Partial<Record<Status, BookingMail>> = {
  unverified: 'verify',
  reserved: 'reserved',
  confirmed: 'confirmed',
  waitlisted: 'waitlisted',
  offered: 'offered',
};

/** The mail that an event causes, if any. */
export function noticeFor(event: RecordedEvent): Notice | undefined {
  const move = factIn(moveFact, event);
  if (!move) return factIn(noticeFact, event)?.data;
  const { confirmationNumber, offering, position, code, status, email } = move.data;
  if (move.quiet || email === undefined || code === 'erased') return undefined;
  if (move.type === 'registration.corrected' || (move.type === 'registration.moved' && status === 'reserved'))
    return { template: STANDING[status] ?? 'link', confirmationNumber, offering, position };
  const template = code === 'called-off' ? 'called-off' : TEMPLATES[move.type];
  if (template === undefined) return undefined;
  return { template, confirmationNumber, offering, position, message: move.message };
}
