/** Where a registration stands, and what its visitor can do about it. */

import { endHold, hasLapsed, isHeld } from '../../../shared/booking/rules/hold.ts';
import { type Ending, isLive, type Registration, type Status } from '../../../shared/booking/rules/registration.ts';
import { whyOnlyStaffMayCancel } from '../../../shared/booking/rules/seating.ts';
import type { Situation } from '../../../shared/booking/situation.ts';
import { href, type Query } from '../../../shared/platform/pages/links.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';

export function registrationHref(
  { confirmationNumber, token }: Pick<Registration, 'confirmationNumber' | 'token'>,
  below = '',
  query: Query = {},
): string {
  return href(`/registrations/${confirmationNumber}${below}`, { token, ...query });
}

export interface Standing extends Situation {
  status: Status;
  ending?: Ending;
  position?: number;
  /** The visitor booked this person as part of a group, and holds the group's token. */
  booker: boolean;
  now: Instant;
}

/** A calling-off and an offer's end hold at once, though a listener records them on the registration a little later. */
export function standingOf(situation: Situation, seen: Pick<Standing, 'position' | 'booker'>, now: Instant): Standing {
  const { offering, registration } = situation;
  const recorded = { ...situation, ...seen, status: registration.status, ending: registration.code, now };
  if (offering.status === 'cancelled' && isLive(registration) && registration.status !== 'completed') {
    return { ...recorded, status: 'cancelled', ending: 'called-off' };
  }
  if (!hasLapsed(offering, registration, now)) return recorded;
  const ending = endHold(offering, registration, now)?.registration.code;
  return { ...recorded, status: 'expired', ending };
}

const WAYS_OUT = ['pending', 'unverified', 'reserved', 'confirmed', 'waitlisted', 'offered'] as const;
export type WayOut = (typeof WAYS_OUT)[number];

/** The status that the student would give up by cancelling, if they may. */
export function wayOutOf({ status, offering, registration, now }: Standing): WayOut | undefined {
  return whyOnlyStaffMayCancel(offering, registration, now) ? undefined : WAYS_OUT.find((each) => each === status);
}

export function mayCorrect(standing: Standing): boolean {
  return isLive(standing) && standing.status !== 'completed';
}

/** A group is confirmed by its contact, whose address is the one in question. */
export function mayVerify({ booker, registration }: Standing): boolean {
  return booker || registration.contact === undefined || registration.sharesAddress === true;
}

export function awaitsAnswer(standing: Standing): boolean {
  return isHeld(standing) && standing.registration.hold?.answeredAt === undefined;
}
