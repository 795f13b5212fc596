import { Hono } from 'hono';
import { forwardOldLinks } from '../../shared/platform/deployment/old-address.ts';
import type { Api, HttpEnv } from '../../shared/platform/http/api.ts';
import type { StaffEnvironment } from '../../shared/platform/http/environments.ts';
import { securityHeaders } from '../../shared/platform/pages/security-headers.ts';
import { KEYS } from './access/areas.ts';
import { serveAccessConsole, type WaysIn } from './access/console.ts';
import { serveKeyPages } from './access/keys.tsx';
import { OFFERINGS } from './catalog/areas.ts';
import { serveCatalogConsole } from './catalog/console.ts';
import { serveCertificatePages } from './certificates/certificates.tsx';
import { STUDENTS } from './desk/areas.ts';
import { serveDeskConsole } from './desk/console.ts';
import { OVERVIEW } from './frame/area.ts';
import { Desk } from './frame/desk.tsx';
import { serveFailures } from './frame/failures.tsx';
import { at, ROOT } from './frame/paths.ts';
import { stylesheet } from './frame/shell.tsx';
import { serveImportsConsole } from './imports/console.ts';
import { serveDemandPage } from './interest/demand.tsx';
import { serveMailConsole } from './mail/console.ts';
import { serveOperationsConsole } from './operations/console.ts';
import { serveOrganisationConsole } from './organisation/console.tsx';
import { serveSnippetPage } from './organisation/snippets.tsx';
import { servePartnersConsole } from './partners/console.ts';
import { servePaymentsConsole } from './payments/console.ts';
import { servePersonalDataPages } from './personal-data/personal-data.tsx';
import { REPORTS } from './reports/areas.ts';
import { serveReportPages } from './reports/reports.tsx';
import { serveSearchPage } from './search/search.tsx';
import { serveToday } from './today/today.tsx';

export function serveConsole(
  api: Api,
  env: Pick<StaffEnvironment, 'ORGANISATION' | 'PUBLIC_URL' | 'PAYMENTS'>,
  waysIn: WaysIn,
): void {
  const app = new Hono<HttpEnv>().use(forwardOldLinks(env.PUBLIC_URL), securityHeaders);
  const desk = new Desk(app, api, env.ORGANISATION, env.PUBLIC_URL);

  app.get(stylesheet.path, (c) =>
    c.body(stylesheet.css, 200, {
      'Content-Type': 'text/css; charset=utf-8',
      'Cache-Control': 'public, max-age=86400',
    }),
  );
  serveToday(desk.pages(OVERVIEW), env.PAYMENTS);
  serveCatalogConsole(desk, env.PAYMENTS);
  serveDemandPage(desk);
  serveDeskConsole(desk);
  serveSearchPage(desk.pages(STUDENTS));
  servePaymentsConsole(desk, env.PAYMENTS);
  serveReportPages(desk.pages(REPORTS));
  serveCertificatePages(desk.pages(OFFERINGS));
  servePersonalDataPages(desk.pages(STUDENTS));
  serveImportsConsole(desk);
  serveOrganisationConsole(desk, env.PAYMENTS);
  serveMailConsole(desk);
  serveSnippetPage(desk);
  serveAccessConsole(desk, waysIn);
  serveOperationsConsole(desk);
  servePartnersConsole(desk);
  serveKeyPages(desk.pages(KEYS));
  serveFailures(desk);
  api.app.get(`${ROOT}/`, (c) => c.redirect(at(''))).route(ROOT, app);
}
