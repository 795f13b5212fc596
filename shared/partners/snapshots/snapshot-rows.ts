/** A snapshot is a row that says how far it has come, so it survives a crash and a repeated request starts no second. */

import * as z from 'zod';
import type { Partner } from '../../platform/deployment/partner-settings.ts';
import { record } from '../../platform/events/event-rows.ts';
import type { Origin } from '../../platform/events/events.ts';
import { untilCommitted } from '../../platform/store/contention.ts';
import { type Key, type Kind, put, type Store } from '../../platform/store/table.ts';
import { DAY, plusSeconds } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import type { SnapshotRef, snapshotDueFact } from '../facts.ts';

const KEEP_DAYS = 30;

const snapshotSchema = z.object({
  partner: z.string(),
  id: z.string(),
  startedAt: z.iso.datetime(),
  next: z.enum(['courses', 'offerings', 'count', 'nothing']),
  cursor: z.string().optional(),
  sent: z.int(),
});
export type Snapshot = z.infer<typeof snapshotSchema>;

export function snapshotKey({ partner, id }: SnapshotRef): Key {
  return { pk: `SNAPSHOT#${digest(`${partner}/${id}`)}`, sk: 'STATE' };
}

export const snapshots: Kind<Snapshot> = {
  schema: snapshotSchema,
  place: (snapshot) => ({ key: snapshotKey(snapshot), expiresAt: plusSeconds(snapshot.startedAt, KEEP_DAYS * DAY) }),
};

export async function startSnapshot(
  { table, now }: Store,
  partner: Partner,
  id: string,
  origin: Origin,
): Promise<void> {
  if (partner.catalog === false)
    throw new Refusal('forbidden', `The partner ${partner.name} does not get the catalog.`);
  const ref = { partner: partner.name, id };
  const beside = snapshotKey(ref);
  await untilCommitted(async () => {
    if (await table.get(snapshots, beside)) return;
    const fact: z.infer<typeof snapshotDueFact> = { type: 'snapshot.due', data: ref };
    await table.commit([
      put(snapshots, { ...ref, startedAt: now(), next: 'courses', sent: 0 }, undefined),
      record({ beside, subject: partner.name, fact, keepDays: KEEP_DAYS }, origin, now()),
    ]);
  });
}
