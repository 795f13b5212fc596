/**
 * Offerings are indexed by their start. A short one that runs now started lately, so it is found there. A long one is
 * also noted under its end, so that finding it does not take reading everything that started since.
 */
import * as z from 'zod';
import { getAll, type Kind, listByIndex, put, type Table, type Write } from '../platform/store/table.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { chunks } from '../platform/values/chunks.ts';
import { DAY, foldCode, type Instant, plusSeconds } from '../platform/values/fields.ts';
import { ALL_OFFERINGS, offeringKey, offerings } from './catalog-rows.ts';
import type { Offering } from './rules/offering.ts';

const SHORT_SECONDS = 3 * DAY;
const LONG_OFFERINGS = 'LONG-OFFERINGS';
const CATCH_UP_KEY = { pk: LONG_OFFERINGS, sk: 'CATCH-UP' };
const CATCH_UP_SECONDS = 3;

/** Only a pointer: one that an edit has outdated costs a read, and misleads nobody. */
const notes: Kind<{ offering: string; endsAt: Instant }> = {
  schema: z.object({ offering: z.string(), endsAt: z.string() }),
  place: ({ offering, endsAt }) => ({ key: { pk: LONG_OFFERINGS, sk: `${endsAt}#${foldCode(offering)}` } }),
};

const catchUps: Kind<{ next: string | null }> = {
  schema: z.object({ next: z.string().nullable() }),
  place: () => ({ key: CATCH_UP_KEY }),
};

export function noteIfLong({ code, details: { startsAt, endsAt } }: Offering): Write[] {
  return endsAt > plusSeconds(startsAt, SHORT_SECONDS) ? [put(notes, { offering: code, endsAt }, 'any')] : [];
}

/** Release 0.1.0 made no notes. This makes them once, newest first, and goes on next time if it runs out of time. */
async function catchUp(table: Table): Promise<void> {
  const hasTime = timeLimit(CATCH_UP_SECONDS);
  let cursor = (await table.get(catchUps, CATCH_UP_KEY))?.value.next;
  while (cursor !== null && hasTime()) {
    const range = { pk: ALL_OFFERINGS, reverse: true, limit: 200, cursor };
    const { items, next } = await listByIndex(table, offerings, 'list', range);
    const writes = items.flatMap(({ value }) => noteIfLong(value));
    for (const batch of chunks([...writes, put(catchUps, { next }, 'any')], 50)) await table.commit(batch);
    cursor = next;
  }
}

/** Those that start before `moment` and end after it, in order of their start. Drafts and called-off ones too. */
export async function offeringsRunningAt(table: Table, moment: Instant): Promise<Offering[]> {
  await catchUp(table);
  const [lately, long] = await Promise.all([
    table.queryIndex('list', { pk: ALL_OFFERINGS, between: [plusSeconds(moment, -SHORT_SECONDS), moment] }),
    table.query(notes, { pk: LONG_OFFERINGS, between: [moment, '9'] }),
  ]);
  const keys = [...lately.items.map(({ key }) => key), ...long.items.map(({ value }) => offeringKey(value.offering))];
  return (await getAll(table, offerings, [...new Map(keys.map((key) => [key.pk, key])).values()]))
    .map(({ value }) => value)
    .filter(({ details }) => details.startsAt < moment && moment < details.endsAt)
    .sort((one, other) => one.details.startsAt.localeCompare(other.details.startsAt));
}
