import * as z from 'zod';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { type Key, type Kind, put, type Row, type Store, type Table } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { notFound } from '../platform/values/refusal.ts';
import type { erasureFact } from './messages.ts';

/** How long the record that an erasure took place is kept. */
const KEEP_DAYS = 730;

export const erasureViewSchema = z
  .object({
    id: z.string(),
    status: z.enum(['running', 'done']),
    requestedAt: z.iso.datetime(),
    requestedBy: z.string(),
    waitingFor: z.array(z.string()).optional().describe('Queues whose older messages may still hold the address.'),
    keptInvoices: z
      .array(z.string())
      .optional()
      .describe(
        'The invoices and credit notes that name the student. They are kept for a retention period of their own.',
      ),
    finishedAt: z.iso.datetime().optional(),
  })
  .meta({ id: 'Erasure' });
export type ErasureView = z.infer<typeof erasureViewSchema>;

/** The address is here only while the erasure runs. */
const erasureSchema = erasureViewSchema.extend({ email: z.string().optional() });
export type Erasure = z.infer<typeof erasureSchema>;

function erasureKey(id: string): Key {
  return { pk: `ERASURE#${id}`, sk: 'STATE' };
}

export const erasureRows: Kind<Erasure> = {
  schema: erasureSchema,
  place: ({ id, requestedAt }) => ({ key: erasureKey(id), expiresAt: plusSeconds(requestedAt, KEEP_DAYS * DAY) }),
};

export async function getErasure(table: Table, id: string): Promise<Row<Erasure>> {
  const row = await table.get(erasureRows, erasureKey(id));
  if (!row) throw notFound(`erasure ${id}`);
  return row;
}

/** Records the wish. The eraser carries it out. */
export function requestErasure(store: Store, email: string, origin: Origin): Promise<ErasureView> {
  return untilCommitted(async () => {
    const now = store.now();
    const id = newId(now);
    const erasure: ErasureView = { id, status: 'running', requestedAt: now, requestedBy: origin.actor };
    const fact: z.infer<typeof erasureFact> = { type: 'erasure.requested', data: { erasure: id } };
    await store.table.commit([
      put(erasureRows, { ...erasure, email }, undefined),
      record({ beside: erasureKey(id), subject: id, fact, keepDays: KEEP_DAYS }, origin, now),
    ]);
    return erasure;
  });
}
