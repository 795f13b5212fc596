import * as z from 'zod';
import type { QueueName } from '../platform/deployment/names.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';

export const ERASURES: QueueName = { name: 'erasures' };

const byErasure = z.object({ erasure: z.string() });

/** It names the erasure's row and not the address, which a queue or a dead letter would keep. */
export const erasureFact = z.object({ type: z.literal('erasure.requested'), data: byErasure });

export const eraserMessageSchema = z.discriminatedUnion('type', [
  cloudEventSchema('erasure.requested', byErasure),
  cloudEventSchema('upkeep.due', z.object({})),
]);
export type EraserMessage = z.infer<typeof eraserMessageSchema>;

/** What the schedule sends: time to file dead letters and to erase what has expired. */
export const UPKEEP_DUE: EraserMessage = {
  specversion: '1.0',
  id: 'upkeep',
  source: '/course-manager/schedule',
  type: 'upkeep.due',
  data: {},
};
