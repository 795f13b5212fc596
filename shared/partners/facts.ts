/** What a partner hears about its bookings, and the event rows that only partners cause. */

import * as z from 'zod';
import { registrationNewsSchema } from '../booking/rules/registration.ts';
import { fieldErrorSchema } from '../platform/values/refusal.ts';

export const BOOKING_NEWS = [
  'registration.confirmed',
  'registration.waitlisted',
  'registration.offered',
  'registration.reserved',
  'registration.promoted',
  'registration.expired',
  'registration.cancelled',
  'registration.moved',
  'registration.corrected',
] as const;

export const bookingViewSchema = registrationNewsSchema
  .partial({ name: true })
  .describe('The registration as it now stands. The student is left out once `code` is `erased`.');

export const refusalViewSchema = z.object({
  code: z.string().describe('Stable, and the same as over HTTP.'),
  reason: z.string(),
  errors: z.array(fieldErrorSchema).optional().describe('Each bad field.'),
  request: z.string().optional().describe('The type of the request that was refused.'),
  status: z.literal('refused').optional().describe('Present if that was a booking. Any other refusal changes nothing.'),
  offering: z.string().optional(),
  confirmationNumber: z.string().optional(),
  version: z.int(),
});
export type RefusalView = z.infer<typeof refusalViewSchema>;

const stamp = { id: z.string(), subject: z.string(), time: z.string() };

export const replySchema = z.discriminatedUnion('type', [
  z.object({ ...stamp, type: z.enum(BOOKING_NEWS), data: bookingViewSchema }),
  z.object({ ...stamp, type: z.literal('registration.refused'), data: refusalViewSchema }),
]);
/** A reply without its address. Sent again, it is the same event. */
export type Reply = z.infer<typeof replySchema>;

export const snapshotRefSchema = z.object({ partner: z.string(), id: z.string() });
export type SnapshotRef = z.infer<typeof snapshotRefSchema>;

/** A reply that no change of a registration sends: a refusal, or the answer to a repeat. */
export const answerFact = z.object({ type: z.literal('partner.answered'), data: z.object({ reply: replySchema }) });

export const snapshotDueFact = z.object({ type: z.literal('snapshot.due'), data: snapshotRefSchema });
