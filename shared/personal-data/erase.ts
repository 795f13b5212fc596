import { cancelRegistration } from '../booking/change-registration.ts';
import type { Archive } from '../booking/personal-data.ts';
import type { Registration } from '../booking/rules/registration.ts';
import type { Origin } from '../platform/events/events.ts';
import { NotYet } from '../platform/queues/failures.ts';
import { put, type Row, type Store } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { erasureRows, getErasure } from './erasure.ts';
import { ERASURE_PARTS } from './holders.ts';
import { type DeadLetterDesk, deadLettersAbout, registrationsOf } from './holdings.ts';
import { purgePerson, purgeRegistration, removeAll } from './purge.ts';

/** The event reaches the relay through the stream, so the seat is passed on although the event's row is deleted. */
async function freeSeat(store: Store, row: Row<Registration>, origin: Origin): Promise<void> {
  try {
    await cancelRegistration(store, row, { byStaff: true, code: 'erased' }, origin);
  } catch (error) {
    // A second erasure of the same address may have deleted it first.
    if (!(error instanceof Refusal && error.code === 'not-found')) throw error;
  }
}

/** Every step can be repeated, and the address is dropped last, so a crash anywhere is made good by the next try. */
export async function erase(
  eraser: Archive & DeadLetterDesk,
  id: string,
  correlationId: string,
  hasTime: () => boolean,
): Promise<void> {
  const { store } = eraser;
  const { table } = store;
  const { email, ...erasure } = (await getErasure(table, id)).value;
  if (email === undefined) return;
  const { requestedAt, requestedBy } = erasure;

  for (const part of ERASURE_PARTS) await part.person?.(eraser, email);

  // Someone who registers again after asking to be erased keeps the new seat.
  const rows = (await registrationsOf(table, email)).filter(({ value }) => value.requestedAt <= requestedAt);
  for (const row of rows) await freeSeat(store, row, { actor: requestedBy, correlationId, requestedAt });

  const confirmationNumbers = rows.map(({ value }) => value.confirmationNumber);
  const letters = await deadLettersAbout(eraser, { email, confirmationNumbers }, hasTime);
  if (!letters) throw new NotYet('More dead letters must be filed', 1);
  await removeAll(
    table,
    letters.map(({ key }) => key),
  );

  for (const { value } of rows) await purgeRegistration(eraser, value);
  await purgePerson(table, email);
  await table.commit([put(erasureRows, { ...erasure, status: 'done', finishedAt: store.now() }, 'any')]);
}
