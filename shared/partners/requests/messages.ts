/** What a partner puts on its request queue. */
import * as z from 'zod';
import { circumstancesSchema, confirmationNumberSchema, studentSchema } from '../../booking/rules/registration.ts';
import { cloudEventSchema } from '../../platform/events/cloud-event.ts';
import { codeSchema, requestIdSchema } from '../../platform/values/fields.ts';

function requestSchema<const Type extends string, Data extends z.ZodObject>(type: Type, data: Data) {
  return cloudEventSchema(type, data).extend({
    id: requestIdSchema.describe('Yours, and different for each request. It comes back as `correlationid`.'),
    replyto: z.string().optional().describe('One of your own queues, by name or URL, for the replies to go to.'),
  });
}

const byNumber = z.object({ confirmationNumber: confirmationNumberSchema });

export const bookingSchema = requestSchema(
  'registration.requested',
  z.object({ offering: codeSchema, ...studentSchema.shape, language: circumstancesSchema.shape.language }),
);
export const cancellationSchema = requestSchema('registration.cancellation-requested', byNumber);
export const acceptanceSchema = requestSchema('registration.acceptance-requested', byNumber);
export const snapshotRequestSchema = requestSchema('catalog.snapshot-requested', z.object({})).partial({ data: true });

export const partnerRequestSchema = z.discriminatedUnion('type', [
  bookingSchema,
  cancellationSchema,
  acceptanceSchema,
  snapshotRequestSchema,
]);
export type PartnerRequest = z.infer<typeof partnerRequestSchema>;
