import type { Context } from 'hono';
import type { HttpEnv } from '../../../shared/platform/http/api.ts';
import { problemFor, problemSchema } from '../../../shared/platform/http/problem.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { notFound, REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site, show } from './site.tsx';
import { sayOf, welcome } from './visitor.ts';

const API_PATH = /^\/(v1(\/|$)|health$|openapi\.json$)/;

const REASONS: Record<number, 'forbidden' | 'conflict' | 'tooLarge' | 'tooMany'> = {
  401: 'forbidden',
  403: 'forbidden',
  409: 'conflict',
  412: 'conflict',
  413: 'tooLarge',
  429: 'tooMany',
};

/** A refusal gives its reason in English, so the other languages have a plainer one, by its status. */
function wordingOf(error: Error, c: Context<HttpEnv>, status: number): { title: string; lead: string } {
  const say = sayOf(c);
  const reference = c.get('correlationId');
  if (!(error instanceof Refusal)) {
    const lead = status === 503 ? say('site.error.busy', { reference }) : say('site.error.ours', { reference });
    return { title: say('site.error.failed'), lead };
  }
  if (error.code === 'not-found') {
    return c.req.path.startsWith('/registrations/')
      ? { title: say('site.error.noRegistration'), lead: say('site.error.noRegistrationLead') }
      : { title: say('site.error.noPage'), lead: say('site.error.noPageLead') };
  }
  const reason = say(`site.error.${REASONS[status] ?? 'invalid'}`);
  return { title: say('site.error.refused'), lead: say.language === 'en' ? error.message : reason };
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
    // The failure may have come before the organisation was read, or from reading it.
    welcome(c, await site.organisation().catch(() => ({})));
    const say = sayOf(c);
    const wording = wordingOf(error, c, status);
    return show(
      site,
      c,
      { title: wording.title, status, width: 'narrow' },
      <>
        <PageHeading {...wording} />
        <Actions>
          <LinkButton href={href('/')}>{say('site.allCourses')}</LinkButton>
          <LinkButton href={href(paths.lostLink)} kind="quiet">
            {say('site.findRegistration')}
          </LinkButton>
        </Actions>
      </>,
    );
  });
}
