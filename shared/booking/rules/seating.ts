/** The rules for seats and the line. Each takes the state and the time, and returns the next state or refuses. */

import type { Offering } from '../../catalog/rules/offering.ts';
import {
  hasRoomInLine,
  hasSeatForNewcomer,
  lineStopsAt,
  seatsToFill,
  whyClosed,
} from '../../catalog/rules/offering.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { isHeld, newHold } from './hold.ts';
import type { Move } from './move.ts';
import { isInLine, move, positionOf, refuseIfCalledOff } from './move.ts';
import type { Ending, Registration, Status } from './registration.ts';
import { hasSeat, isLive } from './registration.ts';

/** Accepts a request that will be decided later. */
export function queue(offering: Offering, request: Registration): Move {
  return move('registration.queued', offering, request, {});
}

function refuse(offering: Offering, request: Registration, code: Ending): Move {
  return { ...move('registration.refused', offering, request, { status: 'refused', code }), quiet: request.quiet };
}

/** Gives a newcomer the next ticket, and with it a seat or the last place in line. */
export function drawTicket(offering: Offering, request: Registration, keeps: 'seat' | 'place', now: Instant): Move {
  const ticket = offering.nextTicket;
  const drawn = { ...offering, nextTicket: ticket + 1 };
  return keeps === 'seat'
    ? move('registration.confirmed', drawn, request, { status: 'confirmed', ticket, confirmedAt: now })
    : move('registration.waitlisted', drawn, request, { status: 'waitlisted', ticket });
}

/** Decides a pending request. Opening times are judged at its arrival, so time spent in a queue costs it nothing. */
export function decide(offering: Offering, request: Registration, now: Instant): Move {
  if (whyClosed(offering, request.requestedAt)) return refuse(offering, request, 'registration-closed');
  const keeps = hasSeatForNewcomer(offering) ? 'seat' : 'place';
  if (keeps === 'place' && !hasRoomInLine(offering)) return refuse(offering, request, 'waitlist-full');

  const { verifyMinutes } = offering.details;
  if (verifyMinutes === undefined || request.proven)
    return { ...drawTicket(offering, request, keeps, now), quiet: request.quiet };
  const ticket = offering.nextTicket;
  const hold = newHold(offering, 'unverified', keeps, verifyMinutes, now);
  return move('registration.held', { ...offering, nextTicket: ticket + 1 }, request, { ...hold, ticket });
}

/** Decides requests that were made together. If one is refused all are, and only a split group may have to wait. */
export function decideTogether(offering: Offering, requests: Registration[], now: Instant): Move[] {
  const moves: Move[] = [];
  for (const request of requests) {
    const next = decide(moves.at(-1)?.offering ?? offering, request, now);
    const { code, group } = next.registration;
    const mustSit = group && !group.split && code !== 'registration-closed';
    const ending = mustSit && (code || isInLine(next.registration)) ? 'not-enough-seats' : code;
    if (ending) return requests.map((each) => refuse(offering, each, ending));
    moves.push(next);
  }
  return moves;
}

/** Staff set the capacity, the line and the closing aside for one student. Nobody in line loses their place. */
export function seatAnyway(
  offering: Offering,
  registration: Registration,
  override: NonNullable<Registration['override']>,
): Move {
  refuseIfCalledOff(offering);
  const { at, reason } = override;
  const noted = { ...registration, override };
  const seated =
    registration.ticket === undefined
      ? drawTicket(offering, noted, 'seat', at)
      : move('registration.promoted', offering, noted, { status: 'confirmed', confirmedAt: at, movedUp: true });
  return { ...seated, reason, quiet: registration.quiet };
}

/** Seats someone who waits, out of turn. */
export function admit(
  offering: Offering,
  registration: Registration,
  override: NonNullable<Registration['override']>,
): Move | undefined {
  if (hasSeat(registration)) return undefined;
  if (registration.status !== 'waitlisted' && !isHeld(registration)) {
    throw new Refusal(
      'wrong-status',
      `Only someone who waits can be given a seat; this registration is ${registration.status}.`,
    );
  }
  return seatAnyway(offering, registration, override);
}

/** Gives a free seat to the first in line, or offers it. */
export function moveUp(offering: Offering, first: Registration, now: Instant): Move {
  if (seatsToFill(offering, now) === 0 || positionOf(offering, first) !== 1)
    throw new Error(`${first.confirmationNumber} is not due a seat`);
  if (first.hold) {
    return {
      ...move('registration.held', offering, first, { hold: { ...first.hold, keeps: 'seat' }, movedUp: true }),
      quiet: true,
    };
  }
  const { offerMinutes } = offering.details;
  // Someone without an address could not be told of a deadline.
  if (offerMinutes === undefined || first.email === undefined) {
    return move('registration.promoted', offering, first, { status: 'confirmed', confirmedAt: now, movedUp: true });
  }
  return move('registration.offered', offering, first, newHold(offering, 'offered', 'seat', offerMinutes, now));
}

/** Until when a student can give up a confirmed seat. Whoever is moved up after the usual deadline has until the line stops. */
export function cancelDeadline(
  offering: Offering,
  { movedUp, requestedAt, confirmedAt }: Registration,
  now: Instant,
): Instant | undefined {
  const { cancelBy } = offering.details;
  if (cancelBy === undefined || (confirmedAt ?? now) < cancelBy) return cancelBy;
  const waited = movedUp || requestedAt < cancelBy || confirmedAt === undefined;
  return waited && cancelBy < lineStopsAt(offering) ? lineStopsAt(offering) : cancelBy;
}

/** Why a student or partner may no longer cancel. Leaving the line and declining an offer are always allowed. */
export function whyOnlyStaffMayCancel(
  offering: Offering,
  registration: Registration,
  askedAt: Instant,
): string | undefined {
  if (registration.status === 'completed') return 'The course has been completed.';
  const deadline = registration.status === 'confirmed' ? cancelDeadline(offering, registration, askedAt) : undefined;
  return deadline !== undefined && askedAt >= deadline
    ? `The deadline for cancelling was ${deadline}. Staff can still cancel.`
    : undefined;
}

export interface Cancellation {
  byStaff: boolean;
  code?: 'called-off' | 'erased';
  /** The status that the caller saw. Someone who agreed to leave the line has not agreed to give up a seat. */
  onlyIf?: Status;
}

export function cancel(
  offering: Offering,
  registration: Registration,
  { byStaff, code, onlyIf }: Cancellation,
  askedAt: Instant,
): Move | undefined {
  const { status } = registration;
  if (!isLive(registration)) return undefined;
  if (onlyIf !== undefined && status !== onlyIf) {
    throw new Refusal('wrong-status', `Nothing was cancelled: the registration is ${status}, not ${onlyIf}.`);
  }
  const objection = byStaff ? undefined : whyOnlyStaffMayCancel(offering, registration, askedAt);
  if (objection) throw new Refusal('cancellation-closed', objection);
  const declined = !byStaff && status === 'offered' ? 'declined' : undefined;
  const cancelled = move('registration.cancelled', offering, registration, {
    status: 'cancelled',
    code: code ?? declined,
  });
  return { ...cancelled, quiet: status === 'unverified' && code === undefined };
}
