import * as z from 'zod';
import type { QueueName } from '../platform/deployment/names.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';

export const INDEXING: QueueName = { name: 'indexing' };

export const indexerMessageSchema = z.discriminatedUnion('type', [
  cloudEventSchema('indexing.requested', z.object({ confirmationNumber: z.string(), withGroup: z.boolean() })),
  cloudEventSchema('catch-up.due', z.object({})),
]);
export type IndexerMessage = z.infer<typeof indexerMessageSchema>;

/** What the schedule or a search sends: time to look for registrations that no event has brought. */
export const CATCH_UP_DUE: IndexerMessage = {
  specversion: '1.0',
  id: 'catch-up',
  source: '/course-manager/search',
  type: 'catch-up.due',
  data: {},
};
