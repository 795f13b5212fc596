import * as z from 'zod';
import type { QueueName } from '../platform/deployment/names.ts';

export const MAIL_FEEDBACK: QueueName = { name: 'mail-feedback' };

export const MAIL_EVENTS_TOPIC = 'mail-events';

const mailSchema = z.object({
  /** When SES took the mail. */
  timestamp: z.iso.datetime().optional(),
  tags: z.record(z.string(), z.array(z.string())).default({}),
  destination: z.array(z.string()).default([]),
});
const recipientsSchema = z.array(z.object({ emailAddress: z.string() })).default([]);

/** The part of an SES event that we use. */
export const mailFeedbackSchema = z.discriminatedUnion('eventType', [
  z.object({
    eventType: z.literal('Bounce'),
    mail: mailSchema,
    bounce: z.object({
      bounceType: z.string(),
      bounceSubType: z.string(),
      bouncedRecipients: recipientsSchema,
      timestamp: z.iso.datetime(),
    }),
  }),
  z.object({
    eventType: z.literal('Complaint'),
    mail: mailSchema,
    complaint: z.object({
      complaintFeedbackType: z.string().nullish(),
      complainedRecipients: recipientsSchema,
      timestamp: z.iso.datetime(),
    }),
  }),
]);
export type MailFeedback = z.infer<typeof mailFeedbackSchema>;
