/** Starting and answering holds. A group's address is verified for all of them at once. */

import type { Offering } from '../catalog/rules/offering.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention } from '../platform/store/contention.ts';
import type { Row, Store, Table } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import type { Changed } from './change-registration.ts';
import { queuedChange, withCurrent } from './change-registration.ts';
import { getGroup, registrations, writeRegistration } from './registration-rows.ts';
import type { Held } from './rules/hold.ts';
import { answerHold, startHold } from './rules/hold.ts';
import type { Move } from './rules/move.ts';
import type { Registration } from './rules/registration.ts';
import { Sitting } from './sitting.ts';

type Answerable = Exclude<Held, 'reserved'>;

async function heldWith(
  table: Table,
  row: Row<Registration>,
  held: Held,
  forGroup = held === 'unverified',
): Promise<Row<Registration>[]> {
  const others = forGroup ? (await getGroup(table, row)).filter(({ value }) => value.status === held) : [];
  return others.length > 0 ? others : [row];
}

/** Starts the time of a hold whose mail SES took at this moment, or will never take. The offering's row is not written. */
export function startHolds(
  store: Store,
  offering: Offering,
  read: Row<Registration>,
  { held, forGroup }: { held: Held; forGroup?: boolean },
  at: Instant,
): Promise<void> {
  return withCurrent(store, read, async (row) => {
    // If the hold has been given a new mail since, that one starts it.
    if (row.value.token !== read.value.token || row.value.offering !== offering.code) return;
    const writes = (await heldWith(store.table, row, held, forGroup)).flatMap((each) => {
      const started = each.value.status === held && startHold(offering, each.value, at);
      return started ? writeRegistration(each, started) : [];
    });
    await store.table.commit(writes);
  });
}

async function decideAnswer(
  store: Store,
  row: Row<Registration>,
  held: Answerable,
  origin: Origin,
): Promise<{ sitting: Sitting; rows: Row<Registration>[]; moves: Move[] }> {
  const [sitting, rows] = await Promise.all([
    Sitting.open(store, row.value.offering, origin),
    heldWith(store.table, row, held),
  ]);
  const moves: Move[] = [];
  for (const { value } of rows) {
    const move = answerHold(
      moves.at(-1)?.offering ?? sitting.offering,
      value,
      { held, askedAt: origin.requestedAt },
      sitting.now,
    );
    if (move) moves.push(move);
  }
  return { sitting, rows, moves };
}

/** Accepts an offer, or verifies an address. */
export function makeHoldFirm(
  store: Store,
  read: Row<Registration>,
  held: Answerable,
  origin: Origin,
): Promise<Changed> {
  return withCurrent(store, read, async (row) => {
    const { sitting, rows, moves } = await decideAnswer(store, row, held, origin);
    if (held === 'unverified') sitting.applyTogether(rows, moves);
    else sitting.apply(row, moves[0]);
    await sitting.commit();
    const own = moves.find(({ registration }) => registration.confirmationNumber === row.value.confirmationNumber);
    return { registration: own?.registration ?? row.value, changed: own !== undefined };
  });
}

/**
 * An answer that keeps losing races for the offering is noted on the registration alone, where nobody competes. That
 * stops the hold from running out, and the wait-list listener does the rest.
 */
export async function makeFirmOrQueue(
  store: Store,
  read: Row<Registration>,
  held: Answerable,
  origin: Origin,
): Promise<Registration | 'queued'> {
  try {
    return (await makeHoldFirm(store, read, held, origin)).registration;
  } catch (error) {
    if (!(error instanceof Contention)) throw error;
  }
  return withCurrent(store, read, async (row) => {
    const { rows, moves } = await decideAnswer(store, row, held, origin);
    if (moves.length === 0) return row.value;
    const noted = rows.map((each) =>
      put(
        registrations,
        { ...each.value, hold: { keeps: 'seat', ...each.value.hold, answeredAt: origin.requestedAt } },
        each,
      ),
    );
    await store.table.commit([...noted, queuedChange('registration.hold-answered', row.value, origin, store.now())]);
    return 'queued';
  });
}
