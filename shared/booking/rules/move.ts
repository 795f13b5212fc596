import type { Offering } from '../../catalog/rules/offering.ts';
import { earliest } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { joinLine, leaveLine, lineIn, positionIn } from './line.ts';
import type { Registration, Status } from './registration.ts';

export const MOVES = [
  'registration.queued',
  'registration.held',
  'registration.reserved',
  'registration.confirmed',
  'registration.waitlisted',
  'registration.refused',
  'registration.offered',
  'registration.promoted',
  'registration.expired',
  'registration.cancelled',
  'registration.completed',
  'registration.reopened',
  'registration.moved',
  'registration.corrected',
  'registration.noted',
] as const;

/** One change to a registration, with the offering as it stands afterwards. */
export interface Move {
  type: (typeof MOVES)[number];
  offering: Offering;
  registration: Registration;
  position?: number;
  /** The student gets no mail about it. */
  quiet?: boolean;
  /** Why staff set the rules aside. */
  reason?: string;
}

const COUNTED_AS: Partial<Record<Status, 'confirmed' | 'offered' | 'waiting'>> = {
  confirmed: 'confirmed',
  completed: 'confirmed',
  offered: 'offered',
  unverified: 'offered',
  reserved: 'offered',
  waitlisted: 'waiting',
};

function countedAs({ status, hold }: Registration): 'confirmed' | 'offered' | 'waiting' | undefined {
  return hold?.keeps === 'place' ? 'waiting' : COUNTED_AS[status];
}

export function isInLine(registration: Registration): boolean {
  return countedAs(registration) === 'waiting';
}

export function positionOf(offering: Offering, registration: Registration): number | undefined {
  return isInLine(registration) ? positionIn(lineIn(offering), registration.ticket ?? 0) : undefined;
}

/** The only place where the counts and the line change, so they cannot drift from the statuses. */
function recount(offering: Offering, before: Registration, after: Registration): Offering {
  const from = countedAs(before);
  const to = countedAs(after);
  if (from === to) return offering;
  const counted = { ...offering };
  const { ticket = 0 } = after;
  if (from) counted[from] -= 1;
  if (to) counted[to] += 1;
  if (from === 'waiting') counted.line = leaveLine(lineIn(offering), ticket);
  if (to === 'waiting') counted.line = joinLine(lineIn(offering), ticket);
  else if (to) counted.lineFrom = Math.max(offering.lineFrom, ticket + 1);
  return counted;
}

/** A change of status ends the hold, unless the change brings one. */
export function move(
  type: Move['type'],
  offering: Offering,
  before: Registration,
  change: Partial<Registration>,
): Move {
  const ended = change.status && { offerExpiresAt: undefined, hold: undefined, quiet: undefined };
  const registration = { ...before, ...ended, ...change, version: before.version + 1 };
  const counted = recount(offering, before, registration);
  const offersDueAt = earliest(offering.offersDueAt, change.offerExpiresAt);
  const after = offersDueAt === offering.offersDueAt ? counted : { ...counted, offersDueAt };
  return { type, offering: after, registration, position: positionOf(after, registration) };
}

export function refuseIfCalledOff(offering: Offering): void {
  if (offering.status === 'cancelled') throw new Refusal('offering-cancelled', 'This offering has been called off.');
}
