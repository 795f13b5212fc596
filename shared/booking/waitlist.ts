import type { Origin } from '../platform/events/events.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { originOf } from '../platform/queues/origin.ts';
import type { Store } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { cancelRegistration } from './change-registration.ts';
import { makeHoldFirm } from './holds.ts';
import type { WaitlistMessage } from './messages.ts';
import { getRegistration } from './registration-rows.ts';
import type { HasUnreadRequests } from './settle.ts';
import { settle } from './settle.ts';
import { Sitting } from './sitting.ts';

/**
 * Hands the rest of a long job to a later message. That goes through the table's stream, because Lambda stops a
 * function that keeps sending to its own queue.
 */
async function continueLater(store: Store, offering: string, origin: Origin): Promise<void> {
  const sitting = await Sitting.open(store, offering, origin);
  sitting.nudge();
  await sitting.commit();
}

/** A queued change that a later one has made pointless is no fault for staff to repair. */
function unlessOvertaken(error: unknown): void {
  if (!(error instanceof Refusal && ['wrong-status', 'offering-cancelled'].includes(error.code))) throw error;
}

export async function attendToOffering(
  store: Store,
  message: WaitlistMessage,
  delivery: Pick<Delivery, 'sentAt' | 'hasTime'>,
  hasUnread?: HasUnreadRequests,
): Promise<void> {
  if (message.type === 'registration.cancellation-requested') {
    // Only the provider's own systems can write to this queue, so it cancels with the rights of staff.
    const { confirmationNumber, onlyIf } = message.data;
    const row = await getRegistration(store.table, confirmationNumber);
    await cancelRegistration(store, row, { byStaff: true, onlyIf }, originOf(message, delivery, 'queue')).catch(
      unlessOvertaken,
    );
    return;
  }
  if (message.type === 'registration.hold-answered') {
    const row = await getRegistration(store.table, message.data.confirmationNumber);
    const { status, hold } = row.value;
    if (hold?.answeredAt && (status === 'offered' || status === 'unverified')) {
      await makeHoldFirm(store, row, status, originOf(message, delivery, 'queue')).catch(unlessOvertaken);
    }
    return;
  }
  const origin = { ...originOf(message, delivery, 'system'), ...(message.time && { requestedAt: message.time }) };
  while (delivery.hasTime()) {
    if (!(await settle(store, message.data.offering, origin, hasUnread))) return;
  }
  await continueLater(store, message.data.offering, origin);
}
