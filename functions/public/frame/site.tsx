import type { Context, Hono } from 'hono';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { checkMailPath, offeringPath } from '../../../shared/booking/form-paths.ts';
import { MY_BOOKINGS } from '../../../shared/booking/passes.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import type { Organisation } from '../../../shared/organisation/organisation.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import type { Till } from '../../../shared/payments/ledger.ts';
import type { HttpEnv } from '../../../shared/platform/http/api.ts';
import { readPostedForm } from '../../../shared/platform/http/posted-form.ts';
import type { Provider } from '../../../shared/platform/mail/provider.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { Page, type PageProps } from '../../../shared/platform/pages/page.tsx';
import type { Words } from '../../../shared/platform/pages/words.ts';
import type { Store } from '../../../shared/platform/store/table.ts';
import type { WarmCatalog } from '../catalog/warm-catalog.ts';
import { Footer } from './footer.tsx';
import { LanguageSwitch } from './language-switch.tsx';
import { type Preview, PreviewTags } from './preview.tsx';
import { organisationOf, sayOf, Visitor } from './visitor.ts';

interface Frame extends Pick<PageProps, 'title' | 'width' | 'indexed' | 'head'> {
  status?: ContentfulStatusCode;
  preview?: Preview;
}

/** What every page is served with. */
export interface Site {
  app: Hono<HttpEnv>;
  /** The JSON API of the same function. */
  api: Pick<Hono, 'request'>;
  store: Store;
  till: Till;
  provider: Provider;
  /** As of a few seconds ago. A handler has it already, from `organisationOf`. */
  organisation(): Promise<Organisation>;
  catalog: WarmCatalog;
  /** How long a warm function may go on showing what it has read. */
  keepSeconds: number;
}

export const paths = {
  course: (code: string): string => `/courses/${code}`,
  offering: offeringPath,
  groupForm: (code: string): string => `/offerings/${code}/group`,
  checkMail: checkMailPath,
  lostLink: '/lost-link',
  certificates: '/certificates',
};

export function contactAddress({ sender }: Provider, { contact }: Organisation = {}): string {
  return contact?.email ?? sender.replyTo ?? sender.address;
}

function wordsOf(say: Say): Words {
  return {
    language: say.language,
    locale: say.locale,
    dir: say.dir,
    skip: say('site.skip'),
    mainNavigation: say('site.main'),
    breadcrumb: say('site.breadcrumb'),
    pages: say('site.pages'),
    firstPage: say('site.firstPage'),
    nextPage: say('site.nextPage'),
    problem: say('site.problem'),
    optional: say('site.optional'),
  };
}

export function show(
  { provider }: Site,
  c: Context,
  { status, head, preview, ...frame }: Frame,
  content: Child,
): Response | Promise<Response> {
  const say = sayOf(c);
  const organisation = organisationOf(c);
  const { colour, logo } = organisation;
  const navigation = [
    { label: say('site.courses'), path: '/' },
    { label: say('site.myBookings'), path: MY_BOOKINGS },
  ].map(({ label, path }) => ({ label, href: href(path), current: c.req.path === path }));
  c.header('Content-Language', say.language);
  return c.html(
    <Visitor.Provider value={{ say, organisation }}>
      <Page
        {...frame}
        organisation={provider.organisation}
        logo={logo && href(picturePath(logo))}
        words={wordsOf(say)}
        navigation={navigation}
        switcher={<LanguageSwitch c={c} />}
        head={
          <>
            {colour && <link rel="stylesheet" href={href(`/colours/${colour.slice(1)}.css`)} />}
            {preview && <PreviewTags {...preview} provider={provider} />}
            {head}
          </>
        }
        footer={
          <Footer
            name={provider.organisation}
            email={contactAddress(provider, organisation)}
            certificates={href(paths.certificates)}
          />
        }
      >
        {content}
      </Page>
    </Visitor.Provider>,
    status,
  );
}

export function readForm(c: Context, people = 1): Promise<Record<string, string | undefined>> {
  return readPostedForm(c.req.raw, people);
}
