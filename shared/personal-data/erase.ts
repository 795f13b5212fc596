import { cancelRegistration } from '../booking/change-registration.ts';
import { bookedBy } from '../booking/group-rows.ts';
import type { Archive } from '../booking/personal-data.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { markErasedAddress } from '../mail/erased-rows.ts';
import { invoicesNaming } from '../payments/personal-data.ts';
import type { Origin } from '../platform/events/events.ts';
import { NotYet } from '../platform/queues/failures.ts';
import { PATIENT } from '../platform/queues/retry-policy.ts';
import { put, type Row, type Store } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { indexRegistration } from '../search/word-rows.ts';
import { erasureRows, getErasure } from './erasure.ts';
import { ERASURE_PARTS } from './holders.ts';
import { type DeadLetterDesk, deadLettersAbout, fileAllDeadLetters, registrationsOf } from './holdings.ts';
import { bookedForOthers, dropContact } from './on-others.ts';
import { purgeMistypings, purgePerson, purgeRegistration, removeAll } from './purge.ts';
import { hasUnfiledDeadLetters, undrainedQueues } from './stragglers.ts';

/** The event reaches the relay through the stream, so the seat is passed on although the event's row is deleted. */
async function freeSeat(store: Store, row: Row<Registration>, origin: Origin): Promise<void> {
  try {
    await cancelRegistration(store, row, { byStaff: true, code: 'erased' }, origin);
  } catch (error) {
    // A second erasure of the same address may have deleted it first.
    if (!(error instanceof Refusal && error.code === 'not-found')) throw error;
  }
}

/** A tenth of the time so far. A busy queue is empty only now and then, and doubled pauses would miss those moments. */
function pauseAfter(requestedAt: Instant, now: Instant): number {
  const seconds = (Date.parse(now) - Date.parse(requestedAt)) / 1000;
  return Math.min(PATIENT.longestPauseSeconds, Math.max(1, Math.ceil(seconds / 10)));
}

/**
 * Every step can be repeated, and the address is dropped last, so a crash anywhere is made good by the next try. Each
 * try erases all that it finds, and only one that began with nothing under way says `done`.
 */
export async function erase(
  eraser: Archive & DeadLetterDesk,
  id: string,
  correlationId: string,
  hasTime: () => boolean,
): Promise<void> {
  const { store } = eraser;
  const { table } = store;
  let state = await getErasure(table, id);
  const { email, ...erasure } = state.value;
  if (email === undefined) return;
  const { requestedAt, requestedBy } = erasure;

  // First, so that a listener which missed the mark is still seen at work below.
  await table.commit([markErasedAddress(email, store.now())]);
  // In the order in which a message moves: from its queue, to the dead-letter queue, to the table.
  const waitingFor = await undrainedQueues(eraser, erasure.waitingFor);
  if (!(await fileAllDeadLetters(eraser, hasTime))) throw new NotYet('More dead letters must be filed', 1);
  const isFiling = await hasUnfiledDeadLetters(eraser);

  for (const part of ERASURE_PARTS) await part.person?.(eraser, email);

  // Someone who registers again after asking to be erased keeps the new seat.
  const isOlder = ({ value }: Row<Registration>): boolean => value.requestedAt <= requestedAt;
  const booked = (await bookedForOthers(table, email)).filter(isOlder);
  // Only the contact could have made these firm.
  const unverified = booked.filter(({ value }) => value.status === 'unverified' || value.code === 'erased');
  for (const row of booked) if (!unverified.includes(row)) await dropContact(store, row);
  // The group's row still lists those who lost their contact in an earlier try.
  for (const { value } of await bookedBy(table, email)) await indexRegistration(table, value.confirmationNumber);
  const rows = [...(await registrationsOf(table, email)).filter(isOlder), ...unverified];
  for (const row of rows) await freeSeat(store, row, { actor: requestedBy, correlationId, requestedAt });

  // Noted before the registrations go, because they lead to the invoices.
  const invoices = (await Promise.all([...rows, ...booked].map(({ value }) => invoicesNaming(table, value)))).flat();
  if (invoices.length > 0) {
    erasure.keptInvoices = [...new Set([...(erasure.keptInvoices ?? []), ...invoices.map(({ number }) => number)])];
    await table.commit([put(erasureRows, { ...erasure, email }, state)]);
    state = await getErasure(table, id);
  }

  const confirmationNumbers = rows.map(({ value }) => value.confirmationNumber);
  const letters = await deadLettersAbout(eraser, { email, confirmationNumbers });
  await removeAll(
    table,
    letters.map(({ key }) => key),
  );

  for (const { value } of rows) {
    await purgeMistypings(table, value);
    await purgeRegistration(eraser, value);
  }
  await purgePerson(table, email);
  if (waitingFor.length > 0 || isFiling) {
    await table.commit([put(erasureRows, { ...state.value, waitingFor }, state)]);
    throw new NotYet('Messages that may hold the address are still under way', pauseAfter(requestedAt, store.now()));
  }
  await table.commit([
    put(erasureRows, { ...erasure, waitingFor: undefined, status: 'done', finishedAt: store.now() }, 'any'),
    markErasedAddress(email, store.now()),
  ]);
}
