import { isSame } from '../catalog/rules/editing.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Table, Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { newSecret, TOKEN_PREFIX } from '../platform/values/ids.ts';
import type { QueuedChange } from './facts.ts';
import type { Notice } from './notices.ts';
import { claimOf, getRegistration, pointers, registrationKey } from './registration-rows.ts';
import { attend, complete } from './rules/attendance.ts';
import type { Correction } from './rules/correction.ts';
import { correct } from './rules/correction.ts';
import type { Move } from './rules/move.ts';
import type { Override, Registration, Status } from './rules/registration.ts';
import { alreadyRegistered, isLive } from './rules/registration.ts';
import type { Cancellation } from './rules/seating.ts';
import { admit, cancel } from './rules/seating.ts';
import { Sitting } from './sitting.ts';

type Rule = (offering: Offering, registration: Registration, now: Instant) => Move | undefined;

export interface Changed {
  registration: Registration;
  /** False if the registration was already as asked. */
  changed: boolean;
}

/** Runs `work` on the row as it was read, and on a fresh one after each lost race. */
export function withCurrent<Result>(
  { table }: Store,
  read: Row<Registration>,
  work: (row: Row<Registration>) => Promise<Result>,
): Promise<Result> {
  return untilCommitted(async (attempt) =>
    work(attempt === 0 ? read : await getRegistration(table, read.value.confirmationNumber)),
  );
}

/** Refuses a change that would give one student a second place on an offering. */
export async function refuseSecondPlace(table: Table, before: Registration, after: Registration): Promise<void> {
  const claim = isLive(after) ? claimOf(after) : undefined;
  if (claim && !isSame(claim, claimOf(before) ?? {}) && (await table.get(pointers, claim)))
    throw alreadyRegistered(after);
}

export function changeRegistration(
  store: Store,
  read: Row<Registration>,
  origin: Origin,
  rule: Rule,
): Promise<Changed> {
  return withCurrent(store, read, async (row) => {
    const sitting = await Sitting.open(store, row.value.offering, origin);
    const move = rule(sitting.offering, row.value, sitting.now);
    if (move) await refuseSecondPlace(store.table, row.value, move.registration);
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
  return changeRegistration(store, row, origin, (offering, registration) =>
    cancel(offering, registration, how, origin.requestedAt),
  );
}

export function completeRegistration(store: Store, row: Row<Registration>, origin: Origin): Promise<Changed> {
  return changeRegistration(store, row, origin, complete);
}

export function markAttendance(
  store: Store,
  row: Row<Registration>,
  mark: { session?: number; present: boolean },
  origin: Origin,
): Promise<Changed> {
  return changeRegistration(store, row, origin, (offering, registration) => attend(offering, registration, mark));
}

export function correctRegistration(
  store: Store,
  row: Row<Registration>,
  asked: Correction,
  byStaff: boolean,
  origin: Origin,
): Promise<Changed> {
  const how = { byStaff, token: newSecret(TOKEN_PREFIX) };
  return changeRegistration(store, row, origin, (offering, registration, now) =>
    correct(offering, registration, asked, how, now),
  );
}

export function admitRegistration(
  store: Store,
  row: Row<Registration>,
  { reason }: Override,
  origin: Origin,
): Promise<Changed> {
  return changeRegistration(store, row, origin, (offering, registration, at) =>
    admit(offering, registration, { reason, by: origin.actor, at }),
  );
}

/** The write that leaves a change to the wait-list listener. */
export function queuedChange(
  type: QueuedChange['type'],
  { confirmationNumber, offering }: Registration,
  origin: Origin,
  now: Instant,
  onlyIf?: Status,
): Write {
  const fact: QueuedChange = { type, data: { confirmationNumber, offering, onlyIf } };
  return record({ beside: registrationKey(confirmationNumber), subject: confirmationNumber, fact }, origin, now);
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
    // The listener would charge the usual fee.
    if (!(error instanceof Contention) || how.fee !== undefined) throw error;
  }
  await store.table.commit([
    queuedChange('registration.cancellation-requested', row.value, origin, store.now(), how.onlyIf),
  ]);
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
