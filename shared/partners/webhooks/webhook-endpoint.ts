/** A webhook's address and secrets, and the rules for changing them. */

import * as z from 'zod';
import { HOUR, type Instant, plusSeconds } from '../../platform/values/fields.ts';
import { invalidFields } from '../../platform/values/refusal.ts';
import { hostOf, looksPublic } from './hosts.ts';

/** Each adds a signature to every delivery, and receivers limit the size of a header. */
const MAX_OLD_SECRETS = 4;

export const endpointSchema = z.object({
  partner: z.string(),
  url: z.string(),
  urlSetAt: z.iso.datetime(),
  secret: z.string(),
  secretCreatedAt: z.iso.datetime(),
  /** Newest first. */
  oldSecrets: z.array(z.object({ secret: z.string(), until: z.iso.datetime() })),
});
export type Endpoint = z.infer<typeof endpointSchema>;

/** A webhook must be as secure as the service itself, and only the local stack is served over plain HTTP. */
export function checkWebhookUrl(url: string, publicUrl: string, allowedHosts: string[]): string {
  const { protocol, username, password, href } = new URL(url);
  const host = hostOf(new URL(url));
  const refuse = (message: string): never => {
    throw invalidFields([{ field: 'url', message }]);
  };
  if (protocol !== 'https:' && !(protocol === 'http:' && publicUrl.startsWith('http:')))
    refuse('Must be an https address');
  if (username || password) refuse('Must not hold a user name or password. The signature shows who is calling');
  if (!looksPublic(host) && !allowedHosts.includes(host))
    refuse('Must be a public host, or one listed under webhookHosts in the settings. This one is private or local');
  return href;
}

export function oldSecretsAt({ oldSecrets }: Endpoint, now: Instant): Endpoint['oldSecrets'] {
  return oldSecrets.filter(({ until }) => now < until);
}

/** No earlier secret outlasts the overlap, so an overlap of 0 ends them all. */
export function rotate(endpoint: Endpoint, secret: string, overlapHours: number, now: Instant): Endpoint {
  const end = plusSeconds(now, overlapHours * HOUR);
  const oldSecrets = [{ secret: endpoint.secret, until: end }, ...endpoint.oldSecrets].map((old) =>
    old.until < end ? old : { ...old, until: end },
  );
  const kept = oldSecretsAt({ ...endpoint, oldSecrets }, now).slice(0, MAX_OLD_SECRETS);
  return { ...endpoint, secret, secretCreatedAt: now, oldSecrets: kept };
}
