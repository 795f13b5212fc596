/** What the two FIFO queues carry. Both are grouped by offering. */

import * as z from 'zod';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { codeSchema } from '../platform/values/fields.ts';
import { confirmationNumberSchema, statusSchema } from './rules/registration.ts';

/** A nudge only says which offering to look at. Repeated, late or merged with another, it has the same effect. */
export const nudgeSchema = cloudEventSchema(
  [
    'registration.queued',
    'registration.cancelled',
    'registration.moved',
    'offering.changed',
    'offering.cancelled',
    'offering.due',
  ],
  z.object({ offering: codeSchema }),
);
export type Nudge = z.infer<typeof nudgeSchema>;

export const cancellationRequestSchema = cloudEventSchema(
  'registration.cancellation-requested',
  z.object({
    confirmationNumber: confirmationNumberSchema,
    onlyIf: statusSchema.optional().describe('Cancel only while it has this status.'),
  }),
);

const holdAnsweredSchema = cloudEventSchema(
  'registration.hold-answered',
  z.object({ confirmationNumber: confirmationNumberSchema }),
);

export const waitlistMessageSchema = z.discriminatedUnion('type', [
  nudgeSchema,
  cancellationRequestSchema,
  holdAnsweredSchema,
]);
export type WaitlistMessage = z.infer<typeof waitlistMessageSchema>;
