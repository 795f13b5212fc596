import { moveFact } from '../booking/facts.ts';
import type { RegistrationView } from '../booking/rules/registration.ts';
import { refusalFor } from '../booking/rules/registration.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { factIn } from '../platform/events/events.ts';
import type { RefusalView, Reply } from './facts.ts';
import { answerFact, BOOKING_NEWS } from './facts.ts';

/** A request that had to wait in a rush is refused later, as a registration with a number. */
function lateRefusal({ code: ending, offering, confirmationNumber, version }: RegistrationView): RefusalView {
  const { code, message: reason } = refusalFor(ending);
  return { code, reason, request: 'registration.requested', status: 'refused', offering, confirmationNumber, version };
}

function withoutErased(registration: RegistrationView): Extract<Reply['data'], { requestedAt: string }> {
  const {
    name: _name,
    email: _email,
    answers: _answers,
    formerAnswers: _former,
    mailProblem: _problem,
    ...anonymous
  } = registration;
  return registration.code === 'erased' ? anonymous : registration;
}

/** What an event tells the partner that it is addressed to, if anything. */
export function replyFor(event: RecordedEvent): Reply | undefined {
  const move = factIn(moveFact, event);
  if (!move) return factIn(answerFact, event)?.data.reply;
  const { id, subject, time, data } = move;
  if (move.type === 'registration.refused') return { id, subject, time, type: move.type, data: lateRefusal(data) };
  const type = BOOKING_NEWS.find((news) => news === move.type);
  return type && { id, subject, time, type, data: withoutErased(data) };
}
