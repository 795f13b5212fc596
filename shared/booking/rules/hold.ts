/**
 * A hold keeps a seat or a place in line until a deadline, and an answer makes it firm. A seat offer, an unverified
 * address and an unpaid checkout are all holds. The time runs from when the hold's mail is out.
 */

import type { Offering } from '../../catalog/rules/offering.ts';
import { isOver, lineStopsAt } from '../../catalog/rules/offering.ts';
import { latest } from '../../platform/time/latest.ts';
import { endOfQuiet } from '../../platform/time/quiet-hours.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { DAY, MINUTE, plusSeconds } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { mustPayFirst } from './charge.ts';
import type { Move } from './move.ts';
import { isInLine, move, refuseIfCalledOff } from './move.ts';
import type { Ending, Registration, Status } from './registration.ts';
import { hasSeat } from './registration.ts';

/** An offer that would have run out at night can still be answered for this long in the morning, at most. */
const MORNING_MINUTES = 120;

export type Held = Extract<Status, 'offered' | 'unverified' | 'reserved'>;

export function heldAs({ status }: Pick<Registration, 'status'>): Held | undefined {
  return status === 'offered' || status === 'unverified' || status === 'reserved' ? status : undefined;
}

export function isHeld(registration: Pick<Registration, 'status'>): boolean {
  return heldAs(registration) !== undefined;
}

/** Someone who is at the checkout needs less time than someone who first has to find our mail. */
const CHECKOUT_MINUTES = 30;
export const PAY_LATER_MINUTES = DAY / MINUTE;

function minutesFor({ details }: Offering, held: Held, { movedUp }: Pick<Registration, 'movedUp'>): number {
  if (held === 'unverified') return details.verifyMinutes ?? CHECKOUT_MINUTES;
  return held === 'offered' || movedUp
    ? (details.offerMinutes ?? PAY_LATER_MINUTES)
    : (details.price?.holdMinutes ?? CHECKOUT_MINUTES);
}

function deadlineFor(
  offering: Offering,
  { status, movedUp }: Pick<Registration, 'status' | 'movedUp'>,
  minutes: number,
  from: Instant,
): Instant {
  const { quietHours, timeZone } = offering.details;
  const plain = plusSeconds(from, minutes * MINUTE);
  // Only a seat that comes by way of the line comes unasked, and is wanted by the next in line.
  if (status === 'unverified' || (status === 'reserved' && !movedUp)) return plain;
  const morning = quietHours && endOfQuiet(plain, quietHours, timeZone);
  const deadline = morning ? plusSeconds(morning, Math.min(minutes, MORNING_MINUTES) * MINUTE) : plain;
  const stop = lineStopsAt(offering);
  return from < stop && stop < deadline ? stop : deadline;
}

export function newHold(
  offering: Offering,
  status: Held,
  { keeps = 'seat', movedUp }: { keeps?: 'seat' | 'place'; movedUp?: boolean },
  now: Instant,
): Partial<Registration> {
  const minutes = minutesFor(offering, status, { movedUp });
  return {
    status,
    movedUp,
    hold: { keeps, since: now, unmailedMinutes: minutes },
    offerExpiresAt: deadlineFor(offering, { status, movedUp }, minutes, now),
  };
}

/** The hold waits for a new mail, and then gets its whole time again. */
export function restartedHold(
  offering: Offering,
  registration: Registration,
  now: Instant,
): Pick<Registration, 'hold'> {
  const held = heldAs(registration);
  const hold = held && {
    keeps: 'seat' as const,
    ...registration.hold,
    since: now,
    unmailedMinutes: minutesFor(offering, held, registration),
  };
  return { hold };
}

/** Gives a student a seat: confirmed, or reserved if it has to be paid for by card first. */
export function takeSeat(
  offering: Offering,
  registration: Registration,
  more: Partial<Registration>,
  now: Instant,
): Move {
  const { movedUp } = { ...registration, ...more };
  // Someone without an address could not be told of a deadline.
  if (mustPayFirst(registration) && registration.email !== undefined) {
    return move('registration.reserved', offering, registration, {
      ...more,
      ...newHold(offering, 'reserved', { movedUp }, now),
    });
  }
  const type = movedUp && registration.status !== 'unverified' ? 'registration.promoted' : 'registration.confirmed';
  return move(type, offering, registration, { ...more, status: 'confirmed', confirmedAt: now });
}

/** When the hold ends. If its mail is not out, when it would end if that went now. It never moves forward. */
export function holdDeadline(offering: Offering, registration: Registration, now: Instant): Instant {
  const { hold, offerExpiresAt = '' } = registration;
  return hold?.unmailedMinutes === undefined
    ? offerExpiresAt
    : latest(offerExpiresAt, deadlineFor(offering, registration, hold.unmailedMinutes, now));
}

export function isUnmailed({ hold }: Registration): boolean {
  return hold?.unmailedMinutes !== undefined;
}

/** SES has taken the hold's mail at this moment, or it will never go. */
export function startHold(offering: Offering, registration: Registration, at: Instant): Registration | undefined {
  if (!registration.hold || !isUnmailed(registration)) return undefined;
  const { unmailedMinutes: _, ...hold } = registration.hold;
  return { ...registration, hold, offerExpiresAt: holdDeadline(offering, registration, at) };
}

/** It is as good as firm, and only waits for its turn at the offering's row. */
export function isAnswered(registration: Registration): boolean {
  return registration.status === 'reserved' ? !mustPayFirst(registration) : registration.hold?.answeredAt !== undefined;
}

export function hasLapsed(offering: Offering, registration: Registration, now: Instant): boolean {
  if (!isHeld(registration) || isAnswered(registration) || registration.charge?.processing) return false;
  return isUnmailed(registration) ? isOver(offering, now) : now >= holdDeadline(offering, registration, now);
}

export function makeFirm(offering: Offering, registration: Registration, now: Instant): Move {
  const { status, group, sharesAddress, movedUp } = registration;
  if (status === 'offered') return takeSeat(offering, registration, { movedUp: true }, now);
  // Verifying or paying proves the address. In a group, that is only the contact's.
  const provesIt = (!group || sharesAddress) && (status === 'unverified' || Boolean(registration.charge?.paid));
  const proven = registration.proven || provesIt;
  return isInLine(registration)
    ? move('registration.waitlisted', offering, registration, { status: 'waitlisted', proven })
    : takeSeat(offering, registration, { proven, movedUp }, now);
}

/** Accepts an offer or verifies an address. It is judged by when it was asked for, not by when its turn came. */
export function answerHold(
  offering: Offering,
  registration: Registration,
  { held, askedAt }: { held: Exclude<Held, 'reserved'>; askedAt: Instant },
  now: Instant,
): Move | undefined {
  const { status } = registration;
  refuseIfCalledOff(offering);
  if (hasSeat(registration) || (held === 'unverified' && ['waitlisted', 'offered', 'reserved'].includes(status)))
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

const LAPSED_AS: Partial<Record<Status, Ending>> = { unverified: 'unverified', reserved: 'unpaid' };

/** Ends a hold whose time has come: as firm if it was answered, and as expired if it has lapsed. */
export function endHold(offering: Offering, registration: Registration, now: Instant): Move | undefined {
  if (isAnswered(registration)) return makeFirm(offering, registration, now);
  if (!hasLapsed(offering, registration, now)) return undefined;
  const code = LAPSED_AS[registration.status];
  const expired = move('registration.expired', offering, registration, { status: 'expired', code });
  // Whoever did not answer the first mail may never have asked for it. A group's contact hears of it once.
  const isRepeat =
    code === 'unpaid' &&
    !registration.movedUp &&
    registration.group &&
    registration.group.numbers[0] !== registration.confirmationNumber;
  return { ...expired, quiet: code === 'unverified' || isRepeat };
}
