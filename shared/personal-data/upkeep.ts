import type { Origin } from '../platform/events/events.ts';
import { measure } from '../platform/monitoring/metrics.ts';
import { filedFor } from '../platform/queues/dead-letters.ts';
import { type Expiry, expire } from './expire.ts';
import { type DeadLetterDesk, fileAllDeadLetters } from './holdings.ts';

/** Files dead letters before SQS drops them unseen, and erases what has expired. */
export async function upkeep(desk: DeadLetterDesk & Expiry, origin: Origin, hasTime: () => boolean): Promise<void> {
  await fileAllDeadLetters(desk, hasTime);
  // Filing empties the queues that the dead-letter alarms watch, so another alarm goes by this figure.
  const counts = await Promise.all(desk.allQueues.map(({ name }) => desk.store.table.count(filedFor(name))));
  measure(
    'FiledDeadLetters',
    counts.reduce((total, count) => total + count, 0),
  );
  await expire(desk, origin, hasTime);
}
