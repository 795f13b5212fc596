import { NotYet } from '../platform/queues/failures.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { originOf } from '../platform/queues/origin.ts';
import type { Store } from '../platform/store/table.ts';
import { decideBacklog } from './backlog.ts';
import type { Nudge } from './messages.ts';

/** Decides an offering's pending requests until none is left. The message stays on the queue until then. */
export async function decideRequests(
  store: Store,
  nudge: Nudge,
  delivery: Pick<Delivery, 'sentAt' | 'hasTime'>,
): Promise<void> {
  const origin = originOf(nudge, delivery, 'system');
  while (delivery.hasTime()) {
    if (!(await decideBacklog(store, nudge.data.offering, origin))) return;
  }
  throw new NotYet('The backlog outlasts this invocation', 0);
}
