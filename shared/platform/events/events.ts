/** Event rows: committed with the change they describe, they are both the outbox and the audit trail. */
import * as z from 'zod';
import { noticeSchema } from '../../booking/notices.ts';
import { registrationViewSchema, replyAddressSchema } from '../../booking/rules/registration.ts';
import { MOVES } from '../../booking/rules/seating.ts';
import { courseViewSchema } from '../../catalog/rules/course.ts';
import { offeringViewSchema } from '../../catalog/rules/offering.ts';
import { certificateFacts } from '../../certificates/messages.ts';
import { importDueFact } from '../../imports/facts.ts';
import { partnerFacts } from '../../partners/facts.ts';
import { erasureFact } from '../../personal-data/messages.ts';

const factSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['course.changed', 'course.removed']), data: courseViewSchema }),
  z.object({
    type: z.enum(['offering.changed', 'offering.cancelled']),
    data: offeringViewSchema,
    /** Set when the offering moved, so that partners who follow only its old course hear of it. */
    formerCourse: z.string().optional(),
  }),
  z.object({ type: z.literal('offering.due'), data: z.object({ offering: z.string() }) }),
  z.object({ type: z.enum(MOVES), data: registrationViewSchema, message: noticeSchema.shape.message }),
  z.object({ type: z.literal('registration.notified'), data: noticeSchema }),
  z.object({
    type: z.literal('registration.cancellation-requested'),
    data: z.object({ confirmationNumber: z.string(), offering: z.string() }),
  }),
  ...certificateFacts,
  ...partnerFacts,
  importDueFact,
  erasureFact,
]);
/** What happened. */
export type Fact = z.infer<typeof factSchema>;

const originSchema = z.object({
  /** `student`, `staff:<key name>`, `partner:<name>`, `queue` or `system`. */
  actor: z.string(),
  /** Follows one request through every queue and log line to its mail. */
  correlationId: z.string(),
  requestedAt: z.string(),
  reply: replyAddressSchema.optional(),
});
/** Who asked for it, and when. */
export type Origin = z.infer<typeof originSchema>;

export const eventSchema = z.intersection(
  factSchema,
  originSchema.extend({ id: z.string(), subject: z.string(), time: z.string() }),
);
export type RecordedEvent = z.infer<typeof eventSchema>;
