/** A stream moves on only when a whole batch is done, so what one destination does not take waits on a queue instead. */
import * as z from 'zod';
import { CATALOG_TOPIC, queueNameSchema, RELAY_RETRIES } from '../platform/deployment/names.ts';
import type { Dispatch } from '../platform/events/destination.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import { json, listener, type SqsHandler } from '../platform/queues/listener.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { INSISTENT } from '../platform/queues/retry-policy.ts';
import { destinationOf, type Outlets, type Send, sendTogether } from './dispatch.ts';

const dispatchSchema: z.ZodType<Dispatch> = z.union([
  z.object({
    queue: queueNameSchema,
    message: z.object({
      body: z.string(),
      attributes: z.record(z.string(), z.string()).optional(),
      group: z.string().optional(),
      delaySeconds: z.number().optional(),
    }),
  }),
  z.object({
    topic: z.literal(CATALOG_TOPIC),
    message: z.object({ body: z.string(), attributes: z.record(z.string(), z.array(z.string())) }),
  }),
]);

/** A destination that hangs takes half a minute to fail. Each batch would pay that again if it were asked each time. */
const LEFT_ALONE_MS = 60_000;

/** Throws only if the messages are refused for good, or cannot be postponed either. */
export function sendOrPostpone(outlets: Outlets): Send {
  const downUntil = new Map<string, number>();
  return async (dispatches) => {
    const [destination = ''] = dispatches.map(destinationOf);
    if (Date.now() >= (downUntil.get(destination) ?? 0)) {
      try {
        return await sendTogether(outlets, dispatches);
      } catch (error) {
        if (error instanceof Undeliverable) throw error;
        downUntil.set(destination, Date.now() + LEFT_ALONE_MS);
        log.warn('A destination is down', { destination, cause: describeError(error) });
      }
    }
    await outlets.queues.send(
      RELAY_RETRIES,
      dispatches.map((postponed) => ({ body: JSON.stringify(postponed) })),
    );
  };
}

export function sendPostponed(outlets: Outlets & { queues: Queues }): SqsHandler {
  return listener({
    queues: outlets.queues,
    retry: INSISTENT,
    read: json<Dispatch>(dispatchSchema),
    handle: (postponed) => sendTogether(outlets, [postponed]),
  });
}
