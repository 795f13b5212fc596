/** What an offering needs done, and when. The wait-list listener asks this, whatever message woke it. */

import { earliest, type Instant, MINUTE, plusSeconds } from '../../platform/values/fields.ts';
import { closingTime, hasStarted, type Offering, seatsToFill } from './offering.ts';

export type Duty = 'expire-holds' | 'fill-seats' | 'remind' | 'advance-round';

/** Elapsed time before the start, so a clock change in between does not stretch or shorten it. */
export function reminderTime({ details }: Pick<Offering, 'details'>): Instant | undefined {
  return details.reminderMinutes === undefined
    ? undefined
    : plusSeconds(details.startsAt, -details.reminderMinutes * MINUTE);
}

function reminderDueAt(offering: Offering, now: Instant): Instant | undefined {
  const wanted = offering.status === 'scheduled' && !offering.reminded && !hasStarted(offering, now);
  return wanted ? reminderTime(offering) : undefined;
}

function holdsDueAt(offering: Offering): Instant | undefined {
  return offering.status === 'scheduled' ? offering.offersDueAt : undefined;
}

/** Seats come before mail, so a long round never keeps anyone waiting for a seat. */
export function nextDuty(offering: Offering, now: Instant): Duty | undefined {
  const isDue = (moment: Instant | undefined): boolean => moment !== undefined && moment <= now;
  if (isDue(holdsDueAt(offering))) return 'expire-holds';
  if (seatsToFill(offering, now) > 0) return 'fill-seats';
  if (isDue(reminderDueAt(offering, now))) return 'remind';
  return offering.rounds > 0 ? 'advance-round' : undefined;
}

export function nextWake(offering: Offering, now: Instant): Instant | undefined {
  const turns = offering.status === 'scheduled' ? [offering.details.opensAt, closingTime(offering)] : [];
  return earliest(
    ...turns.filter((moment) => moment !== undefined && moment > now),
    holdsDueAt(offering),
    reminderDueAt(offering, now),
    // A message is already on its way for a duty that is due. This covers for one that is purged or dead-lettered.
    nextDuty(offering, now) && plusSeconds(now, MINUTE),
  );
}
