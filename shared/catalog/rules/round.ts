/** A round takes one task through a whole roster, a few students a transaction, and survives a crash between them. */
import * as z from 'zod';
import { lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';
import { scheduleSchema } from './offering-details.ts';

export const announcementSchema = z.strictObject({
  audience: z.enum(['confirmed', 'waiting', 'all']),
  subject: lineSchema(200),
  body: paragraphsSchema(5000).min(1, 'Must not be empty'),
});
export type Announcement = z.infer<typeof announcementSchema>;

const taskSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('call-off'), reason: z.string().optional() }),
  z.object({ kind: z.literal('complete'), attended: z.int().optional() }),
  z.object({ kind: z.literal('remind') }),
  z.object({ kind: z.literal('tell-change'), before: scheduleSchema, after: scheduleSchema }),
  z.object({ kind: z.literal('tell-joining') }),
  z.object({
    kind: z.literal('announce'),
    ...announcementSchema.shape,
    calledOff: z.boolean().optional(),
    invitation: z.string().optional(),
  }),
]);
export type Task = z.infer<typeof taskSchema>;

export const roundSchema = z.object({
  id: z.string(),
  offering: z.string(),
  task: taskSchema,
  startedAt: z.string(),
  actor: z.string(),
  correlationId: z.string(),
  /** The tickets still to visit. Whoever registers after the round began is not part of it. */
  fromTicket: z.int(),
  toTicket: z.int(),
  /** In place of the tickets, for the list of an offering that was called off. */
  cursor: z.string().optional(),
  /** The last booker that was told, by digest, so that a group's contact gets one mail. */
  lastTold: z.string().optional(),
});
export type Round = z.infer<typeof roundSchema>;
