import * as z from 'zod';
import { registrationKey } from '../booking/registration-rows.ts';
import { registrationSchema } from '../booking/rules/registration.ts';
import { TEMPLATES_PARTITION } from '../platform/deployment/names.ts';
import { type Template, templateSchema } from '../platform/mail/template.ts';
import { type Key, type Kind, type Range, startingWith } from '../platform/store/table.ts';
import { type Language, languageSchema } from '../platform/values/language.ts';
import { templateNameSchema, type WordingName, wordingNameSchema } from './mails.ts';

export const withheldSchema = z
  .enum(['outdated', 'suppressed', 'over-the-limit'])
  .describe(
    'It was no longer true, the address has bounced or complained, or strangers have caused too much mail to it.',
  );
export type Withheld = z.infer<typeof withheldSchema>;

const mailRecordSchema = z.object({
  /** The id of the event that caused it; for a plain mail, a digest of its own id. */
  id: z.string(),
  confirmationNumber: z.string().optional(),
  template: templateNameSchema.optional(),
  requestedAt: z.string(),
  /** Until then, one mailer has the sole right to send it. */
  claimedUntil: z.string().optional(),
  sentAt: z.string().optional(),
  /** Why it will never be sent. */
  withheld: withheldSchema.optional(),
  /** Why the last try did not send it. */
  failure: z.string().optional(),
  problem: registrationSchema.shape.mailProblem,
  expiresAt: z.string().optional(),
});
export type MailRecord = z.infer<typeof mailRecordSchema>;

export function mailKey({ id, confirmationNumber }: Pick<MailRecord, 'id' | 'confirmationNumber'>): Key {
  return {
    pk: confirmationNumber === undefined ? `MAIL#${id}` : registrationKey(confirmationNumber).pk,
    sk: `MAIL#${id}`,
  };
}

export function mailsOf(confirmationNumber: string): Range {
  return { pk: registrationKey(confirmationNumber).pk, between: startingWith('MAIL#') };
}

/** In the `list` index: one UTC day's mail to students, with the milliseconds from request to mail as the summary. */
export function mailsOfDay(moment: string): string {
  return `MAILS#${moment.slice(0, 10)}`;
}

export const mailRecords: Kind<MailRecord> = {
  schema: mailRecordSchema,
  place: (mail) => {
    const { sentAt, requestedAt, template, expiresAt } = mail;
    if (sentAt === undefined || template === undefined) return { key: mailKey(mail), expiresAt };
    const summary = Date.parse(sentAt) - Date.parse(requestedAt);
    return { key: mailKey(mail), indexes: { list: { pk: mailsOfDay(sentAt), sk: sentAt } }, summary };
  },
};

/** Wording that names no language is the English one. */
export function templateKey(name: WordingName, language: Language = 'en'): Key {
  return { pk: TEMPLATES_PARTITION, sk: language === 'en' ? name : `${name}#${language}` };
}

/** A template as staff edited it. Where there is none, the language's own wording serves. */
export const editedTemplates: Kind<Template & { name: WordingName; language?: Language }> = {
  schema: z.object({ ...templateSchema.shape, name: wordingNameSchema, language: languageSchema.optional() }),
  place: ({ name, language }) => ({ key: templateKey(name, language) }),
};
