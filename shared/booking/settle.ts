/** Brings an offering up to date from its state alone: expires offers, fills seats, reminds, and advances rounds. */

import { getOffering } from '../catalog/catalog-rows.ts';
import { type Duty, nextDuty } from '../catalog/rules/agenda.ts';
import { seatsToFill } from '../catalog/rules/offering.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import type { Store, Table } from '../platform/store/table.ts';
import { follow, offersOf, rosterOf } from './registration-rows.ts';
import { advanceRound } from './rounds.ts';
import { expire, moveUp } from './rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from './sitting.ts';

async function expireOffers(sitting: Sitting, table: Table): Promise<void> {
  // One more than is handled, to learn when the next offer runs out.
  const { items } = await follow(table, { ...offersOf(sitting.offering.code), limit: STUDENTS_PER_SITTING + 1 });
  for (const [at, row] of items.entries()) {
    if (row.value.status !== 'offered') throw new Contention('An offer was answered meanwhile');
    const move = at < STUDENTS_PER_SITTING ? expire(sitting.offering, row.value, sitting.now) : undefined;
    if (!move) {
      sitting.offering = { ...sitting.offering, offersDueAt: row.value.offerExpiresAt };
      return;
    }
    sitting.apply(row, move);
  }
  sitting.offering = { ...sitting.offering, offersDueAt: undefined };
}

async function fillSeats(sitting: Sitting, table: Table): Promise<void> {
  const { code, lineFrom } = sitting.offering;
  const limit = Math.min(seatsToFill(sitting.offering, sitting.now), STUDENTS_PER_SITTING);
  const { items } = await follow(table, { ...rosterOf(code, lineFrom), limit });
  if (items.length < limit || items.some(({ value }) => value.status !== 'waitlisted')) {
    throw new Contention('The line changed meanwhile');
  }
  for (const row of items) sitting.apply(row, moveUp(sitting.offering, row.value, sitting.now));
}

async function remind(sitting: Sitting): Promise<void> {
  sitting.offering = { ...sitting.offering, reminded: true };
  sitting.startRound({ kind: 'remind' });
}

const DUTIES: Record<Duty, (sitting: Sitting, table: Table) => Promise<void>> = {
  'expire-offers': expireOffers,
  'fill-seats': fillSeats,
  remind,
  'advance-round': advanceRound,
};

/** Does one transaction's worth of what is due. Returns whether more is due. */
export function settle(store: Store, offering: string, origin: Origin): Promise<boolean> {
  return untilCommitted(async () => {
    const sitting = new Sitting(store, await getOffering(store.table, offering), origin);
    const { wakeAt } = sitting.offering;
    const duty = nextDuty(sitting.offering, sitting.now);
    if (duty) {
      await DUTIES[duty](sitting, store.table);
    } else if (wakeAt !== undefined && wakeAt <= sitting.now) {
      // Registration opened or closed. Committing publishes that, and sets the next time to wake.
      sitting.offering = { ...sitting.offering, wakeAt: undefined };
    }
    await sitting.commit();
    return nextDuty(sitting.offering, sitting.now) !== undefined;
  });
}
