import type { Language } from '../platform/values/language.ts';

/** The language to write to someone in: theirs while the provider has it on, and otherwise the provider's first. */
export function languageFor(theirs: Language | undefined, on: Language[]): Language {
  const wanted = theirs ?? 'en';
  return on.includes(wanted) ? wanted : (on[0] ?? 'en');
}
