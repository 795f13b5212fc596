import * as z from 'zod';
import { applicantSchema, contactSchema, MAX_GROUP } from './registration.ts';

export const groupBookingSchema = z.strictObject({
  contact: contactSchema.describe('Who books. They get one mail about everyone.'),
  students: z
    .array(applicantSchema)
    .min(1)
    .max(MAX_GROUP)
    .describe('One with an address of their own gets their own mail and link too.'),
  split: z.boolean().optional().describe('Those for whom there is no seat join the wait list.'),
});

export type GroupBooking = z.infer<typeof groupBookingSchema>;
