import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store } from '../platform/store/table.ts';
import { crowded, oldestPending } from './lanes.ts';
import { getGroup, getRegistrations } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';
import { decideTogether } from './rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from './sitting.ts';

/** Deciding a request takes four writes, or five with a hold, so this many fit one transaction with the offering. */
const REQUESTS_PER_SITTING = 24;
/** A backlog that fills one reading is a crowd. */
const REQUESTS_PER_READING = 4 * REQUESTS_PER_SITTING;

const isPending = ({ value }: Row<Registration>): boolean => value.status === 'pending';

/** Decides as many from the front as fit one transaction, and returns those. */
async function decideFirst(
  store: Store,
  offering: string,
  pending: Row<Registration>[],
  isCrowd: boolean,
  origin: Origin,
): Promise<Row<Registration>[]> {
  // A group has a transaction to itself.
  const [first] = pending;
  const firstGroup = pending.findIndex(({ value }) => value.group);
  const turns = first?.value.group
    ? [(await getGroup(store.table, first)).filter(isPending)]
    : pending.slice(0, firstGroup < 0 ? undefined : firstGroup).map((row) => [row]);

  // Read last, to keep short the time in which a cancellation can spoil the whole batch.
  const sitting = await Sitting.open(store, offering, origin);
  if (isCrowd) sitting.offering = crowded(sitting.offering, sitting.now);
  const mayHold = sitting.offering.details.verifyMinutes !== undefined || pending.some(({ value }) => value.charge);
  const taken = turns.slice(0, mayHold ? STUDENTS_PER_SITTING : REQUESTS_PER_SITTING);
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
  return [...pending.slice(0, 1), ...taken.flat()];
}

/** Decides the oldest pending requests of an offering. Returns whether more are waiting. */
export function decideBacklog(store: Store, offering: string, origin: Origin): Promise<boolean> {
  return untilCommitted(async () => {
    const { numbers, more } = await oldestPending(store, offering, REQUESTS_PER_READING);
    let pending = (await getRegistrations(store.table, numbers)).filter(isPending);
    while (pending.length > 0) {
      const decided = await decideFirst(store, offering, pending, numbers.length === REQUESTS_PER_READING, origin);
      pending = pending.filter(({ key }) => !decided.some((row) => row.key.pk === key.pk));
    }
    return more;
  });
}
