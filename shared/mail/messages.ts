import * as z from 'zod';
import { noticeSchema } from '../booking/notices.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { templateNameSchema } from './mails.ts';

/** What the mailbox queue carries, besides plain mail. */
export const noticeMessageSchema = cloudEventSchema(
  'mail.requested',
  noticeSchema.extend({ template: templateNameSchema, requestedAt: z.iso.datetime() }),
);
export type NoticeMessage = z.infer<typeof noticeMessageSchema>;
