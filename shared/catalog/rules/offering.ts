import * as z from 'zod';
import { latest } from '../../platform/time/latest.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { keptDetailsSchema, scheduleSchema } from './offering-details.ts';
import { formerQuestionSchema } from './questions.ts';

const availabilitySchema = z.enum(['open', 'full', 'closed']);
export type Availability = z.infer<typeof availabilitySchema>;

export const offeringSchema = z.object({
  code: z.string(),
  details: keptDetailsSchema,
  status: z.enum(['scheduled', 'cancelled']),
  /** Rises with each catalog event: an edit, or a change of availability. */
  version: z.int(),
  /** The version of the last edit. An editor who saw this one or a later one overwrites nobody. */
  editedVersion: z.int(),
  /** Rises with each change of time or place. Calendars use it to tell which entry is newer. */
  scheduleVersion: z.int(),
  editedAt: z.string().optional(),
  /** What students were last told, while an edit has put the offering into the past without telling them. */
  toldSchedule: scheduleSchema.optional(),
  /** The most sessions that it has had. Calendars are told to drop those beyond today's. */
  mostSessions: z.int().optional(),
  formerQuestions: z.array(formerQuestionSchema).optional(),
  /** What partners were last told. */
  availability: availabilitySchema,
  confirmed: z.int(),
  /** Seats on hold. */
  offered: z.int(),
  waiting: z.int(),
  /** Every registration draws a ticket, as at a shop counter. */
  nextTicket: z.int(),
  /** The tickets that wait, as `booking/rules/line.ts` writes them. Where it is absent, all live ones from `lineFrom` on do. */
  line: z.string().optional(),
  /** No ticket from this one on has a seat. */
  lineFrom: z.int(),
  /** No hold runs out before this. */
  offersDueAt: z.string().optional(),
  /** Until then, pending requests spread over all lanes of the backlog. Where it is absent, only the first has any. */
  crowdedUntil: z.string().optional(),
  reminded: z.boolean(),
  /** How many rounds of the roster are unfinished. */
  rounds: z.int(),
  /** When the clock should next wake the wait-list listener for this offering. */
  wakeAt: z.string().optional(),
});
export type Offering = z.infer<typeof offeringSchema>;

export function freeSeats({ details, confirmed, offered }: Offering): number {
  return Math.max(0, details.capacity - confirmed - offered);
}

export function closingTime({ details }: Offering): Instant {
  return details.closesAt ?? details.startsAt;
}

export function hasStarted({ details }: Offering, now: Instant): boolean {
  return now >= details.startsAt;
}

export function isOver({ details }: Pick<Offering, 'details'>, now: Instant): boolean {
  return now >= details.endsAt;
}

/** The line moves until the start, or for as long as newcomers can still join it. */
export function lineStopsAt(offering: Offering): Instant {
  return latest(offering.details.startsAt, closingTime(offering));
}

/** Why nobody can register at this moment, or undefined while they can. */
export function whyClosed(offering: Offering, now: Instant): string | undefined {
  const { opensAt } = offering.details;
  if (offering.status === 'cancelled') return 'This offering has been called off.';
  if (opensAt !== undefined && now < opensAt) return `Registration opens at ${opensAt}.`;
  if (now >= closingTime(offering)) return `Registration closed at ${closingTime(offering)}.`;
  return undefined;
}

export function hasSeatForNewcomer(offering: Offering): boolean {
  return freeSeats(offering) > 0 && offering.waiting === 0;
}

/** Those who are about to be moved up take no room in the line. */
export function hasRoomInLine(offering: Offering): boolean {
  return offering.waiting - freeSeats(offering) < (offering.details.waitlistLimit ?? Number.POSITIVE_INFINITY);
}

export function availabilityOf(offering: Offering, now: Instant): Availability {
  if (offering.details.draft || whyClosed(offering, now)) return 'closed';
  return hasSeatForNewcomer(offering) ? 'open' : 'full';
}

export const offeringViewSchema = z
  .object({
    code: z.string(),
    ...keptDetailsSchema.shape,
    status: offeringSchema.shape.status,
    availability: availabilitySchema.describe('`full` means that a new registration joins the wait list.'),
    seats: z.object({
      confirmed: z.int(),
      waiting: z.int(),
      free: z.int(),
      offered: z
        .int()
        .optional()
        .describe(
          'Seats on hold, for an offer, an unverified address or a payment. Present when the offering has holds.',
        ),
    }),
    formerQuestions: z
      .array(formerQuestionSchema)
      .optional()
      .describe('Removed questions, whose answers are kept. Shown to staff only.'),
    version: z.int(),
  })
  .meta({ id: 'Offering' });
export type OfferingView = z.infer<typeof offeringViewSchema>;

export function viewOffering(offering: Offering, now: Instant): OfferingView {
  const { code, status, confirmed, waiting, offered, version } = offering;
  const { joining: _, trainers: __, ...details } = offering.details;
  const makesOffers = details.offerMinutes !== undefined || offered > 0;
  const seats = { confirmed, waiting, free: freeSeats(offering), ...(makesOffers && { offered }) };
  return { code, ...details, status, availability: availabilityOf(offering, now), seats, version };
}

/** How many of those in line are due a seat now. */
export function seatsToFill(offering: Offering, now: Instant): number {
  if (offering.status === 'cancelled' || now >= lineStopsAt(offering)) return 0;
  return Math.min(freeSeats(offering), offering.waiting);
}

export function viewOfferingForStaff(offering: Offering, now: Instant): OfferingView {
  return {
    ...viewOffering(offering, now),
    joining: offering.details.joining,
    trainers: offering.details.trainers,
    formerQuestions: offering.formerQuestions,
  };
}
