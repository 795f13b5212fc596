import type { RegistrationView } from '../booking/rules/registration.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import type { RefusalView, Reply } from './facts.ts';

/** A request that had to wait in a rush is refused later, as a registration with a number. */
function lateRefusal({
  code = 'registration-closed',
  offering,
  confirmationNumber,
  version,
}: RegistrationView): RefusalView {
  const reason =
    code === 'waitlist-full'
      ? 'The offering is full, and its wait list takes nobody more.'
      : 'Registration has closed.';
  return { code, reason, request: 'registration.requested', status: 'refused', offering, confirmationNumber, version };
}

function withoutErased(registration: RegistrationView): Extract<Reply['data'], { requestedAt: string }> {
  const { name: _name, email: _email, answers: _answers, mailProblem: _problem, ...anonymous } = registration;
  return registration.code === 'erased' ? anonymous : registration;
}

/** What an event tells the partner that it is addressed to, if anything. */
export function replyFor(event: RecordedEvent): Reply | undefined {
  const { id, subject, time } = event;
  switch (event.type) {
    case 'partner.answered':
      return event.data.reply;
    case 'registration.refused':
      return { id, subject, time, type: event.type, data: lateRefusal(event.data) };
    case 'registration.confirmed':
    case 'registration.waitlisted':
    case 'registration.offered':
    case 'registration.promoted':
    case 'registration.expired':
    case 'registration.cancelled':
      return { id, subject, time, type: event.type, data: withoutErased(event.data) };
    default:
      return undefined;
  }
}
