import { face } from './parts/face.ts';
import { lang, mails } from './parts/lang.ts';
import { pages } from './parts/pages.ts';
import { print } from './parts/print.ts';
import { reach } from './parts/reach.ts';

export const MESSAGES = {
  en: { ...pages.en, ...face.en, ...lang.en, ...print.en, ...reach.en },
  de: { ...pages.de, ...face.de, ...lang.de, ...print.de, ...reach.de },
  fr: { ...pages.fr, ...face.fr, ...lang.fr, ...print.fr, ...reach.fr },
  es: { ...pages.es, ...face.es, ...lang.es, ...print.es, ...reach.es },
  ar: { ...pages.ar, ...face.ar, ...lang.ar, ...print.ar, ...reach.ar },
};

/** Each mail's own words, in Liquid. They are apart from the messages, so that a function that only shows pages leaves them out. */
export const MAIL_WORDING = mails;
