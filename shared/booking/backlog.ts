import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store } from '../platform/store/table.ts';
import { backlogOf, follow, getGroup } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';
import { decideTogether } from './rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from './sitting.ts';

/** Deciding a request takes four writes, or five with a hold, so this many fit one transaction with the offering. */
const REQUESTS_PER_SITTING = 24;

/** Decides the oldest pending requests of an offering in one transaction. Returns whether more are waiting. */
export function decideBacklog(store: Store, offering: string, origin: Origin): Promise<boolean> {
  return untilCommitted(async () => {
    const { items, next } = await follow(store.table, { ...backlogOf(offering), limit: REQUESTS_PER_SITTING });
    const isPending = ({ value }: Row<Registration>): boolean => value.status === 'pending';
    const pending = items.filter(isPending);
    const [first] = pending;
    if (!first) return next !== null;
    // A group has a transaction to itself.
    const firstGroup = pending.findIndex(({ value }) => value.group);
    const turns =
      firstGroup === 0
        ? [(await getGroup(store.table, first)).filter(isPending)]
        : pending.slice(0, firstGroup < 0 ? undefined : firstGroup).map((row) => [row]);

    // Read last, to keep short the time in which a cancellation can spoil the whole batch.
    const sitting = await Sitting.open(store, offering, origin);
    const mayHold = sitting.offering.details.verifyMinutes !== undefined || pending.some(({ value }) => value.charge);
    const taken = turns.slice(0, mayHold ? STUDENTS_PER_SITTING : undefined);
    for (const rows of taken) {
      const requests = rows.map(({ value }) => value);
      const { correlationId, requestedAt } = requests[0] ?? origin;
      sitting.applyTogether(rows, decideTogether(sitting.offering, requests, sitting.now), {
        actor: origin.actor,
        correlationId,
        requestedAt,
      });
    }
    await sitting.commit();
    return next !== null || taken.flat().length < pending.length || firstGroup === 0;
  });
}
