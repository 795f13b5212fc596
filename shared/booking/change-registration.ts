import { getOffering } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import type { BookingFact } from './facts.ts';
import type { Notice } from './notices.ts';
import { getRegistration, registrationKey } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';
import { accept, type Cancellation, cancel, complete, type Move } from './rules/seating.ts';
import { Sitting } from './sitting.ts';

type Rule = (offering: Offering, registration: Registration, now: Instant) => Move | undefined;

export interface Changed {
  registration: Registration;
  /** False if the registration was already as asked. */
  changed: boolean;
}

function change(store: Store, read: Row<Registration>, origin: Origin, rule: Rule): Promise<Changed> {
  return untilCommitted(async (attempt) => {
    const [row, offering] = await Promise.all([
      attempt === 0 ? read : getRegistration(store.table, read.value.confirmationNumber),
      getOffering(store.table, read.value.offering),
    ]);
    const sitting = new Sitting(store, offering, origin);
    const move = rule(sitting.offering, row.value, sitting.now);
    sitting.apply(row, move);
    await sitting.commit();
    return { registration: move?.registration ?? row.value, changed: move !== undefined };
  });
}

export function cancelRegistration(
  store: Store,
  row: Row<Registration>,
  how: Cancellation,
  origin: Origin,
): Promise<Changed> {
  return change(store, row, origin, (offering, registration, now) => cancel(offering, registration, how, now));
}

export function acceptOffer(store: Store, row: Row<Registration>, origin: Origin): Promise<Changed> {
  return change(store, row, origin, accept);
}

export function completeRegistration(store: Store, row: Row<Registration>, origin: Origin): Promise<Changed> {
  return change(store, row, origin, complete);
}

/** A cancellation that was allowed, but kept losing races for the offering, is left to the wait-list listener. */
export async function cancelOrQueue(
  store: Store,
  row: Row<Registration>,
  how: Cancellation,
  origin: Origin,
): Promise<'cancelled' | 'queued'> {
  try {
    await cancelRegistration(store, row, how, origin);
    return 'cancelled';
  } catch (error) {
    if (!(error instanceof Contention)) throw error;
  }
  const { confirmationNumber, offering } = row.value;
  const fact: BookingFact = { type: 'registration.cancellation-requested', data: { confirmationNumber, offering } };
  await store.table.commit([record({ beside: row.key, subject: confirmationNumber, fact }, origin, store.now())]);
  return 'queued';
}

/** The write that sends a student a mail without changing their registration. */
export function notify(notice: Notice, origin: Origin, now: Instant): Write {
  const subject = notice.confirmationNumber;
  return record(
    { beside: registrationKey(subject), subject, fact: { type: 'registration.notified', data: notice } },
    origin,
    now,
  );
}
