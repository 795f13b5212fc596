import type { Offering } from '../../catalog/rules/offering.ts';
import type { Announcement, Round } from '../../catalog/rules/round.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { sessionsAttended } from './attendance.ts';
import type { Registration, Status } from './registration.ts';

const AUDIENCES: Record<Announcement['audience'], Status[]> = {
  confirmed: ['confirmed', 'completed'],
  waiting: ['waitlisted', 'offered', 'reserved'],
  all: ['confirmed', 'completed', 'waitlisted', 'offered', 'reserved'],
};

function wasConfirmedAt({ status, confirmedAt }: Registration, moment: Instant): boolean {
  return status === 'confirmed' && confirmedAt !== undefined && confirmedAt <= moment;
}

function statusWhenCalledOff({ status, code, confirmedAt }: Registration): Status {
  if (code !== 'called-off') return status;
  return confirmedAt === undefined ? 'waitlisted' : 'confirmed';
}

export function concerns({ task, startedAt }: Round, offering: Offering, registration: Registration): boolean {
  if (foldCode(registration.offering) !== foldCode(offering.code)) return false;
  const isSeated = offering.status === 'scheduled' && wasConfirmedAt(registration, startedAt);
  switch (task.kind) {
    case 'call-off':
      return registration.status !== 'completed';
    case 'complete':
      return isSeated && sessionsAttended(registration) >= (task.attended ?? 0);
    case 'remind':
    case 'tell-joining':
      return isSeated;
    case 'tell-change':
      return AUDIENCES.all.includes(registration.status);
    case 'announce':
      return AUDIENCES[task.audience].includes(
        task.calledOff ? statusWhenCalledOff(registration) : registration.status,
      );
  }
}
