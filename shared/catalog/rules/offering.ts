import * as z from 'zod';
import { codeSchema, type Instant, instantSchema, lineSchema, timeZoneSchema } from '../../platform/values/fields.ts';
import { questionsSchema } from './questions.ts';

const MAX_PLACES = 100_000;
const MAX_MINUTES = 90 * 24 * 60;

export const offeringDetailsSchema = z
  .strictObject({
    course: codeSchema,
    startsAt: instantSchema,
    endsAt: instantSchema,
    timeZone: timeZoneSchema,
    location: lineSchema(300),
    capacity: z.int().min(0).max(MAX_PLACES),
    waitlistLimit: z.int().min(0).max(MAX_PLACES).optional().describe('No limit if absent; 0 means no wait list.'),
    opensAt: instantSchema.optional().describe('Registration is open from the beginning if absent.'),
    closesAt: instantSchema.optional().describe('Registration closes at `startsAt` if absent.'),
    cancelBy: instantSchema.optional().describe('After this, only staff can cancel a confirmed seat.'),
    offerMinutes: z
      .int()
      .min(1)
      .max(MAX_MINUTES)
      .optional()
      .describe('Offer a freed seat for this long. If absent, it is confirmed at once.'),
    reminderMinutes: z
      .int()
      .min(1)
      .max(MAX_MINUTES)
      .optional()
      .describe('Remind confirmed students this long before the start.'),
    audience: z
      .enum(['public', 'partners'])
      .optional()
      .describe('With `partners`, only partners and staff can register students.'),
    questions: questionsSchema.optional(),
  })
  .refine(({ startsAt, endsAt }) => startsAt < endsAt, { path: ['endsAt'], message: 'Must be after startsAt' })
  .refine(({ opensAt, closesAt, startsAt }) => opensAt === undefined || opensAt < (closesAt ?? startsAt), {
    path: ['opensAt'],
    message: 'Must be before registration closes',
  });
export type OfferingDetails = z.infer<typeof offeringDetailsSchema>;

// What was once accepted must always open again, so stored details are not held to today's input rules.
const keptDetailsSchema = z.object({
  course: z.string(),
  startsAt: z.iso.datetime(),
  endsAt: z.iso.datetime(),
  timeZone: z.string(),
  location: z.string(),
  capacity: z.int(),
  waitlistLimit: z.int().optional(),
  opensAt: z.iso.datetime().optional(),
  closesAt: z.iso.datetime().optional(),
  cancelBy: z.iso.datetime().optional(),
  offerMinutes: z.int().optional(),
  reminderMinutes: z.int().optional(),
  audience: offeringDetailsSchema.shape.audience,
  questions: offeringDetailsSchema.shape.questions,
});

export const scheduleSchema = keptDetailsSchema.pick({ startsAt: true, endsAt: true, timeZone: true, location: true });
export type Schedule = z.infer<typeof scheduleSchema>;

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
  /** What partners were last told. */
  availability: availabilitySchema,
  confirmed: z.int(),
  offered: z.int(),
  waiting: z.int(),
  /**
   * Every registration draws a ticket, as at a shop counter. Seats go out in ticket order, so those with a ticket
   * below `lineFrom` hold a seat and the rest are the wait list.
   */
  nextTicket: z.int(),
  lineFrom: z.int(),
  /** No open offer runs out before this. */
  offersDueAt: z.string().optional(),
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

export function availabilityOf(offering: Offering, now: Instant): Availability {
  if (whyClosed(offering, now)) return 'closed';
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
      offered: z.int().optional().describe('Seats held for an offer. Present when the offering makes offers.'),
    }),
    version: z.int(),
  })
  .meta({ id: 'Offering' });
export type OfferingView = z.infer<typeof offeringViewSchema>;

export function viewOffering(offering: Offering, now: Instant): OfferingView {
  const { code, details, status, confirmed, waiting, offered, version } = offering;
  const makesOffers = details.offerMinutes !== undefined || offered > 0;
  const seats = { confirmed, waiting, free: freeSeats(offering), ...(makesOffers && { offered }) };
  return { code, ...details, status, availability: availabilityOf(offering, now), seats, version };
}

/** How many of those in line are due a seat now. */
export function seatsToFill(offering: Offering, now: Instant): number {
  if (offering.status === 'cancelled' || hasStarted(offering, now)) return 0;
  return Math.min(freeSeats(offering), offering.waiting);
}
