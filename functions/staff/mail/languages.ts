import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { getOrganisationRoute } from '../../../shared/organisation/routes.ts';
import type { Query } from '../../../shared/platform/pages/links.ts';
import type { Link } from '../../../shared/platform/pages/page.tsx';
import { LANGUAGES } from '../../../shared/platform/values/language.ts';
import type { Visit } from '../frame/visit.tsx';

const names = new Intl.DisplayNames('en', { type: 'language' });

export interface Wording {
  /** The language's name, unless there is only English. */
  label: string | undefined;
  /** For the API and for the console's own addresses, which name English only if it has company. */
  query: Query;
  /** A link for each language that is on, if there are several. */
  tabs(addressOf: (query: Query) => string): Link[];
}

/** The language whose wording a page shows: the one in its address, or else the provider's first. */
export async function wordingOf(visit: Visit): Promise<Wording> {
  const on = languagesOf(await visit.api.call(getOrganisationRoute));
  const language = LANGUAGES.find((each) => each === visit.query.language) ?? on[0] ?? 'en';
  const several = on.length > 1;
  const isNamed = several || language !== 'en';
  return {
    label: isNamed ? names.of(language) : undefined,
    query: isNamed ? { language } : {},
    tabs: (addressOf) =>
      (several ? on : []).map((each) => ({
        label: names.of(each) ?? each,
        href: addressOf({ language: each }),
        current: each === language,
      })),
  };
}
