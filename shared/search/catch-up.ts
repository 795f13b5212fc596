/** Indexes what no event will bring: registrations from before an upgrade. It goes through each offering once. */
import * as z from 'zod';
import { everRegisteredFor } from '../booking/registration-rows.ts';
import { ALL_OFFERINGS } from '../catalog/catalog-rows.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { NotYet } from '../platform/queues/failures.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { type Key, type Kind, put, type Row, type Store } from '../platform/store/table.ts';
import { plusSeconds } from '../platform/values/fields.ts';
import { CATCH_UP_DUE, INDEXING } from './messages.ts';
import { idIn, indexRegistration } from './word-rows.ts';

const AT_ONCE = 25;
const SECONDS_BETWEEN_REQUESTS = 10;

const STANDING: Key = { pk: 'SEARCH', sk: 'STATE' };
const standingSchema = z.object({ complete: z.boolean(), at: z.iso.datetime() });
const standing: Kind<z.infer<typeof standingSchema>> = { schema: standingSchema, place: () => ({ key: STANDING }) };

const progressSchema = z.object({
  offering: z.string(),
  /** Noted before they are indexed, so that after a crash even one erased meanwhile is looked at again. */
  inHand: z.array(z.string()),
  next: z.string().nullable(),
});
type Progress = z.infer<typeof progressSchema>;
const PROGRESS = 'SEARCH#PROGRESS';
const progress: Kind<Progress> = {
  schema: progressSchema,
  place: ({ offering }) => ({ key: { pk: PROGRESS, sk: offering } }),
};

function isDone({ inHand, next }: Progress): boolean {
  return inHand.length === 0 && next === null;
}

function note({ table, now }: Store, complete: boolean): Promise<unknown> {
  return table.commit([put(standing, { complete, at: now() }, 'any')]);
}

/** Of two that run at once, one loses its commit, and finds the work done when its message comes again. */
async function step(store: Store, offering: string, row: Row<Progress> | undefined): Promise<Row<Progress>> {
  const { table } = store;
  const { inHand = [], next: cursor } = row?.value ?? {};
  const wereMissing = await Promise.all(inHand.map((number) => indexRegistration(table, number)));
  if (wereMissing.includes(true)) await note(store, false);
  const { items, next } =
    cursor === null
      ? { items: [], next: null }
      : await table.queryIndex('list', { pk: everRegisteredFor(offering), limit: AT_ONCE, cursor });
  const value = { offering, inHand: items.map(({ key }) => idIn(key)), next };
  return { ...(await table.commit([put(progress, value, row)])), key: progress.place(value).key, value };
}

/** Out of time, it lets the same message come again. Sending itself a new one would meet Lambda's recursion limit. */
export async function catchUp(store: Store, hasTime: () => boolean): Promise<void> {
  const [offerings, begun] = await Promise.all([
    // The latest first, because those are the students who call.
    store.table.queryIndex('list', { pk: ALL_OFFERINGS, reverse: true }),
    store.table.query(progress, { pk: PROGRESS }),
  ]);
  const rows = new Map(begun.items.map((row) => [row.value.offering, row]));
  for (const offering of offerings.items.map(({ key }) => idIn(key))) {
    let row = rows.get(offering);
    while (!row || !isDone(row.value)) {
      if (!hasTime()) throw new NotYet('There is more to index than one call has time for', 1);
      row = await step(store, offering, row);
    }
  }
  await note(store, true);
}

/**
 * Whether every registration is in the index, as far as is known. Asks for a catch-up if not, and also after a search
 * that found nobody, since rows may have been loaded into the table from outside.
 */
export async function checkIndex(store: Store, queues: Pick<Queues, 'send'>, foundNobody: boolean): Promise<boolean> {
  const { complete = false, at } = (await store.table.get(standing, STANDING))?.value ?? {};
  const isRecent = at !== undefined && store.now() < plusSeconds(at, SECONDS_BETWEEN_REQUESTS);
  if ((foundNobody || !complete) && !isRecent) {
    // During a deploy the queue may not exist yet. The next search asks again, and so does the schedule.
    await queues
      .send(INDEXING, [{ body: JSON.stringify(CATCH_UP_DUE) }])
      .catch((error: unknown) => log.warn('Could not ask for a catch-up', { cause: describeError(error) }));
  }
  return complete;
}
