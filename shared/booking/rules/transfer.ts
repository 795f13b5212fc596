/** The rule for moving a student to another offering. */

import type { Offering } from '../../catalog/rules/offering.ts';
import { hasRoomInLine, hasSeatForNewcomer, hasStarted, whyClosed } from '../../catalog/rules/offering.ts';
import { sessionsOf } from '../../catalog/rules/offering-details.ts';
import { amountAt } from '../../catalog/rules/price.ts';
import { objection } from '../../catalog/rules/questions.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { whyTooLittle } from '../../platform/values/money.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import type { Charge } from './charge.ts';
import { balanceOf, chargeFor, reduced } from './charge.ts';
import type { Move } from './move.ts';
import { refuseIfCalledOff } from './move.ts';
import type { Registration } from './registration.ts';
import { refusalFor } from './registration.ts';
import { cancel, drawTicket, keptOnCancelling, seatAnyway } from './seating.ts';

export interface Transfer {
  byStaff: boolean;
  /** Join the line if there is no seat. */
  wait?: boolean;
  override?: Registration['override'];
  askedAt: Instant;
}

/** Why a student may not move themselves there, whether or not it has a seat. */
export function whyOnlyStaffMayMove(from: Offering, to: Offering, registration: Registration): string | undefined {
  if (foldCode(from.details.course) !== foldCode(to.details.course))
    return 'Only staff can move a student to another course.';
  if (to.details.audience === 'partners') return 'That offering is booked through partners only.';
  const skipsVerification =
    to.details.verifyMinutes !== undefined && from.details.verifyMinutes === undefined && !registration.proven;
  return skipsVerification ? 'That offering needs a verified address. Register for it, or ask the office.' : undefined;
}

/** An answer goes along if the other offering asks the same question and allows that answer. The rest keep their labels. */
function carryAnswers(
  from: Offering,
  to: Offering,
  { answers = {}, formerAnswers = [] }: Registration,
): Pick<Registration, 'answers' | 'formerAnswers'> {
  const asked = [...(from.details.questions ?? []), ...(from.formerQuestions ?? [])];
  const given = Object.entries(answers).map(([id, answer]) => ({
    label: asked.find((question) => question.id === id)?.label ?? id,
    answer,
  }));
  const carried = new Map<string, string | boolean>();
  const left: typeof given = [];
  for (const { label, answer } of [...given, ...formerAnswers]) {
    const same = to.details.questions?.find(
      (question) => question.label === label && !carried.has(question.id) && !objection(question, answer),
    );
    if (same) carried.set(same.id, answer);
    else left.push({ label, answer });
  }
  return {
    answers: carried.size > 0 ? Object.fromEntries(carried) : undefined,
    formerAnswers: left.length > 0 ? left : undefined,
  };
}

/** The other offering's price as it was when the student registered, with their discount. The same price changes nothing. */
function repriced(from: Offering, to: Offering, registration: Registration, byStaff: boolean): Charge | undefined {
  const { charge, confirmationNumber: account, requestedAt } = registration;
  const { price } = to.details;
  if (!price) return charge && { ...charge, listed: 0, amount: 0 };
  if (!charge && !byStaff && !price.methods.includes('card'))
    throw new Refusal('forbidden', 'That date is paid by invoice. Register for it, or ask the office.');
  if (!charge) return chargeFor(price, {}, { account, actor: byStaff ? 'staff' : 'student', requestedAt });
  const { currency, taxPercent, cancellationFee } = price;
  if (currency !== charge.currency)
    throw new Refusal(
      'conflict',
      `That offering is paid in ${currency}, not ${charge.currency}. Cancel, and register for it.`,
    );
  if (charge.method === 'free' || price.amount === from.details.price?.amount) return { ...charge, taxPercent };
  const listed = amountAt(price, requestedAt);
  return { ...charge, taxPercent, cancellationFee, listed, amount: reduced(listed, charge.discount, currency) };
}

/** A student who moves themselves takes along what cancelling would have cost, or moving would be a way around that. */
export function chargeAfter(
  from: Offering,
  to: Offering,
  registration: Registration,
  { byStaff, askedAt }: Transfer,
): Charge | undefined {
  const charge = repriced(from, to, registration, byStaff);
  if (!charge || byStaff) return charge;
  const tooLittle = charge.method === 'card' && whyTooLittle(balanceOf(charge.amount, charge), charge.currency);
  if (tooLittle) throw new Refusal('conflict', `The difference of ${tooLittle}. Ask the office to move you.`);
  return { ...charge, kept: Math.min(charge.amount, keptOnCancelling(from, registration, {}, askedAt)) || undefined };
}

function placeOn(to: Offering, { wait, askedAt }: Transfer): 'seat' | 'place' {
  const closed = whyClosed(to, askedAt);
  if (closed) throw new Refusal('registration-closed', closed);
  if (hasSeatForNewcomer(to)) return 'seat';
  if (!wait) throw new Refusal('offering-full', 'That offering has no free seat. Nothing has changed.');
  if (!hasRoomInLine(to)) throw refusalFor('waitlist-full');
  return 'place';
}

/** `left` is the first offering without the student. Commit both, and they never hold both places or neither. */
export function transfer(
  from: Offering,
  to: Offering,
  registration: Registration,
  how: Transfer,
  now: Instant,
): { left: Offering; move: Move } {
  const { status } = registration;
  refuseIfCalledOff(from);
  if (status !== 'confirmed' && status !== 'waitlisted' && status !== 'offered' && status !== 'reserved') {
    throw new Refusal('wrong-status', `A registration that is ${status} cannot be moved.`);
  }
  const forbidden = !how.byStaff && whyOnlyStaffMayMove(from, to, registration);
  if (forbidden) throw new Refusal('forbidden', forbidden);
  if (!how.byStaff && status === 'confirmed' && hasStarted(from, how.askedAt)) {
    throw new Refusal('cancellation-closed', 'The course has started. Staff can still move you.');
  }
  const { offering: left } = cancel(from, registration, how, how.askedAt) ?? { offering: from };

  const { moved } = registration;
  const request: Registration = {
    ...registration,
    ...carryAnswers(from, to, registration),
    ...{ ticket: undefined, hold: undefined, confirmedAt: undefined, movedUp: undefined, attendance: undefined },
    charge: chargeAfter(from, to, registration, how),
    offering: to.code,
    status: 'pending',
    moved: {
      at: now,
      scheduleVersion: (moved?.scheduleVersion ?? 0) + from.scheduleVersion,
      sessions: Math.max(moved?.sessions ?? 1, from.mostSessions ?? 1, sessionsOf(from.details).length),
    },
  };
  // When staff move someone, the seat does not depend on the difference being paid.
  const unpriced = how.byStaff && status === 'confirmed' ? { ...request, charge: undefined } : request;
  const drawn = how.override ? seatAnyway(to, request, how.override) : drawTicket(to, unpriced, placeOn(to, how), now);
  const arrived = { ...drawn, registration: { ...drawn.registration, charge: request.charge } };
  return { left, move: { ...arrived, type: 'registration.moved' } };
}
