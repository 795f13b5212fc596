import type { Archive } from '../booking/personal-data.ts';
import { everRegisteredFor, registrations, writeRegistration } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { cancel } from '../booking/rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from '../booking/sitting.ts';
import { ALL_OFFERINGS, offerings } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { ALL_SUPPRESSIONS, suppressions } from '../mail/suppression-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { NotYet } from '../platform/queues/failures.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Table } from '../platform/store/table.ts';
import { getAll, type Key, listByIndex, remove, type Store } from '../platform/store/table.ts';
import { DAY, type Instant, plusSeconds } from '../platform/values/fields.ts';
import { keepFigures } from '../reports/tally.ts';
import { purgeRegistration } from './purge.ts';

export interface Expiry extends Archive {
  keepDays: number;
}

const OFFERINGS_AT_ONCE = 25;
/** Time for someone to notice a mistyped date. */
const DAYS_AFTER_AN_EDIT = 30;

function isDue({ details, editedAt }: Offering, endedBy: Instant, now: Instant): boolean {
  return (
    details.endsAt <= endedBy && (editedAt === undefined || plusSeconds(editedAt, DAYS_AFTER_AN_EDIT * DAY) <= now)
  );
}

/**
 * Ends some registrations, so that the counts go down with them, and returns them. No event is recorded: a
 * partner should not hear of a cancellation years after the course. Returns none if the offering has been moved.
 */
function end(store: Store, offering: string, keys: Key[], endedBy: Instant, origin: Origin): Promise<Registration[]> {
  return untilCommitted(async () => {
    const sitting = await Sitting.open(store, offering, origin);
    if (!isDue(sitting.offering, endedBy, sitting.now)) return [];
    // A mistyped year can put an offering in the past, but cannot make its registrations old.
    const rows = (await getAll(store.table, registrations, keys)).filter(({ value }) => value.requestedAt <= endedBy);
    for (const row of rows) {
      const move = cancel(sitting.offering, row.value, { byStaff: true, code: 'erased' }, sitting.now);
      if (!move) continue;
      sitting.offering = move.offering;
      sitting.add(...writeRegistration(row, move.registration));
    }
    await sitting.commit();
    return rows.map(({ value }) => value);
  });
}

/** A stopped address is kept while it has registrations, so that their mail stays stopped. */
async function forgetSuppressions(table: Table, before: Instant, hasTime: () => boolean): Promise<void> {
  const { items } = await listByIndex(table, suppressions, 'list', { pk: ALL_SUPPRESSIONS, between: ['0', before] });
  for (const row of items) {
    if (!hasTime()) throw new NotYet('More has expired than one call can erase', 1);
    if (row.value.at > before || (await table.count({ pk: row.key.pk }, 'owner')) > 0) continue;
    await table.commit([remove(row.key, row)]);
  }
}

/**
 * Erases the registrations of every offering that ended long enough ago. It goes by the dates as they are today, and
 * keeps no timer that a change of date or of the setting would have to move.
 */
export async function expire(
  { store, files, keepDays }: Expiry,
  origin: Origin,
  hasTime: () => boolean,
): Promise<void> {
  const { table } = store;
  const endedBy = plusSeconds(store.now(), -keepDays * DAY);

  async function clear(offering: string): Promise<void> {
    await keepFigures(store, offering, hasTime);
    let cursor: string | undefined;
    do {
      if (!hasTime()) throw new NotYet('More has expired than one call can erase', 1);
      const range = { pk: everRegisteredFor(offering), limit: STUDENTS_PER_SITTING, cursor };
      const { items, next } = await table.queryIndex('list', range);
      if (items.length === 0) return;
      const keys = items.map(({ key }) => key);
      const ended = await end(store, offering, keys, endedBy, origin);
      await Promise.all(ended.map((registration) => purgeRegistration({ store, files }, registration)));
      cursor = next ?? undefined;
    } while (cursor !== undefined);
  }

  let cursor: string | undefined;
  do {
    // The index is by start, and whatever has ended has started.
    const { items, next } = await listByIndex(table, offerings, 'list', {
      pk: ALL_OFFERINGS,
      between: ['0', endedBy],
      limit: OFFERINGS_AT_ONCE,
      cursor,
    });
    const ended = items.filter(({ value }) => isDue(value, endedBy, store.now())).map(({ value }) => value.code);
    const held = await Promise.all(ended.map((code) => table.count({ pk: everRegisteredFor(code) }, 'list')));
    for (const [at, code] of ended.entries()) if (held[at]) await clear(code);
    cursor = next ?? undefined;
  } while (cursor !== undefined);
  await forgetSuppressions(table, endedBy, hasTime);
}
