import * as z from 'zod';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';

/** No event or message holds an address. */
export const personalSchema = z.object({ course: z.string(), person: z.string().regex(/^[\da-f]{64}$/) });
export const stepSchema = z.object({ course: z.string(), from: z.string().optional() });

export const personalFact = z.object({
  type: z.enum(['interest.asked', 'interest.verified', 'interest.due']),
  data: personalSchema,
});
export type PersonalFact = z.infer<typeof personalFact>;

export const roundFact = z.object({ type: z.literal('interest.round'), data: stepSchema });

/** Events are only the outbox here. The record of consent is the interest itself. */
export const EVENT_DAYS = 3;

export const interestMessageSchema = z.discriminatedUnion('type', [
  cloudEventSchema('interest.asked', personalSchema),
  cloudEventSchema('interest.due', personalSchema),
  cloudEventSchema('interest.round', stepSchema),
]);
export type InterestMessage = z.infer<typeof interestMessageSchema>;
