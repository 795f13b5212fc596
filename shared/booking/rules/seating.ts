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
import { DAY, plusSeconds } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { mustPayFirst } from './charge.ts';
import { isHeld, newHold, takeSeat } from './hold.ts';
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
    ? takeSeat(drawn, request, { ticket }, now)
    : move('registration.waitlisted', drawn, request, { status: 'waitlisted', ticket });
}

/** Decides a pending request. Opening times are judged at its arrival, so time spent in a queue costs it nothing. */
export function decide(offering: Offering, request: Registration, now: Instant): Move {
  if (whyClosed(offering, request.requestedAt)) return refuse(offering, request, 'registration-closed');
  const keeps = hasSeatForNewcomer(offering) ? 'seat' : 'place';
  if (keeps === 'place' && !hasRoomInLine(offering)) return refuse(offering, request, 'waitlist-full');

  const { verifyMinutes } = offering.details;
  // Paying proves the address too.
  if (verifyMinutes === undefined || request.proven || (keeps === 'seat' && mustPayFirst(request)))
    return { ...drawTicket(offering, request, keeps, now), quiet: request.quiet };
  const ticket = offering.nextTicket;
  const hold = newHold(offering, 'unverified', { keeps }, now);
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
      ? move('registration.confirmed', { ...offering, nextTicket: offering.nextTicket + 1 }, noted, {
          status: 'confirmed',
          ticket: offering.nextTicket,
          confirmedAt: at,
        })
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
  // Paying is the answer to an offer, and someone without an address could not be told of a deadline.
  if (offering.details.offerMinutes === undefined || mustPayFirst(first) || first.email === undefined)
    return takeSeat(offering, first, { movedUp: true }, now);
  return move('registration.offered', offering, first, newHold(offering, 'offered', {}, now));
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
  /** Staff only: what is kept of the price, in place of the usual. */
  fee?: number;
}

/**
 * A seat that is given up in time costs the stated fee, and later its whole price. Calling off, or waiting, costs
 * nothing. A fee that the student brought along from another date is the least that it costs.
 */
export function keptOnCancelling(
  offering: Offering,
  registration: Registration,
  { code, fee }: Pick<Cancellation, 'code' | 'fee'>,
  askedAt: Instant,
): number {
  const { charge, movedUp, confirmedAt = '' } = registration;
  if (!charge || code === 'called-off' || offering.status === 'cancelled') return 0;
  const { amount, kept: brought = 0 } = charge;
  if (!hasSeat(registration)) return brought > 0 ? Math.min(amount, fee ?? brought) : 0;
  const isLate =
    registration.status === 'completed' ||
    askedAt >= (cancelDeadline(offering, registration, askedAt) ?? offering.details.startsAt);
  // Whoever was moved up without being asked has a day in which to say no.
  const wasUnasked =
    movedUp &&
    charge.paid === 0 &&
    offering.details.offerMinutes === undefined &&
    askedAt < plusSeconds(confirmedAt, DAY);
  const usual = isLate ? amount : (charge.cancellationFee ?? 0);
  return Math.min(amount, fee ?? Math.max(brought, wasUnasked ? 0 : usual));
}

/** A payment that lands after its hold has ended takes a seat only as a newcomer could. */
export function seatAgain(offering: Offering, lapsed: Registration[], now: Instant): Move[] {
  const moves: Move[] = [];
  for (const registration of lapsed) {
    const current = moves.at(-1)?.offering ?? offering;
    if (current.status === 'cancelled' || now >= lineStopsAt(current) || !hasSeatForNewcomer(current)) return [];
    const proven = registration.proven || !registration.group || registration.sharesAddress;
    moves.push(drawTicket(current, { ...registration, code: undefined, movedUp: undefined, proven }, 'seat', now));
  }
  return moves;
}

export function cancel(
  offering: Offering,
  registration: Registration,
  how: Cancellation,
  askedAt: Instant,
): Move | undefined {
  const { byStaff, code, onlyIf } = how;
  const { status, charge } = registration;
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
    charge: charge && { ...charge, kept: keptOnCancelling(offering, registration, how, askedAt) },
  });
  return { ...cancelled, quiet: status === 'unverified' && code === undefined };
}
