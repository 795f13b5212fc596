/**
 * A hold keeps a seat or a place in line until a deadline, and an answer makes it firm. A seat offer and an unverified
 * address are both holds. The time runs from when the hold's mail is out.
 */

import type { Offering } from '../../catalog/rules/offering.ts';
import { isOver, lineStopsAt } from '../../catalog/rules/offering.ts';
import { latest } from '../../platform/time/latest.ts';
import { endOfQuiet } from '../../platform/time/quiet-hours.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { MINUTE, plusSeconds } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import type { Move } from './move.ts';
import { isInLine, move, refuseIfCalledOff } from './move.ts';
import type { Registration, Status } from './registration.ts';
import { hasSeat } from './registration.ts';

/** An offer that would have run out at night can still be answered for this long in the morning, at most. */
const MORNING_MINUTES = 120;

export type Held = Extract<Status, 'offered' | 'unverified'>;

export function isHeld({ status }: Pick<Registration, 'status'>): boolean {
  return status === 'offered' || status === 'unverified';
}

function deadlineFor(offering: Offering, status: Status, minutes: number, from: Instant): Instant {
  const { quietHours, timeZone } = offering.details;
  const plain = plusSeconds(from, minutes * MINUTE);
  if (status !== 'offered') return plain;
  const morning = quietHours && endOfQuiet(plain, quietHours, timeZone);
  const deadline = morning ? plusSeconds(morning, Math.min(minutes, MORNING_MINUTES) * MINUTE) : plain;
  const stop = lineStopsAt(offering);
  return from < stop && stop < deadline ? stop : deadline;
}

export function newHold(
  offering: Offering,
  status: Held,
  keeps: 'seat' | 'place',
  minutes: number,
  now: Instant,
): Partial<Registration> {
  return {
    status,
    hold: { keeps, since: now, unmailedMinutes: minutes },
    offerExpiresAt: deadlineFor(offering, status, minutes, now),
  };
}

export function isUnmailed({ hold }: Registration): boolean {
  return hold?.unmailedMinutes !== undefined;
}

/** When the hold ends. If its mail is not out, when it would end if that went now. It never moves forward. */
export function holdDeadline(
  offering: Offering,
  { status, hold, offerExpiresAt = '' }: Registration,
  now: Instant,
): Instant {
  const fromNow = hold?.unmailedMinutes === undefined ? '' : deadlineFor(offering, status, hold.unmailedMinutes, now);
  return latest(offerExpiresAt, fromNow);
}

/** SES has taken the hold's mail at this moment, or it will never go. */
export function startHold(offering: Offering, registration: Registration, at: Instant): Registration | undefined {
  if (!registration.hold || !isUnmailed(registration)) return undefined;
  const { unmailedMinutes: _, ...hold } = registration.hold;
  return { ...registration, hold, offerExpiresAt: holdDeadline(offering, registration, at) };
}

export function hasLapsed(offering: Offering, registration: Registration, now: Instant): boolean {
  if (!isHeld(registration) || registration.hold?.answeredAt) return false;
  return isUnmailed(registration) ? isOver(offering, now) : now >= holdDeadline(offering, registration, now);
}

function makeFirm(offering: Offering, registration: Registration, now: Instant): Move {
  if (registration.status === 'offered') {
    return move('registration.promoted', offering, registration, {
      status: 'confirmed',
      confirmedAt: now,
      movedUp: true,
    });
  }
  // In a group, the contact has proved only their own address.
  const proven = !registration.group || registration.sharesAddress;
  const firm = isInLine(registration)
    ? move('registration.waitlisted', offering, registration, { status: 'waitlisted', proven })
    : move('registration.confirmed', offering, registration, { status: 'confirmed', confirmedAt: now, proven });
  return { ...firm, quiet: registration.sharesAddress };
}

/** Accepts an offer or verifies an address. It is judged by when it was asked for, not by when its turn came. */
export function answerHold(
  offering: Offering,
  registration: Registration,
  { held, askedAt }: { held: Held; askedAt: Instant },
  now: Instant,
): Move | undefined {
  const { status } = registration;
  refuseIfCalledOff(offering);
  if (hasSeat(registration) || (held === 'unverified' && (status === 'waitlisted' || status === 'offered')))
    return undefined;
  if (status === 'expired' || hasLapsed(offering, registration, askedAt)) {
    throw new Refusal(
      'offer-expired',
      held === 'offered' ? 'The offer has run out.' : 'The time to verify the address has run out. Register again.',
    );
  }
  if (status === held) return makeFirm(offering, registration, now);
  const nothing = held === 'offered' ? 'No seat is on offer' : 'There is no address to verify';
  throw new Refusal('wrong-status', `${nothing}: the registration is ${status}.`);
}

/** Ends a hold whose time has come: as firm if it was answered, and as expired if it has lapsed. */
export function endHold(offering: Offering, registration: Registration, now: Instant): Move | undefined {
  if (registration.hold?.answeredAt) return makeFirm(offering, registration, now);
  if (!hasLapsed(offering, registration, now)) return undefined;
  const code = registration.status === 'unverified' ? 'unverified' : undefined;
  // Whoever did not answer the first mail may never have asked for it.
  return {
    ...move('registration.expired', offering, registration, { status: 'expired', code }),
    quiet: code !== undefined,
  };
}
