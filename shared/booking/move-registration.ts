import type { Origin } from '../platform/events/events.ts';
import { Contention } from '../platform/store/contention.ts';
import type { Row, Store } from '../platform/store/table.ts';
import { foldCode } from '../platform/values/fields.ts';
import { notFound } from '../platform/values/refusal.ts';
import type { Changed } from './change-registration.ts';
import { refuseSecondPlace, withCurrent } from './change-registration.ts';
import { hasBacklog } from './lanes.ts';
import type { Override, Registration } from './rules/registration.ts';
import { isLive } from './rules/registration.ts';
import { transfer } from './rules/transfer.ts';
import { Sitting } from './sitting.ts';

export interface MoveOrder {
  offering: string;
  wait?: boolean;
  override?: Override;
  byStaff: boolean;
}

/** One transaction changes both offerings. The number and the token stay. */
export function moveRegistration(
  store: Store,
  read: Row<Registration>,
  { offering, override, ...order }: MoveOrder,
  origin: Origin,
): Promise<Changed> {
  return withCurrent(store, read, async (row) => {
    if (foldCode(row.value.offering) === foldCode(offering) && isLive(row.value))
      return { registration: row.value, changed: false };
    const opening = Sitting.open(store, offering, origin);
    const [from, to, backlogged] = await Promise.all([
      Sitting.open(store, row.value.offering, origin),
      opening,
      hasBacklog(
        store.table,
        offering,
        opening.then((sitting) => sitting.offering),
      ),
    ]);
    if (to.offering.details.draft && !order.byStaff) throw notFound(`offering ${offering}`);
    await refuseSecondPlace(store.table, row.value, { ...row.value, offering });
    const how = {
      ...order,
      askedAt: origin.requestedAt,
      override: override && { ...override, by: origin.actor, at: to.now },
    };
    const { left, move } = transfer(from.offering, to.offering, row.value, how, to.now);
    if (backlogged && !override) throw new Contention('Earlier requests for that offering are still pending');
    from.offering = left;
    to.apply(row, move);
    await to.commit(from);
    return { registration: move.registration, changed: true };
  });
}
