import * as z from 'zod';
import { noticeSchema } from './notices.ts';
import { MOVES } from './rules/move.ts';
import { registrationNewsSchema, statusSchema } from './rules/registration.ts';

export const moveFact = z.object({
  type: z.enum(MOVES),
  data: registrationNewsSchema,
  message: noticeSchema.shape.message,
  quiet: z.boolean().optional(),
  /** Why staff set the rules aside. */
  reason: z.string().optional(),
  /** The offering that a student has moved from. */
  from: z.string().optional(),
});

export const noticeFact = z.object({ type: z.literal('registration.notified'), data: noticeSchema });

export const queuedChangeFact = z.object({
  type: z.enum(['registration.cancellation-requested', 'registration.hold-answered']),
  data: z.object({ confirmationNumber: z.string(), offering: z.string(), onlyIf: statusSchema.optional() }),
});

export type BookingFact = z.infer<typeof moveFact | typeof noticeFact | typeof queuedChangeFact>;

export type QueuedChange = z.infer<typeof queuedChangeFact>;
