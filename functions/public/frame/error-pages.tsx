import { problemFor, problemSchema } from '../../../shared/platform/http/problem.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { notFound, REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site, show } from './site.tsx';

const API_PATH = /^\/(v1(\/|$)|health$|openapi\.json$)/;

function wordingOf(error: Error, path: string, detail: string): { title: string; lead: string } {
  if (!(error instanceof Refusal)) return { title: 'Something went wrong', lead: detail };
  if (error.code !== 'not-found') return { title: 'That did not work', lead: detail };
  return path.startsWith('/registrations/')
    ? {
        title: 'This link opens no registration',
        lead: 'Part of it may be missing. Copy the whole link from your mail, or have it sent again.',
      }
    : { title: 'Page not found', lead: 'The address may be mistyped, or the page may have been taken down.' };
}

/** Goes last: it answers for whatever the pages before it did not. */
export function serveErrorPages(site: Site): void {
  const { app } = site;
  const routes = app.routes.filter(({ method }) => method !== 'ALL');
  for (const path of new Set(routes.map((route) => route.path))) {
    const allowed = routes
      .filter((route) => route.path === path)
      .map(({ method }) => method)
      .join(', ');
    app.all(path, (c) => {
      c.header('Allow', allowed);
      throw new Refusal('method-not-allowed', `This address takes ${allowed}, not ${c.req.method}.`);
    });
  }

  app.use((c, next) => {
    if (c.req.header('accept')?.includes('text/html') && !API_PATH.test(c.req.path)) throw notFound('such page');
    return next();
  });

  app.onError(async (error, c) => {
    const problem = problemSchema.parse(await problemFor(error, c.get('correlationId')).json());
    const failure = problem.status === 503 ? 503 : 500;
    const status = error instanceof Refusal ? REFUSALS[error.code] : failure;
    const busy = `We are very busy just now. Please try again in a moment. Reference: ${c.get('correlationId')}`;
    const wording = wordingOf(error, c.req.path, status === 503 ? busy : problem.detail);
    return show(
      site,
      c,
      { title: wording.title, status, width: 'narrow' },
      <>
        <PageHeading {...wording} />
        <Actions>
          <LinkButton href={href('/')}>See all courses</LinkButton>
          <LinkButton href={href(paths.lostLink)} kind="quiet">
            Find my registration
          </LinkButton>
        </Actions>
      </>,
    );
  });
}
