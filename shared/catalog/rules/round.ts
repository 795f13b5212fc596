/** A round takes one task through a whole roster, a few students a transaction, and survives a crash between them. */
import * as z from 'zod';
import type { Registration, Status } from '../../booking/rules/registration.ts';
import { type Instant, lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';
import { type Offering, scheduleSchema } from './offering.ts';

export const announcementSchema = z.strictObject({
  audience: z.enum(['confirmed', 'waiting', 'all']),
  subject: lineSchema(200),
  body: paragraphsSchema(5000).min(1, 'Must not be empty'),
});
export type Announcement = z.infer<typeof announcementSchema>;

const taskSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('call-off'), reason: z.string().optional() }),
  z.object({ kind: z.literal('complete') }),
  z.object({ kind: z.literal('remind') }),
  z.object({ kind: z.literal('tell-change'), before: scheduleSchema, after: scheduleSchema }),
  z.object({ kind: z.literal('announce'), ...announcementSchema.shape }),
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
});
export type Round = z.infer<typeof roundSchema>;

const AUDIENCES: Record<Announcement['audience'], Status[]> = {
  confirmed: ['confirmed', 'completed'],
  waiting: ['waitlisted', 'offered'],
  all: ['confirmed', 'completed', 'waitlisted', 'offered'],
};

function wasConfirmedAt({ status, confirmedAt }: Registration, moment: Instant): boolean {
  return status === 'confirmed' && confirmedAt !== undefined && confirmedAt <= moment;
}

export function concerns({ task, startedAt }: Round, offering: Offering, registration: Registration): boolean {
  switch (task.kind) {
    case 'call-off':
      return registration.status !== 'completed';
    case 'complete':
    case 'remind':
      return offering.status === 'scheduled' && wasConfirmedAt(registration, startedAt);
    case 'tell-change':
      return AUDIENCES.all.includes(registration.status);
    case 'announce':
      return AUDIENCES[task.audience].includes(registration.status);
  }
}
