import { getOffering } from '../catalog/catalog-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Store } from '../platform/store/table.ts';
import { backlogOf, follow } from './registration-rows.ts';
import { decide } from './rules/seating.ts';
import { Sitting } from './sitting.ts';

/** Deciding a pending request takes four writes, so this many fit one transaction with the offering and its event. */
const REQUESTS_PER_SITTING = 24;

/** Decides the oldest pending requests of an offering in one transaction. Returns whether more are waiting. */
export function decideBacklog(store: Store, offering: string, origin: Origin): Promise<boolean> {
  return untilCommitted(async () => {
    const { items, next } = await follow(store.table, { ...backlogOf(offering), limit: REQUESTS_PER_SITTING });
    const pending = items.filter(({ value }) => value.status === 'pending');
    if (pending.length === 0) return next !== null;

    // Read last, to keep short the time in which a cancellation can spoil the whole batch.
    const sitting = new Sitting(store, await getOffering(store.table, offering), origin);
    for (const row of pending) {
      const { correlationId, requestedAt } = row.value;
      const move = decide(sitting.offering, row.value, sitting.now);
      sitting.apply(row, move, { origin: { actor: origin.actor, correlationId, requestedAt } });
    }
    await sitting.commit();
    return next !== null;
  });
}
