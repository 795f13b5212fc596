/**
 * One partition takes 250 pending requests a second, so a crowded offering's backlog spreads over several. At other
 * times it keeps to the first, and a request learns with one query whether anyone is ahead of it.
 */
import { randomInt } from 'node:crypto';
import { getOffering } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { Store, Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { MINUTE, plusSeconds } from '../platform/values/fields.ts';
import { idPrefix } from '../platform/values/ids.ts';
import { backlogOf, pointers } from './registration-rows.ts';

const LANES = [0, 1, 2, 3, 4, 5, 6, 7];
const CROWDED_SECONDS = MINUTE;
/** No function lives longer, so by then whoever chose a lane has written to it or never will. */
const STRAGGLER_SECONDS = 15 * MINUTE;

export function crowded(offering: Offering, now: Instant): Offering {
  return { ...offering, crowdedUntil: plusSeconds(now, CROWDED_SECONDS) };
}

/** For an offering whose lanes were all found empty, after `lookedAt`. */
export function calmed(offering: Offering, lookedAt: Instant): Offering {
  const { crowdedUntil, ...calm } = offering;
  return crowdedUntil !== undefined && lookedAt > plusSeconds(crowdedUntil, STRAGGLER_SECONDS) ? calm : offering;
}

export function laneFor({ crowdedUntil }: Offering, now: Instant): number | undefined {
  return crowdedUntil !== undefined && now < crowdedUntil ? randomInt(LANES.length) : undefined;
}

async function isInUse(table: Table, code: string, lane: number): Promise<boolean> {
  return (await table.query(pointers, { ...backlogOf(code, lane), limit: 1 })).items.length > 0;
}

/** Whether any request is pending. It takes the offering as it is being read, so that both reads share a round. */
export async function hasBacklog(table: Table, code: string, reading: Promise<Offering | undefined>): Promise<boolean> {
  const [inFirst, offering] = await Promise.all([isInUse(table, code, 0), reading]);
  if (inFirst || offering?.crowdedUntil === undefined) return inFirst;
  return (await Promise.all(LANES.slice(1).map((lane) => isInUse(table, code, lane)))).includes(true);
}

/** The numbers of the requests to decide next, in order of arrival, and whether others are behind them. */
export async function oldestPending(
  { table, now }: Store,
  code: string,
  limit: number,
): Promise<{ numbers: string[]; more: boolean }> {
  const read = (lane: number) => table.query(pointers, { ...backlogOf(code, lane), limit });
  const first = await read(0);
  // Read second: if the offering is not crowded now, the first lane was the only one a moment ago.
  const isSpread = (await getOffering(table, code)).value.crowdedUntil !== undefined;
  // Lanes are not read at one instant. A request from after this may be seen although an earlier one was missed.
  const last = isSpread ? `${idPrefix(now())}~` : '~';
  const pages = isSpread ? await Promise.all(LANES.map(read)) : [first];
  const all = pages.flatMap(({ items }) => items).sort((one, other) => (one.key.sk < other.key.sk ? -1 : 1));
  const taken = all.filter(({ key }) => key.sk <= last).slice(0, limit);
  return {
    numbers: taken.map(({ value }) => value.confirmationNumber),
    more: taken.length < all.length || pages.some(({ next }) => next !== null),
  };
}
