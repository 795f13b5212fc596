import type * as z from 'zod';

/** A field of an edit, which a program that does not know it cannot wipe. */
export function keptUnlessSent<Schema extends z.ZodType>(schema: Schema): z.ZodOptional<z.ZodNullable<Schema>> {
  return schema.nullish().describe(`${schema.description ?? ''} If absent it stays as it is; null clears it.`.trim());
}

export function afterEdit<Value>(before: Value | undefined, sent: Value | null | undefined): Value | undefined {
  return sent === null ? undefined : (sent ?? before);
}
