import { once } from 'node:events';
import { invalidFields } from '../../platform/values/refusal.ts';
import { hostOf } from './hosts.ts';
import { addressesOf, type Reach } from './post.ts';

const LOOKUP_SECONDS = 3;

/** A name that does not resolve passes: the partner may not have published it yet, and each delivery checks again. */
export async function checkResolvedHost(url: string, reach: Reach, seconds = LOOKUP_SECONDS): Promise<void> {
  const host = hostOf(new URL(url));
  if (reach.allowedHosts.includes(host)) return;
  const tooLate = once(AbortSignal.timeout(seconds * 1000), 'abort').then(() => []);
  if (await Promise.race([addressesOf(host, reach).catch(() => []), tooLate])) return;
  const message =
    'Must be a public host, or one listed under webhookHosts in the settings. This name has a private or local address';
  throw invalidFields([{ field: 'url', message }]);
}
