import * as z from 'zod';
import { sessionsAttended } from '../../booking/rules/attendance.ts';
import type { Registration } from '../../booking/rules/registration.ts';
import { closingTime, freeSeats, hasStarted, isOver, type Offering } from '../../catalog/rules/offering.ts';
import type { Instant } from '../../platform/values/fields.ts';

/** What only an offering's registrations can tell. */
export const countsSchema = z.object({ cancelled: z.int(), came: z.int(), absent: z.int(), unmarked: z.int() });
export type Counts = z.infer<typeof countsSchema>;
export const NOBODY: Counts = { cancelled: 0, came: 0, absent: 0, unmarked: 0 };

function countedAs(registration: Registration): keyof Counts | undefined {
  const { status, code, attendance = [] } = registration;
  if (status === 'cancelled') return code === undefined ? 'cancelled' : undefined;
  if (sessionsAttended(registration) > 0) return 'came';
  if (status !== 'confirmed') return undefined;
  return attendance.length > 0 ? 'absent' : 'unmarked';
}

export function countIn(before: Counts, registrations: Registration[]): Counts {
  const counts = { ...before };
  for (const kind of registrations.map(countedAs)) if (kind) counts[kind] += 1;
  return counts;
}

export const figuresSchema = z.object({
  offerings: z.int().describe('Without drafts and those called off.'),
  calledOff: z.int().describe('Offerings that were called off. They add to no other figure.'),
  seats: z.int(),
  filled: z.int(),
  waiting: z.int().describe('On a wait list now, or left on it at the start.'),
  cancellations: z.int().describe('Seats and places in line that were given up.'),
  noShows: z.int().describe('Had a seat and came to no session, where attendance was taken.'),
});
export type Figures = z.infer<typeof figuresSchema>;

export function sumOf(all: Figures[]): Figures {
  const sum = { offerings: 0, calledOff: 0, seats: 0, filled: 0, waiting: 0, cancellations: 0, noShows: 0 };
  for (const name of figuresSchema.keyof().options) for (const figures of all) sum[name] += figures[name];
  return sum;
}

export function figuresOf(offering: Offering, { cancelled, came, absent, unmarked }: Counts, now: Instant): Figures {
  if (offering.status === 'cancelled') return { ...sumOf([]), calledOff: 1 };
  return {
    offerings: 1,
    calledOff: 0,
    seats: offering.details.capacity,
    filled: offering.confirmed,
    waiting: offering.waiting,
    cancellations: cancelled,
    // Many trainers tick only those who came.
    noShows: absent + (came > 0 && isOver(offering, now) ? unmarked : 0),
  };
}

export const demandSchema = z.object({
  waiting: z.int().describe('On the wait lists of its coming dates, and left on that of its last one.'),
  free: z.int().describe('Seats that can still be booked on its coming dates.'),
});
export type Demand = z.infer<typeof demandSchema>;

/** Takes one course's published offerings, in order of their start. */
export function demandFor(offerings: Offering[], now: Instant): Demand {
  const held = offerings.filter(({ status }) => status === 'scheduled');
  const coming = held.filter((each) => !hasStarted(each, now));
  const last = held.findLast((each) => hasStarted(each, now));
  return {
    waiting: coming.reduce((sum, { waiting }) => sum + waiting, last?.waiting ?? 0),
    free: held.filter((each) => now < closingTime(each)).reduce((sum, each) => sum + freeSeats(each), 0),
  };
}
