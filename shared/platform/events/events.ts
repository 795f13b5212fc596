/** Event rows: committed with the change they describe, they are both the outbox and the audit trail. */
import * as z from 'zod';
import { replyAddressSchema } from '../values/reply-address.ts';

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

/** What happened. Each feature has a schema for its own facts. */
export interface Fact {
  type: string;
  data: object;
}

const stampSchema = originSchema.extend({ id: z.string(), subject: z.string(), time: z.string() });

/** An event row as far as it can be read without knowing its feature. */
export const eventSchema = z.looseObject({
  ...stampSchema.shape,
  type: z.string(),
  data: z.record(z.string(), z.unknown()),
});
export type RecordedEvent<Known extends Fact = Fact> = z.infer<typeof stampSchema> & Known;

export type FactSchema<Known extends Fact> = z.ZodType<Known> & { shape: { type: z.ZodType } };

/** The event as one of these facts, or undefined if its type is another. Throws if it does not fit its type. */
export function factIn<Known extends Fact>(
  schema: FactSchema<Known>,
  event: RecordedEvent,
): RecordedEvent<Known> | undefined {
  return schema.shape.type.safeParse(event.type).success ? { ...event, ...schema.parse(event) } : undefined;
}
