/** What a mail shows of the provider, and the language that it is in. */
import { type Say, speak } from '../languages/speak.ts';
import { languagesOf, logoUrl, type Organisation } from '../organisation/organisation.ts';
import { type Colours, coloursOf, DEFAULT_COLOUR } from '../organisation/rules/colours.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Language } from '../platform/values/language.ts';

export interface Letterhead {
  say: Say;
  name: string;
  publicUrl: string;
  logo: string | undefined;
  colours: Colours;
  contact: NonNullable<Organisation['contact']>;
  legal: { label: string; href: string }[];
  /** The address of one of our pages, so that it opens in the mail's language. */
  link(address: string): string;
}

const LEGAL = ['privacy', 'terms', 'imprint'] as const;

/** Finding a readable shade tries many, and there is one colour at a time. */
let colours = coloursOf();

export function letterheadOf(provider: Provider, organisation: Organisation, language: Language): Letterhead {
  const say = speak(language);
  const isOnlyEnglish = [language, ...languagesOf(organisation)].every((each) => each === 'en');
  if (colours.fill !== (organisation.colour ?? DEFAULT_COLOUR)) colours = coloursOf(organisation.colour);
  return {
    say,
    name: provider.organisation,
    publicUrl: provider.publicUrl,
    logo: logoUrl(organisation, provider.publicUrl),
    colours,
    contact: organisation.contact ?? {},
    legal: LEGAL.flatMap((kind) => {
      const href = organisation.links?.[kind];
      return href ? { label: say(`mail.legal.${kind}`), href } : [];
    }),
    link: (address) => (isOnlyEnglish ? address : `${address}${address.includes('?') ? '&' : '?'}lang=${language}`),
  };
}
