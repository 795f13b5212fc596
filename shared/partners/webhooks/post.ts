import { once } from 'node:events';
import { request } from 'node:http';
import { isIP } from 'node:net';
import { Webhook } from 'standardwebhooks';
import type { Instant } from '../../platform/values/fields.ts';
import { hostOf, isPublicAddress } from './hosts.ts';
import type { Network } from './network.ts';
import { type Endpoint, oldSecretsAt } from './webhook-endpoint.ts';

const TIMEOUT_SECONDS = 10;

function headersFor(endpoint: Endpoint, id: string, body: string, now: Instant): Record<string, string> {
  const secrets = [endpoint, ...oldSecretsAt(endpoint, now)].map(({ secret }) => secret);
  return {
    'content-type': 'application/cloudevents+json; charset=utf-8',
    'user-agent': 'course-manager',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(Date.parse(now) / 1000)),
    'webhook-signature': secrets.map((secret) => new Webhook(secret).sign(id, new Date(now), body)).join(' '),
  };
}

/** The way out, and the hosts that may be reached although they are not public. */
export interface Reach {
  network: Network;
  allowedHosts: string[];
}

/** Undefined if any of them is forbidden. */
export async function addressesOf(host: string, { network, allowedHosts }: Reach): Promise<string[] | undefined> {
  const addresses = isIP(host) ? [host] : await network.resolve(host);
  return allowedHosts.includes(host) || addresses.every(isPublicAddress) ? addresses : undefined;
}

async function send(
  url: URL,
  { headers, body }: { headers: Record<string, string>; body: string },
  reach: Reach,
  signal: AbortSignal,
): Promise<string | undefined> {
  const host = hostOf(url);
  const addresses = await addressesOf(host, reach);
  if (!addresses) return 'Its host has a private or local address, and is not under webhookHosts in the settings.';
  signal.throwIfAborted();

  const secure = url.protocol === 'https:';
  const peer = { host, addresses, secure, port: Number(url.port || (secure ? 443 : 80)) };
  const status = await new Promise<number>((resolve, reject) => {
    const options = {
      method: 'POST',
      path: url.pathname + url.search,
      headers: { ...headers, host: url.host },
      signal,
    };
    request({ ...options, createConnection: () => reach.network.connect(peer) }, (response) => {
      resolve(response.statusCode ?? 0);
      // The status is the whole answer. A body could be endless, or quote a student.
      response.destroy();
    })
      .on('error', reject)
      .end(body);
  });
  if (status >= 200 && status < 300) return undefined;
  return `It answered ${status}${status < 400 ? ', and redirects are not followed' : ''}.`;
}

/** Posts one signed event. Returns why the endpoint did not take it, or undefined if it did. */
export async function post(
  reach: Reach,
  endpoint: Endpoint,
  { id, body }: { id: string; body: string },
  now: Instant,
  timeoutSeconds = TIMEOUT_SECONDS,
): Promise<string | undefined> {
  const headers = headersFor(endpoint, id, body, now);
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  // A look-up cannot be aborted, so the time limit runs beside it.
  const tooLate = once(signal, 'abort').then(() => `It did not answer in ${timeoutSeconds} seconds.`);
  const sent = send(new URL(endpoint.url), { headers, body }, reach, signal).catch((error: unknown) => {
    if (signal.aborted) return tooLate;
    // Only the error's code is kept: its message can quote the address, and that can hold a token.
    return `It could not be reached${error instanceof Error && 'code' in error ? `: ${error.code}` : ''}.`;
  });
  return Promise.race([sent, tooLate]);
}
