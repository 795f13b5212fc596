import { getOffering } from '../catalog/catalog-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { originOf } from '../platform/queues/origin.ts';
import type { Store } from '../platform/store/table.ts';
import { cancelRegistration } from './change-registration.ts';
import type { WaitlistMessage } from './messages.ts';
import { getRegistration } from './registration-rows.ts';
import { settle } from './settle.ts';
import { Sitting } from './sitting.ts';

/**
 * Hands the rest of a long job to a later message. That goes through the table's stream, because Lambda stops a
 * function that keeps sending to its own queue.
 */
async function continueLater(store: Store, offering: string, origin: Origin): Promise<void> {
  const sitting = new Sitting(store, await getOffering(store.table, offering), origin);
  sitting.nudge();
  await sitting.commit();
}

export async function attendToOffering(
  store: Store,
  message: WaitlistMessage,
  delivery: Pick<Delivery, 'sentAt' | 'hasTime'>,
): Promise<void> {
  if (message.type === 'registration.cancellation-requested') {
    // Only the provider's own systems can write to this queue, so it cancels with the rights of staff.
    const row = await getRegistration(store.table, message.data.confirmationNumber);
    await cancelRegistration(store, row, { byStaff: true }, originOf(message, delivery, 'queue'));
    return;
  }
  const origin = { ...originOf(message, delivery, 'system'), ...(message.time && { requestedAt: message.time }) };
  while (delivery.hasTime()) {
    if (!(await settle(store, message.data.offering, origin))) return;
  }
  await continueLater(store, message.data.offering, origin);
}
