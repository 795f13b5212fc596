import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { LANGUAGE_NAMES } from '../../../shared/platform/values/language.ts';
import { useOrganisation, useSay } from './visitor.ts';

/** Links to the same page. The answer to a form has none, as following one would drop what was typed. */
export const LanguageSwitch: FC<{ c: Context }> = ({ c }) => {
  const say = useSay();
  const languages = languagesOf(useOrganisation());
  if (languages.length === 1 || c.req.method === 'POST') return null;
  // Two slashes would make the link name another host.
  const path = new URL(c.req.url).pathname.replace(/^\/+/, '/');
  return (
    <details class="languages">
      <summary>
        <span class="visually-hidden">{say('site.language')} </span>
        {LANGUAGE_NAMES[say.language]}
      </summary>
      <ul>
        {languages.map((lang) => (
          <li>
            <a
              href={href(path, { ...c.req.query(), lang })}
              lang={lang}
              hreflang={lang}
              aria-current={lang === say.language ? 'true' : undefined}
            >
              {LANGUAGE_NAMES[lang]}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
};
