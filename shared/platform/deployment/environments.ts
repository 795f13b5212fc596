/** A function's environment is one schema: the function parses it, and the stack cannot compile without it. */
import * as z from 'zod';
import type { Provider } from '../mail/provider.ts';
import { parseJson } from '../values/refusal.ts';

export function jsonVariable<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>, string> {
  return z.string().transform((text) => schema.parse(parseJson(text)));
}

export const listenerEnvironment = z.object({
  TABLE_NAME: z.string(),
  /** A queue's URL up to its short name. */
  QUEUE_URL_PREFIX: z.string(),
});

export const webhookHostsEnvironment = z.object({
  /** In lower case, and an IPv6 address without brackets. */
  WEBHOOK_HOSTS: jsonVariable(z.array(z.string())),
});

export const providerEnvironment = z.object({
  ORGANISATION: z.string(),
  /** Without a closing slash. */
  PUBLIC_URL: z.string(),
  SENDER: jsonVariable(z.object({ address: z.string(), name: z.string().optional(), replyTo: z.string().optional() })),
});

export function providerIn(env: z.output<typeof providerEnvironment>): Provider {
  return { organisation: env.ORGANISATION, publicUrl: env.PUBLIC_URL, sender: env.SENDER };
}
