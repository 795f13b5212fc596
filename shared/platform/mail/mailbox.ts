import * as z from 'zod';
import type { QueueName } from '../deployment/names.ts';
import { emailSchema, lineSchema, paragraphsSchema } from '../values/fields.ts';

export const MAILBOX: QueueName = { name: 'mailbox' };

export const plainMailSchema = z.object({
  id: lineSchema(200).optional().describe('Mails with the same id are sent once.'),
  to: emailSchema,
  subject: lineSchema(200).optional(),
  body: paragraphsSchema(100_000).min(1, 'Must not be empty'),
});

export type PlainMail = z.infer<typeof plainMailSchema>;
