import * as z from 'zod';
import { noticeSchema } from './notices.ts';
import { registrationViewSchema } from './rules/registration.ts';
import { MOVES } from './rules/seating.ts';

export const moveFact = z.object({
  type: z.enum(MOVES),
  data: registrationViewSchema,
  message: noticeSchema.shape.message,
});

export const noticeFact = z.object({ type: z.literal('registration.notified'), data: noticeSchema });

export const queuedChangeFact = z.object({
  type: z.literal('registration.cancellation-requested'),
  data: z.object({ confirmationNumber: z.string(), offering: z.string() }),
});

export type BookingFact = z.infer<typeof moveFact | typeof noticeFact | typeof queuedChangeFact>;
