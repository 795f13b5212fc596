import * as z from 'zod';
import { cloudEventSchema } from '../../platform/events/cloud-event.ts';
import { snapshotRefSchema } from '../facts.ts';

/** What the snapshots queue carries. */
export const snapshotDueSchema = cloudEventSchema('snapshot.due', snapshotRefSchema);
export type SnapshotDue = z.infer<typeof snapshotDueSchema>;

/** Sent last, but it may overtake the others: the count tells a partner when it has them all. */
export const snapshotCompletedSchema = cloudEventSchema(
  'catalog.snapshot-completed',
  z.object({
    events: z.int().describe('How many other events have this `correlationid`, repeats not counted.'),
    staleBefore: z.iso.datetime().describe('Whatever has no event since this time, in the snapshot or not, is gone.'),
  }),
);
export type SnapshotCompleted = z.infer<typeof snapshotCompletedSchema>;
