import type { Offering } from '../../catalog/rules/offering.ts';
import type { Announcement, Round } from '../../catalog/rules/round.ts';
import type { Instant } from '../../platform/values/fields.ts';
import type { Registration, Status } from './registration.ts';

const AUDIENCES: Record<Announcement['audience'], Status[]> = {
  confirmed: ['confirmed', 'completed'],
  waiting: ['waitlisted', 'offered'],
  all: ['confirmed', 'completed', 'waitlisted', 'offered'],
};

function wasConfirmedAt({ status, confirmedAt }: Registration, moment: Instant): boolean {
  return status === 'confirmed' && confirmedAt !== undefined && confirmedAt <= moment;
}

export function concerns({ task, startedAt }: Round, offering: Offering, registration: Registration): boolean {
  switch (task.kind) {
    case 'call-off':
      return registration.status !== 'completed';
    case 'complete':
    case 'remind':
      return offering.status === 'scheduled' && wasConfirmedAt(registration, startedAt);
    case 'tell-change':
      return AUDIENCES.all.includes(registration.status);
    case 'announce':
      return AUDIENCES[task.audience].includes(registration.status);
  }
}
