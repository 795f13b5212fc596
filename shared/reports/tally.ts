/** An offering's counts, kept beside it so that a report reads registrations only where something has changed. */
import * as z from 'zod';
import { everRegistered } from '../booking/roster.ts';
import { getOffering, offeringKey } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { NotYet } from '../platform/queues/failures.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import { type Key, type Kind, put, type Row, type Store, type Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { countIn, countsSchema, type Figures, figuresOf, figuresSchema, NOBODY } from './rules/figures.ts';

const AT_ONCE = 500;

const tallySchema = z.object({
  offering: z.string(),
  /** The offering's revision when counting began. Absent if something has changed that makes no new revision. */
  of: z.string().optional(),
  counts: countsSchema,
  /** Where to go on, while counting is unfinished. */
  next: z.string().nullable(),
  /** The figures from before the registrations expired. They hold while the offering keeps this end. */
  kept: z.object({ endsAt: z.string(), figures: figuresSchema }).optional(),
});
type Tally = z.infer<typeof tallySchema>;

export function tallyKey(offering: string): Key {
  return { pk: offeringKey(offering).pk, sk: 'TALLY' };
}

export const tallies: Kind<Tally> = { schema: tallySchema, place: ({ offering }) => ({ key: tallyKey(offering) }) };

function keptFor({ details }: Offering, tally: Tally | undefined): Figures | undefined {
  return tally?.kept?.endsAt === details.endsAt ? tally.kept.figures : undefined;
}

function isCurrent(offering: Row<Offering>, tally: Tally | undefined): boolean {
  return tally?.of === offering.rev && tally.next === null;
}

/** Goes on for as long as there is time, and returns the tally that it was given if there was nothing to do. */
async function count(
  table: Table,
  offering: Row<Offering>,
  from: Tally | undefined,
  hasTime: () => boolean,
): Promise<Tally | undefined> {
  const { code } = offering.value;
  let tally = from;
  while (!isCurrent(offering, tally) && hasTime()) {
    const { of, counts, next: cursor } = tally?.next ? tally : { of: offering.rev, counts: NOBODY, next: null };
    const { items, next } = await everRegistered(table, code, { limit: AT_ONCE, cursor: cursor ?? undefined });
    const page = items.map(({ value }) => value);
    tally = { offering: code, of, counts: countIn(counts, page), next };
  }
  return tally;
}

export async function currentFigures(
  table: Table,
  offering: Row<Offering>,
  stored: Row<Tally> | undefined,
  now: Instant,
  hasTime: () => boolean,
): Promise<Figures & { counted: boolean }> {
  const kept = keptFor(offering.value, stored?.value);
  if (kept) return { ...kept, counted: true };
  const tally = await count(table, offering, stored?.value, hasTime);
  if (tally && tally !== stored?.value) {
    await table.commit([put(tallies, tally, stored)]).catch((error: unknown) => {
      // Another report has stored its count, or this one is already out of date.
      if (!(error instanceof Contention)) throw error;
    });
  }
  return { ...figuresOf(offering.value, tally?.counts ?? NOBODY, now), counted: isCurrent(offering, tally) };
}

/** To be called before an offering's registrations expire, so that the report still has its figures afterwards. */
export async function keepFigures({ table, now }: Store, code: string, hasTime: () => boolean): Promise<void> {
  const [offering, stored] = await Promise.all([getOffering(table, code), table.get(tallies, tallyKey(code))]);
  if (keptFor(offering.value, stored?.value)) return;
  // Every try gets at least one page further.
  let pages = 0;
  const tally = await count(table, offering, stored?.value, () => pages++ === 0 || hasTime());
  const kept =
    tally && isCurrent(offering, tally)
      ? { endsAt: offering.value.details.endsAt, figures: figuresOf(offering.value, tally.counts, now()) }
      : undefined;
  if (tally) await table.commit([put(tallies, { ...tally, kept }, 'any')]);
  if (!kept) throw new NotYet('There is more to count than one call has time for', 1);
}

/** Makes the next report count afresh. It writes even where there is no tally, so that a count under way is not stored. */
export function voidTally(table: Table, offering: string): Promise<void> {
  return untilCommitted(async () => {
    const stored = await table.get(tallies, tallyKey(offering));
    await table.commit([put(tallies, { offering, counts: NOBODY, next: null, kept: stored?.value.kept }, stored)]);
  });
}
