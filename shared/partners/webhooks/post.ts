import { Webhook } from 'standardwebhooks';
import type { Instant } from '../../platform/values/fields.ts';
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

/** Only the error's code is kept: its message can quote the address, and that can hold a token. */
function whyUnreachable(error: unknown, timeoutSeconds: number): string {
  if (error instanceof Error && error.name === 'TimeoutError') return `It did not answer in ${timeoutSeconds} seconds.`;
  const cause = error instanceof Error ? error.cause : undefined;
  return cause instanceof Error && 'code' in cause
    ? `It could not be reached: ${cause.code}.`
    : 'It could not be reached.';
}

/** Posts one signed event. Returns why the endpoint did not take it, or undefined if it did. */
export async function post(
  endpoint: Endpoint,
  { id, body }: { id: string; body: string },
  now: Instant,
  timeoutSeconds = TIMEOUT_SECONDS,
): Promise<string | undefined> {
  const headers = headersFor(endpoint, id, body, now);
  try {
    const signal = AbortSignal.timeout(timeoutSeconds * 1000);
    const response = await fetch(endpoint.url, { method: 'POST', headers, body, redirect: 'manual', signal });
    // The status is the whole answer. A body could be endless, or quote a student.
    response.body?.cancel().catch(() => undefined);
    if (response.ok) return undefined;
    return `It answered ${response.status}${response.status < 400 ? ', and redirects are not followed' : ''}.`;
  } catch (error) {
    return whyUnreachable(error, timeoutSeconds);
  }
}
