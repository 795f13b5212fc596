import { personAt } from '../booking/registration-rows.ts';
import { courseKey } from '../catalog/catalog-rows.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Store } from '../platform/store/table.ts';
import { nextBookable } from './bookable.ts';
import { waitingFor } from './interest-rows.ts';
import { recordAbout } from './interests.ts';
import { EVENT_DAYS } from './messages.ts';

export const PEOPLE_A_STEP = 50;

/**
 * One step through those who wait for a course. One transaction orders their mails and the next step, so a crash loses
 * neither. The round ends when no seat is left, and those whom it has not reached wait on.
 */
export async function advanceRound(
  store: Store,
  { course, from }: { course: string; from?: string },
  origin: Origin,
): Promise<void> {
  const now = store.now();
  const range = { ...waitingFor(course, now, from), limit: PEOPLE_A_STEP + 1 };
  const { items } = await store.table.queryIndex('list', range);
  if (items.length === 0 || !(await nextBookable(store, course))) return;
  const writes = items
    .slice(0, PEOPLE_A_STEP)
    .map(({ key }) => recordAbout({ type: 'interest.due', data: { course, person: personAt(key) } }, origin, now));
  const next = items[PEOPLE_A_STEP];
  if (next) {
    const fact = { type: 'interest.round', data: { course, from: next.sortKey } };
    writes.push(record({ beside: courseKey(course), subject: course, fact, keepDays: EVENT_DAYS }, origin, now));
  }
  await untilCommitted(() => store.table.commit(writes));
}
