import * as ar from './ar.ts';
import * as de from './de.ts';
import * as en from './en.ts';
import * as es from './es.ts';
import * as fr from './fr.ts';

export const MESSAGES = { en: en.messages, de: de.messages, fr: fr.messages, es: es.messages, ar: ar.messages };

/** Apart from the messages, so that a function that only shows pages leaves them out. */
export const MAIL_WORDING = { en: en.mails, de: de.mails, fr: fr.mails, es: es.mails, ar: ar.mails };
