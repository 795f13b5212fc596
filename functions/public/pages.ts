import { Hono } from 'hono';
import { getOrganisation } from '../../shared/organisation/organisation.ts';
import { openTill } from '../../shared/payments/open-till.ts';
import { providerIn } from '../../shared/platform/deployment/environments.ts';
import { forwardOldLinks } from '../../shared/platform/deployment/old-address.ts';
import type { Api, HttpEnv } from '../../shared/platform/http/api.ts';
import type { PublicEnvironment } from '../../shared/platform/http/environments.ts';
import { securityHeaders } from '../../shared/platform/pages/security-headers.ts';
import { stylesheet } from '../../shared/platform/pages/stylesheet.ts';
import { remembered } from '../../shared/platform/store/remembered.ts';
import { serveCorrectionPages } from './booking/correction-pages.tsx';
import { serveGroupForm } from './booking/group-form.tsx';
import { serveLostLink } from './booking/lost-link-page.tsx';
import { serveMovePages } from './booking/move-pages.tsx';
import { serveMyBookings } from './booking/my-bookings-page.tsx';
import { serveOfferingPage } from './booking/offering-page.tsx';
import { serveRegistrationPages } from './booking/registration-pages.tsx';
import { serveCatalogPage } from './catalog/catalog-page.tsx';
import { serveCoursePage } from './catalog/course-page.tsx';
import { serveFeeds } from './catalog/feeds.ts';
import { WarmCatalog } from './catalog/warm-catalog.ts';
import { serveCertificatePages } from './certificates/certificate-pages.tsx';
import { serveErrorPages } from './frame/error-pages.tsx';
import { serveLook } from './frame/look.ts';
import type { Site } from './frame/site.tsx';
import { rememberLanguage, welcome } from './frame/visitor.ts';
import { serveInterestPages } from './interest/interest-pages.tsx';
import { serveReference } from './reference/reference-page.tsx';

export function servePages(
  api: Api,
  env: PublicEnvironment,
  { till = openTill(api.store, env), keepSeconds = 2 }: { till?: Site['till']; keepSeconds?: number } = {},
): void {
  const { store } = api;
  const site: Site = {
    app: new Hono<HttpEnv>(),
    api: api.app,
    store,
    till,
    provider: providerIn(env),
    organisation: remembered(keepSeconds, () => getOrganisation(store.table)),
    keepSeconds,
    catalog: new WarmCatalog(store),
  };
  site.app.use(forwardOldLinks(env.PUBLIC_URL));
  site.app.use(securityHeaders).route('/', stylesheet);
  serveLook(site);
  site.app.use(rememberLanguage(env.PUBLIC_URL));
  serveCatalogPage(site);
  site.app.use(async (c, next) => {
    welcome(c, await site.organisation());
    await next();
  });
  serveCoursePage(site);
  serveInterestPages(site);
  serveFeeds(site);
  serveOfferingPage(site);
  serveGroupForm(site);
  serveRegistrationPages(site);
  serveCorrectionPages(site);
  serveMovePages(site);
  serveMyBookings(site);
  serveLostLink(site);
  serveCertificatePages(site);
  serveReference(site);
  serveErrorPages(site);
  api.app.route('/', site.app);
}
