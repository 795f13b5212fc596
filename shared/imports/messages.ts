/** What the imports queue carries. */
import * as z from 'zod';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { importDueSchema } from './facts.ts';

const uploadSchema = z.object({
  eventTime: z.iso.datetime({ offset: true }),
  s3: z.object({ object: z.object({ key: z.string(), sequencer: z.string().optional() }) }),
});
/** S3's own notice of a new object in the import bucket. */
export type UploadNotice = z.infer<typeof uploadSchema>;

export const importMessageSchema = z.union([
  cloudEventSchema('import.due', importDueSchema),
  z.object({ Records: z.array(uploadSchema) }),
  // S3 sends this once, when the bucket is connected to the queue.
  z.object({ Event: z.literal('s3:TestEvent') }),
]);
export type ImportMessage = z.infer<typeof importMessageSchema>;
