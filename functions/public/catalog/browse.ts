import { offeringKey, offerings, runs, runsEndingAfter } from '../../../shared/catalog/catalog-rows.ts';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import { isComing, listingOf } from '../../../shared/catalog/rules/listing.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { getAll, type Page, type Store } from '../../../shared/platform/store/table.ts';

const RUNS_PER_PAGE = 200;

function isListed(offering: Offering, now: string): boolean {
  const listing = listingOf(offering);
  return listing !== null && isComing(listing, now);
}

/**
 * A course's public offerings that have not started, or that take latecomers, in order of their start. It reads on past
 * those that are not listed, so that neither a short page nor its cursor gives a draft away.
 */
export async function datesOf(
  { table, now }: Store,
  course: Course,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<Page<Offering>> {
  const range = { ...runsEndingAfter(course.code, now()), cursor };
  const read = await table.query(runs, { ...range, limit: RUNS_PER_PAGE });
  const codes = read.items.map(({ value }) => value.offering);
  const listed: Offering[] = [];
  for (let at = 0, batch = limit + 1; at < codes.length && listed.length <= limit; at += batch, batch *= 2) {
    const rows = await getAll(table, offerings, codes.slice(at, at + batch).map(offeringKey));
    listed.push(...rows.map(({ value }) => value).filter((offering) => isListed(offering, now())));
  }
  const items = listed.sort((a, b) => codes.indexOf(a.code) - codes.indexOf(b.code)).slice(0, limit);
  const shown = codes.indexOf(items.at(-1)?.code ?? '') + 1;
  const { next } = listed.length > limit ? await table.query(runs, { ...range, limit: shown }) : read;
  return { items: items.sort((a, b) => a.details.startsAt.localeCompare(b.details.startsAt)), next };
}
