import * as z from 'zod';
import type { QueueName } from '../deployment/names.ts';
import { emailSchema, lineSchema, paragraphsSchema } from '../values/fields.ts';
import { languageSchema } from '../values/language.ts';

export const MAILBOX: QueueName = { name: 'mailbox' };

export const plainMailSchema = z.object({
  id: lineSchema(200).optional().describe('Mails with the same id are sent once.'),
  to: emailSchema,
  subject: lineSchema(200).optional(),
  body: paragraphsSchema(100_000).min(1, 'Must not be empty'),
  language: languageSchema
    .optional()
    .describe('The language that it is written in, for the layout. English if absent.'),
});

export type PlainMail = z.infer<typeof plainMailSchema>;
