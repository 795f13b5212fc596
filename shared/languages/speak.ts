import type { GetICUArgs } from '@schummar/icu-type-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import type { Language } from '../platform/values/language.ts';
import { directionOf, LOCALES } from '../platform/values/language.ts';
import { MESSAGES } from './messages.ts';

type English = typeof MESSAGES.en;
export type MessageKey = keyof English;

type ValuesOf<Key extends MessageKey> = GetICUArgs<
  English[Key],
  { ICUArgument: string | number; ICUNumberArgument: number }
>;

/** Gives a message as plain text. The compiler holds the values to those that the English message names. */
export interface Say {
  <Key extends MessageKey>(
    key: Key,
    ...values: English[Key] extends `${string}{${string}` ? [values: ValuesOf<Key>] : []
  ): string;
  language: Language;
  locale: string;
  dir: 'ltr' | 'rtl';
}

const compiled = new Map<string, IntlMessageFormat>();

export function speak(language: Language = 'en'): Say {
  const locale = LOCALES[language];
  const messages: Record<MessageKey, string> = MESSAGES[language];
  function say(key: MessageKey, ...[values]: unknown[]): string {
    const message: string = messages[key];
    if (values === undefined) return message;
    const id = `${language} ${key}`;
    const format = compiled.get(id) ?? new IntlMessageFormat(message, locale, undefined, { ignoreTag: true });
    compiled.set(id, format);
    return String(format.format<unknown>(Object(values)));
  }
  return Object.assign(say, { language, locale, dir: directionOf(language) });
}
