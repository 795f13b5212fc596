import { OFFERINGS_DUE } from '../catalog/catalog-rows.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Queues } from '../platform/queues/queues.ts';
import type { Store } from '../platform/store/table.ts';
import { MINUTE, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import type { Nudge } from './messages.ts';
import { WAITLIST } from './queues.ts';

export interface Clockwork {
  store: Store;
  queues: Pick<Queues, 'send'>;
  pause(milliseconds: number): Promise<void>;
}

/** Ticks come about a minute apart. Looking a little further ahead leaves no gap between two of them. */
const LOOK_AHEAD_SECONDS = MINUTE + 10;
/** The listener's clock may be a little behind ours, and would then find nothing due. */
const MARGIN_MS = 250;
const MAX_PER_TICK = 1000;

/**
 * Nudges the wait-list listener at the moment an offering falls due. FIFO queues cannot delay a message, so the
 * function waits instead. An offering stays in the index until the listener has acted, so a lost nudge is sent again.
 */
export async function tick({ store, queues, pause }: Clockwork): Promise<number> {
  const until = plusSeconds(store.now(), LOOK_AHEAD_SECONDS);
  const { items } = await store.table.queryIndex('due', {
    pk: OFFERINGS_DUE,
    between: ['0', until],
    limit: MAX_PER_TICK,
  });
  const sending: Promise<void>[] = [];
  for (const { sortKey } of items) {
    const [time = '', offering = ''] = sortKey.split('#');
    const id = newId(time);
    const nudge: Nudge = cloudEvent({ id, subject: offering, time, correlationId: id }, 'offering.due', { offering });
    const wait = Math.max(0, Date.parse(time) + MARGIN_MS - Date.parse(store.now()));
    sending.push(pause(wait).then(() => queues.send(WAITLIST, [{ body: JSON.stringify(nudge), group: offering }])));
  }
  for (const outcome of await Promise.allSettled(sending)) if (outcome.status === 'rejected') throw outcome.reason;
  return items.length;
}
