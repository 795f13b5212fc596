/** Brings an offering up to date from its state alone: ends holds, fills seats, reminds, and advances rounds. */

import { type Duty, nextDuty } from '../catalog/rules/agenda.ts';
import { seatsToFill } from '../catalog/rules/offering.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { earliest, HOUR, plusSeconds } from '../platform/values/fields.ts';
import { holdersOf } from './line-rows.ts';
import { follow, holdsOf, writeRegistration } from './registration-rows.ts';
import { advanceRound } from './rounds.ts';
import { endHold, holdDeadline } from './rules/hold.ts';
import { lineIn, ticketsIn } from './rules/line.ts';
import { positionOf } from './rules/move.ts';
import type { Registration } from './rules/registration.ts';
import { moveUp } from './rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from './sitting.ts';

/** Whether a partner has requests that we have not handled yet. One of them may accept an offer. */
export type HasUnreadRequests = (partner: string) => Promise<boolean>;

/** How long past its deadline an offer waits for a partner's requests, and how often it looks. */
const PARTNER_GRACE_SECONDS = HOUR;
const LOOK_AGAIN_SECONDS = 10;

async function expireHolds(sitting: Sitting, table: Table, hasUnread: HasUnreadRequests): Promise<void> {
  const { now } = sitting;
  // One more than is handled, to learn when the next hold runs out.
  const { items } = await follow(table, { ...holdsOf(sitting.offering.code), limit: STUDENTS_PER_SITTING + 1 });
  const later: Instant[] = [];
  for (const [at, row] of items.entries()) {
    const { offerExpiresAt, reply, offering } = row.value;
    if (offerExpiresAt === undefined || offering !== sitting.offering.code)
      throw new Contention('A hold was answered meanwhile');
    if (at === STUDENTS_PER_SITTING || now < offerExpiresAt) {
      later.push(offerExpiresAt);
      continue;
    }
    if (reply && now < plusSeconds(offerExpiresAt, PARTNER_GRACE_SECONDS) && (await hasUnread(reply.partner))) {
      later.push(plusSeconds(now, LOOK_AGAIN_SECONDS));
      break;
    }
    const move = endHold(sitting.offering, row.value, now);
    if (move) {
      sitting.apply(row, move);
      continue;
    }
    // Its mail is not out, so its time has not begun; or a bank is still working on its payment.
    const postponed = row.value.charge?.processing
      ? plusSeconds(now, HOUR)
      : holdDeadline(sitting.offering, row.value, now);
    sitting.add(...writeRegistration(row, { ...row.value, offerExpiresAt: postponed }));
    later.push(postponed);
  }
  sitting.offering = { ...sitting.offering, offersDueAt: earliest(...later) };
}

async function fillSeats(sitting: Sitting, table: Table): Promise<void> {
  const { offering, now } = sitting;
  const due = Math.min(seatsToFill(offering, now), STUDENTS_PER_SITTING);
  const rows = await holdersOf(table, offering.code, ticketsIn(lineIn(offering), due));
  const stillWaits = ({ value }: Row<Registration>, at: number): boolean =>
    value.offering === offering.code && positionOf(offering, value) === at + 1;
  if (rows.length < due || !rows.every(stillWaits)) throw new Contention('The line changed meanwhile');
  for (const row of rows) sitting.apply(row, moveUp(sitting.offering, row.value, now));
}

async function remind(sitting: Sitting): Promise<void> {
  sitting.offering = { ...sitting.offering, reminded: true };
  sitting.startRound({ kind: 'remind' });
}

const DUTIES: Record<Duty, (sitting: Sitting, table: Table, hasUnread: HasUnreadRequests) => Promise<void>> = {
  'expire-holds': expireHolds,
  'fill-seats': fillSeats,
  remind,
  'advance-round': advanceRound,
};

/** Does one transaction's worth of what is due. Returns whether more is due. */
export function settle(
  store: Store,
  offering: string,
  origin: Origin,
  hasUnread: HasUnreadRequests = async () => false,
): Promise<boolean> {
  return untilCommitted(async () => {
    const sitting = await Sitting.open(store, offering, origin);
    const { wakeAt } = sitting.offering;
    const duty = nextDuty(sitting.offering, sitting.now);
    if (duty) {
      await DUTIES[duty](sitting, store.table, hasUnread);
    } else if (wakeAt !== undefined && wakeAt <= sitting.now) {
      // Registration opened or closed. Committing publishes that, and sets the next time to wake.
      sitting.offering = { ...sitting.offering, wakeAt: undefined };
    }
    await sitting.commit();
    return nextDuty(sitting.offering, sitting.now) !== undefined;
  });
}
