import * as z from 'zod';
import type { MailKind } from '../booking/mails.ts';
import { bookingMails } from '../booking/mails.ts';
import { certificateMails } from '../certificates/mails.ts';
import { MAIL_WORDING } from '../languages/messages.ts';
import { paymentMails } from '../payments/mails.ts';
import type { Template } from '../platform/mail/template.ts';
import type { Language } from '../platform/values/language.ts';
import { nextDateMails } from './next-date-mails.ts';

const DECLARED = { ...bookingMails, ...certificateMails, ...paymentMails };
export type TemplateName = keyof typeof DECLARED;

/** Every feature's mails about a registration. */
export const MAILS: Record<TemplateName, MailKind> = DECLARED;

export const TEMPLATE_NAMES = Object.keys(MAILS).filter((name): name is TemplateName => name in MAILS);
export const templateNameSchema = z.enum(TEMPLATE_NAMES);

/** Every mail that staff can reword. */
export const WORDINGS = { ...MAILS, ...nextDateMails };
export type WordingName = keyof typeof WORDINGS;

export const WORDING_NAMES = Object.keys(WORDINGS).filter((name): name is WordingName => name in WORDINGS);
export const wordingNameSchema = z.enum(WORDING_NAMES);

export function defaultTemplate(name: WordingName, language: Language = 'en'): Template {
  return MAIL_WORDING[language][name];
}
