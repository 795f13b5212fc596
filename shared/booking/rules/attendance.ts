/** Who came, and who has completed the course. */

import type { Offering } from '../../catalog/rules/offering.ts';
import { sessionsOf } from '../../catalog/rules/offering-details.ts';
import { counted } from '../../platform/values/counted.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { invalidFields, Refusal } from '../../platform/values/refusal.ts';
import type { Move } from './move.ts';
import { move, refuseIfCalledOff } from './move.ts';
import type { Registration } from './registration.ts';
import { hasSeat } from './registration.ts';

export function attend(
  offering: Offering,
  registration: Registration,
  { session = 1, present }: { session?: number; present: boolean },
): Move | undefined {
  refuseIfCalledOff(offering);
  const { length } = sessionsOf(offering.details);
  if (session > length)
    throw invalidFields([{ field: 'session', message: `This offering has ${counted(length, 'session')}` }]);
  if (!hasSeat(registration)) {
    throw new Refusal('wrong-status', `Only a student with a seat can attend; this one is ${registration.status}.`);
  }
  const { attendance: before = [] } = registration;
  if (before.some((mark) => mark.session === session && mark.present === present)) return undefined;
  const attendance = [...before.filter((mark) => mark.session !== session), { session, present }];
  return move('registration.noted', offering, registration, {
    attendance: attendance.sort((one, other) => one.session - other.session),
  });
}

export function sessionsAttended({ attendance = [] }: Pick<Registration, 'attendance'>): number {
  return attendance.filter(({ present }) => present).length;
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

/** Undoes a completion. The seat stays. */
export function reopen(offering: Offering, registration: Registration): Move | undefined {
  if (registration.status === 'confirmed') return undefined;
  refuseIfCalledOff(offering);
  if (registration.status !== 'completed') {
    throw new Refusal('wrong-status', `There is no completion to undo: the registration is ${registration.status}.`);
  }
  return move('registration.reopened', offering, registration, { status: 'confirmed', completedAt: undefined });
}
