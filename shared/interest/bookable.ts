import { offeringKey, offerings, runs, runsEndingAfter } from '../catalog/catalog-rows.ts';
import { hasFreeSeat, listingOf } from '../catalog/rules/listing.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { getAll, type Store } from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import type { Instant } from '../platform/values/fields.ts';

const READ_AT_ONCE = 20;

/** A member of the public would get a seat. */
export function isBookable(offering: Offering, now: Instant): boolean {
  const listing = listingOf(offering);
  return listing !== null && hasFreeSeat(listing, now);
}

/** Of a course's bookable dates, the one that ends first. It reads no index, so it is true as of now. */
export async function nextBookable({ table, now }: Store, course: string): Promise<Offering | undefined> {
  const { items } = await table.query(runs, runsEndingAfter(course, now()));
  const keys = items.map(({ value }) => offeringKey(value.offering));
  for (const some of chunks(keys, READ_AT_ONCE)) {
    const found = (await getAll(table, offerings, some)).find(({ value }) => isBookable(value, now()));
    if (found) return found.value;
  }
  return undefined;
}
