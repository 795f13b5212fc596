/** The rules for seats and the line. Each takes the state and the time, and returns the next state or refuses. */

import { hasSeatForNewcomer, type Offering, seatsToFill, whyClosed } from '../../catalog/rules/offering.ts';
import { earliest, type Instant, MINUTE, plusSeconds } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { type Ending, isLive, type Registration, type Status } from './registration.ts';

export const MOVES = [
  'registration.queued',
  'registration.confirmed',
  'registration.waitlisted',
  'registration.refused',
  'registration.offered',
  'registration.promoted',
  'registration.expired',
  'registration.cancelled',
  'registration.completed',
] as const;

/** One registration's change of status, with the offering as it stands afterwards. */
export interface Move {
  type: (typeof MOVES)[number];
  offering: Offering;
  registration: Registration;
  position?: number;
}

const COUNTED_AS: Partial<Record<Status, 'confirmed' | 'offered' | 'waiting'>> = {
  confirmed: 'confirmed',
  completed: 'confirmed',
  offered: 'offered',
  waitlisted: 'waiting',
};

/** The only place where counts change, so they cannot drift from the statuses. */
function move(type: Move['type'], offering: Offering, before: Registration, change: Partial<Registration>): Move {
  const registration = { ...before, offerExpiresAt: undefined, ...change, version: before.version + 1 };
  const from = COUNTED_AS[before.status];
  const to = COUNTED_AS[registration.status];
  if (from === to) return { type, offering, registration };
  const counted = { ...offering };
  if (from) counted[from] -= 1;
  if (to) counted[to] += 1;
  return { type, offering: counted, registration };
}

/** Accepts a request that will be decided later. */
export function queue(offering: Offering, request: Registration): Move {
  return move('registration.queued', offering, request, {});
}

/** Decides a pending request. Opening times are judged at its arrival, so time spent in a queue costs it nothing. */
export function decide(offering: Offering, request: Registration, now: Instant): Move {
  const refuse = (code: Ending): Move => move('registration.refused', offering, request, { status: 'refused', code });
  if (whyClosed(offering, request.requestedAt)) return refuse('registration-closed');

  const ticket = offering.nextTicket;
  const drawn = { ...offering, nextTicket: ticket + 1 };
  if (hasSeatForNewcomer(offering)) {
    const served = { ...drawn, lineFrom: ticket + 1 };
    return move('registration.confirmed', served, request, { status: 'confirmed', ticket, confirmedAt: now });
  }
  if (offering.waiting >= (offering.details.waitlistLimit ?? Number.POSITIVE_INFINITY)) return refuse('waitlist-full');
  const waiting = move('registration.waitlisted', drawn, request, { status: 'waitlisted', ticket });
  return { ...waiting, position: waiting.offering.waiting };
}

/** Gives a free seat to the first in line, or offers it. */
export function moveUp(offering: Offering, first: Registration, now: Instant): Move {
  if (seatsToFill(offering, now) === 0 || first.status !== 'waitlisted' || first.ticket === undefined) {
    throw new Error(`${first.confirmationNumber} is not due a seat`);
  }
  const served = { ...offering, lineFrom: first.ticket + 1 };
  const { offerMinutes, startsAt } = offering.details;
  if (offerMinutes === undefined) {
    return move('registration.promoted', served, first, { status: 'confirmed', confirmedAt: now });
  }
  const offerExpiresAt = earliest(plusSeconds(now, offerMinutes * MINUTE), startsAt);
  const offersDueAt = earliest(offering.offersDueAt, offerExpiresAt);
  return move('registration.offered', { ...served, offersDueAt }, first, { status: 'offered', offerExpiresAt });
}

/** An offer ends at the start at the latest, also when the start was brought forward after it was made. */
export function offerDeadline({ details }: Offering, { offerExpiresAt }: Registration): Instant {
  return offerExpiresAt !== undefined && offerExpiresAt < details.startsAt ? offerExpiresAt : details.startsAt;
}

function refuseIfCalledOff(offering: Offering): void {
  if (offering.status === 'cancelled') throw new Refusal('offering-cancelled', 'This offering has been called off.');
}

export function accept(offering: Offering, registration: Registration, now: Instant): Move | undefined {
  const { status } = registration;
  refuseIfCalledOff(offering);
  if (status === 'confirmed' || status === 'completed') return undefined;
  if (status === 'expired' || (status === 'offered' && now >= offerDeadline(offering, registration))) {
    throw new Refusal('offer-expired', 'The offer has run out.');
  }
  if (status !== 'offered') throw new Refusal('wrong-status', `No seat is on offer: the registration is ${status}.`);
  return move('registration.promoted', offering, registration, { status: 'confirmed', confirmedAt: now });
}

export function expire(offering: Offering, registration: Registration, now: Instant): Move | undefined {
  if (registration.status !== 'offered' || now < offerDeadline(offering, registration)) return undefined;
  return move('registration.expired', offering, registration, { status: 'expired' });
}

/** Why a student or partner may no longer cancel. Leaving the line and declining an offer are always allowed. */
export function whyOnlyStaffMayCancel(offering: Offering, { status }: Registration, now: Instant): string | undefined {
  const { cancelBy } = offering.details;
  if (status === 'completed') return 'The course has been completed.';
  if (status === 'confirmed' && cancelBy !== undefined && now >= cancelBy) {
    return `The deadline for cancelling was ${cancelBy}. Staff can still cancel.`;
  }
  return undefined;
}

export interface Cancellation {
  byStaff: boolean;
  code?: 'called-off' | 'erased';
}

export function cancel(
  offering: Offering,
  registration: Registration,
  { byStaff, code }: Cancellation,
  now: Instant,
): Move | undefined {
  if (!isLive(registration)) return undefined;
  const objection = byStaff ? undefined : whyOnlyStaffMayCancel(offering, registration, now);
  if (objection) throw new Refusal('cancellation-closed', objection);
  const declined = !byStaff && registration.status === 'offered' ? 'declined' : undefined;
  return move('registration.cancelled', offering, registration, { status: 'cancelled', code: code ?? declined });
}

export function complete(offering: Offering, registration: Registration, now: Instant): Move | undefined {
  if (registration.status === 'completed') return undefined;
  refuseIfCalledOff(offering);
  if (registration.status !== 'confirmed') {
    throw new Refusal(
      'wrong-status',
      `Only a confirmed student can complete a course; this one is ${registration.status}.`,
    );
  }
  return move('registration.completed', offering, registration, { status: 'completed', completedAt: now });
}
