/** Reads a partner's queue on its behalf. Each partner has its own queue and pollers, so none waits for another. */

import * as z from 'zod';
import { describeError, log } from '../../platform/monitoring/log.ts';
import { NotYet } from '../../platform/queues/failures.ts';
import { json } from '../../platform/queues/listener.ts';
import { PATIENT } from '../../platform/queues/retry-policy.ts';
import { put, type Store } from '../../platform/store/table.ts';
import { plusSeconds } from '../../platform/values/fields.ts';
import type { Reach } from './post.ts';
import { post } from './post.ts';
import { attempts, endpointKey, endpoints } from './webhook-rows.ts';

const labelSchema = z.object({
  id: z.string().regex(/^[\w-]{1,200}$/, 'Must be letters, digits, "_" or "-", because it becomes the webhook-id'),
  correlationid: z.string().optional(),
});
type Event = z.infer<typeof labelSchema> & { body: string };

/** The body is passed on byte for byte. */
export function readEvent(body: string): Event {
  return { ...json(labelSchema)(body), body };
}

export async function deliver({ table, now }: Store, reach: Reach, partner: string, event: Event): Promise<void> {
  const endpoint = (await table.get(endpoints, endpointKey(partner)))?.value;
  if (!endpoint) throw new NotYet(`Staff have not set a webhook address for ${partner}.`);

  const failure = await post(reach, endpoint, event, now());
  // Failing here would deliver the event again, only for the sake of a status line.
  await table
    .commit([put(attempts, { partner, at: now(), failure }, 'any')])
    .catch((error: unknown) => log.warn('Could not note a delivery', { partner, cause: describeError(error) }));
  if (failure === undefined) return;

  const reason = `The webhook of ${partner} did not take the event. ${failure}`;
  // A new address gets the whole time of retries, however long the event has waited for it.
  throw now() < plusSeconds(endpoint.urlSetAt, PATIENT.patienceSeconds) ? new NotYet(reason) : new Error(reason);
}
