/** What staff say about an offering. */

import * as z from 'zod';
import { keptUnlessSent } from '../../platform/values/edits.ts';
import type { Instant } from '../../platform/values/fields.ts';
import {
  codeSchema,
  instantSchema,
  lineSchema,
  paragraphsSchema,
  timeZoneSchema,
} from '../../platform/values/fields.ts';
import { parseOrRefuse } from '../../platform/values/refusal.ts';
import { keptPriceSchema, priceSchema } from './price.ts';
import { questionsSchema } from './questions.ts';

const MAX_PLACES = 100_000;

const MAX_MINUTES = 90 * 24 * 60;

export const MAX_SESSIONS = 100;

const minutesSchema = z.int().min(1).max(MAX_MINUTES);
const clockTimeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Must be a time of day, such as 22:00');

const sessionSchema = z
  .strictObject({
    startsAt: instantSchema,
    endsAt: instantSchema,
    location: lineSchema(300).optional().describe("The offering's, if absent."),
  })
  .refine(({ startsAt, endsAt }) => startsAt < endsAt, { path: ['endsAt'], message: 'Must be after startsAt' });

/** An edit that leaves one of these out keeps its value, so that a program which does not know it cannot wipe it. */
const KEPT_UNLESS_SENT = {
  price: priceSchema.describe('What a seat costs.'),
  sessions: z
    .array(sessionSchema)
    .max(MAX_SESSIONS)
    .describe("When it meets, in order, within the offering's start and end."),
  allDay: z.boolean().describe('Pages, mail and calendars show days and no times.'),
  draft: z.boolean().describe('Only staff can see it.'),
  joining: paragraphsSchema(2000).describe('How to join. Only staff and those with a seat see it.'),
  trainers: z
    .array(lineSchema(254))
    .max(10)
    .describe("Colleagues' addresses or key names. Only staff see these; the pages show colleagues' names."),
  verifyMinutes: minutesSchema.describe(
    'A registration without a key is kept this long for its address to be verified.',
  ),
  quietHours: z
    .strictObject({ from: clockTimeSchema, to: clockTimeSchema })
    .refine(({ from, to }) => from !== to, { path: ['to'], message: 'Must differ from the start of the quiet hours' })
    .describe("No seat offer runs out between these times, on the offering's clock."),
};

const fieldsSchema = z.strictObject({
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
  offerMinutes: minutesSchema
    .optional()
    .describe('Offer a freed seat for this long. If absent, it is confirmed at once.'),
  reminderMinutes: minutesSchema.optional().describe('Remind confirmed students this long before the start.'),
  audience: z
    .enum(['public', 'partners'])
    .optional()
    .describe('With `partners`, only partners and staff can register students.'),
  questions: questionsSchema.optional(),
});

/** What an edit sends. */
export const offeringEditSchema = fieldsSchema.extend({
  price: keptUnlessSent(KEPT_UNLESS_SENT.price),
  sessions: keptUnlessSent(KEPT_UNLESS_SENT.sessions),
  allDay: keptUnlessSent(KEPT_UNLESS_SENT.allDay),
  draft: keptUnlessSent(KEPT_UNLESS_SENT.draft),
  joining: keptUnlessSent(KEPT_UNLESS_SENT.joining),
  trainers: keptUnlessSent(KEPT_UNLESS_SENT.trainers),
  verifyMinutes: keptUnlessSent(KEPT_UNLESS_SENT.verifyMinutes),
  quietHours: keptUnlessSent(KEPT_UNLESS_SENT.quietHours),
});
export type OfferingEdit = z.infer<typeof offeringEditSchema>;

export const offeringDetailsSchema = fieldsSchema
  .extend(z.object(KEPT_UNLESS_SENT).partial().shape)
  .refine(({ startsAt, endsAt }) => startsAt < endsAt, { path: ['endsAt'], message: 'Must be after startsAt' })
  .refine(({ opensAt, closesAt, startsAt }) => opensAt === undefined || opensAt < (closesAt ?? startsAt), {
    path: ['opensAt'],
    message: 'Must be before registration closes',
  })
  .superRefine(({ sessions = [], startsAt, endsAt }, context) => {
    for (const [at, session] of sessions.entries()) {
      const object = (field: string, message: string): void =>
        context.addIssue({ code: 'custom', path: ['sessions', at, field], message });
      if (session.startsAt < startsAt) object('startsAt', 'Must not be before the offering starts');
      else if (session.startsAt < (sessions[at - 1]?.endsAt ?? ''))
        object('startsAt', 'Must not be before the session above it ends');
      if (session.endsAt > endsAt) object('endsAt', 'Must not be after the offering ends');
    }
  });

export type OfferingDetails = z.infer<typeof offeringDetailsSchema>;

/** The details after an edit. Refuses them if the fields do not fit each other. */
export function detailsAfter(before: OfferingDetails | undefined, edit: OfferingEdit): OfferingDetails {
  const isKept = (field: string): boolean => Object.hasOwn(KEPT_UNLESS_SENT, field);
  const merged = Object.fromEntries([
    ...Object.entries(before ?? {}).filter(([field]) => isKept(field)),
    ...Object.entries(edit).filter(([, value]) => value !== undefined),
  ]);
  const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0);
  const said = Object.entries(merged).filter(([field, value]) => !(isKept(field) && isEmpty(value)));
  return parseOrRefuse(offeringDetailsSchema, Object.fromEntries(said));
}

// What was once accepted must always open again, so stored details are not held to today's input rules.
export const keptDetailsSchema = z.object({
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
  audience: fieldsSchema.shape.audience,
  questions: fieldsSchema.shape.questions,
  sessions: z
    .array(z.object({ startsAt: z.iso.datetime(), endsAt: z.iso.datetime(), location: z.string().optional() }))
    .optional(),
  price: keptPriceSchema.optional(),
  allDay: z.boolean().optional(),
  draft: z.boolean().optional(),
  joining: z.string().optional().describe('Shown to staff only.'),
  trainers: z
    .array(z.string())
    .optional()
    .describe("Staff see addresses and key names, and others the colleagues' names."),
  verifyMinutes: z.int().optional(),
  quietHours: z.object({ from: z.string(), to: z.string() }).optional(),
});

export const scheduleSchema = keptDetailsSchema.pick({
  startsAt: true,
  endsAt: true,
  timeZone: true,
  location: true,
  sessions: true,
  allDay: true,
});

export type Schedule = z.infer<typeof scheduleSchema>;

export interface Session {
  startsAt: Instant;
  endsAt: Instant;
  location: string;
}

/** An offering without sessions meets once. */
export function sessionsOf({ sessions, startsAt, endsAt, location }: Schedule): Session[] {
  return (sessions ?? [{ startsAt, endsAt, location }]).map((session) => ({
    ...session,
    location: session.location ?? location,
  }));
}
