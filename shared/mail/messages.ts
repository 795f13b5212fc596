import * as z from 'zod';
import { noticeSchema } from '../booking/notices.ts';
import type { QueueName } from '../platform/deployment/names.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { templateNameSchema } from './mails.ts';

/** What the mailbox queue carries, besides plain mail. */
export const noticeMessageSchema = cloudEventSchema(
  'mail.requested',
  noticeSchema.extend({
    template: templateNameSchema,
    requestedAt: z.iso.datetime(),
    anonymous: z.boolean().optional().describe('A caller without a key caused it.'),
  }),
);
export type NoticeMessage = z.infer<typeof noticeMessageSchema>;

/** For mail with a deadline. It has pollers of its own, so it does not wait behind the mailbox. */
export const URGENT_MAIL: QueueName = { name: 'urgent-mail' };
