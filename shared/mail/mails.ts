import * as z from 'zod';
import type { MailKind } from '../booking/mails.ts';
import { bookingMails } from '../booking/mails.ts';
import { certificateMails } from '../certificates/mails.ts';
import { MAIL_WORDING } from '../languages/messages.ts';
import { paymentMails } from '../payments/mails.ts';
import type { Template } from '../platform/mail/template.ts';
import type { Language } from '../platform/values/language.ts';

const DECLARED = { ...bookingMails, ...certificateMails, ...paymentMails };
export type TemplateName = keyof typeof DECLARED;

/** Every feature's mails. */
export const MAILS: Record<TemplateName, MailKind> = DECLARED;

export const TEMPLATE_NAMES = Object.keys(MAILS).filter((name): name is TemplateName => name in MAILS);
export const templateNameSchema = z.enum(TEMPLATE_NAMES);

export function defaultTemplate(name: TemplateName, language: Language = 'en'): Template {
  return MAIL_WORDING[language][name];
}
