/** The catalog's events in one list, from which a warm function learns in one call which rows to read again. */
import { type Entry, record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { IndexEntry, Table, Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { idPrefix } from '../platform/values/ids.ts';

const CHANGES = 'CATALOG-CHANGES';

/** As `record`. That an offering is due changes nothing in the catalog. */
export function recordInCatalog(entry: Entry, origin: Origin, now: Instant): Write {
  const write = record(entry, origin, now);
  if (write.action !== 'put' || entry.fact.type === 'offering.due') return write;
  const { indexes } = write.placement;
  const owner = indexes?.list && { pk: CHANGES, sk: indexes.list.sk };
  return { ...write, placement: { ...write.placement, indexes: { ...indexes, owner } } };
}

/** Each entry is in the partition of the course or offering that changed. */
export async function changesSince(table: Table, moment: Instant): Promise<IndexEntry[]> {
  return (await table.queryIndex('owner', { pk: CHANGES, between: [idPrefix(moment), '9'] })).items;
}
