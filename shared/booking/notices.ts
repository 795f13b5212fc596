/** What the mailbox queue carries. */
import * as z from 'zod';
import { scheduleSchema } from '../catalog/rules/offering.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { emailSchema, lineSchema, paragraphsSchema } from '../platform/values/fields.ts';

export const TEMPLATE_NAMES = [
  'confirmed',
  'waitlisted',
  'refused',
  'promoted',
  'offered',
  'expired',
  'cancelled',
  'changed',
  'called-off',
  'reminder',
  'announcement',
  'link',
  'certificate',
] as const;
export const templateNameSchema = z.enum(TEMPLATE_NAMES);
export type TemplateName = z.infer<typeof templateNameSchema>;

/** A notice names the registration and leaves out the person: the mailer looks them up when it sends. */
export const noticeSchema = z.object({
  template: templateNameSchema,
  confirmationNumber: z.string(),
  offering: z.string(),
  position: z.int().optional(),
  change: z.object({ before: scheduleSchema, after: scheduleSchema }).optional(),
  /** Words from staff: an announcement, or the reason for calling an offering off. */
  message: z.object({ subject: z.string().optional(), body: z.string() }).optional(),
  /** `file` is the PDF's key in the bucket. */
  certificate: z.object({ file: z.string(), verificationUrl: z.string() }).optional(),
});
export type Notice = z.infer<typeof noticeSchema>;

export const noticeMessageSchema = cloudEventSchema(
  'mail.requested',
  noticeSchema.extend({ requestedAt: z.iso.datetime() }),
);
export type NoticeMessage = z.infer<typeof noticeMessageSchema>;

export const plainMailSchema = z.object({
  id: lineSchema(200).optional().describe('Mails with the same id are sent once.'),
  to: emailSchema,
  subject: lineSchema(200).optional(),
  body: paragraphsSchema(100_000).min(1, 'Must not be empty'),
});
export type PlainMail = z.infer<typeof plainMailSchema>;
