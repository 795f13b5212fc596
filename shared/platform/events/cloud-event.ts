import * as z from 'zod';

const EVENT_SOURCE = '/course-manager';

const envelopeSchema = z.object({
  specversion: z.literal('1.0'),
  id: z.string().min(1).max(200),
  source: z.string().min(1),
  subject: z.string().optional(),
  time: z.string().optional(),
  datacontenttype: z.string().optional(),
  correlationid: z.string().max(200).optional(),
});
type Envelope = z.infer<typeof envelopeSchema>;

export type CloudEvent<Type extends string = string, Data = unknown> = Envelope & { type: Type; data: Data };

/** The schema of a CloudEvent 1.0 in JSON, with the given type or types. */
export function cloudEventSchema<const Type extends string, Data extends z.ZodType>(
  type: Type | readonly Type[],
  data: Data,
): z.ZodObject<typeof envelopeSchema.shape & { type: z.ZodLiteral<Type>; data: Data }> {
  return z.object({ ...envelopeSchema.shape, type: z.literal(typeof type === 'string' ? [type] : type), data });
}

export function cloudEvent<const Type extends string, Data>(
  about: { id: string; subject: string; time: string; correlationId: string },
  type: Type,
  data: Data,
): CloudEvent<Type, Data> {
  const { id, subject, time, correlationId: correlationid } = about;
  return {
    specversion: '1.0',
    id,
    source: EVENT_SOURCE,
    type,
    subject,
    time,
    datacontenttype: 'application/json',
    correlationid,
    data,
  };
}
