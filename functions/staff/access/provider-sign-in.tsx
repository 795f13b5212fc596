/** There and back by way of the OpenID Connect provider: to sign in, or to connect an account there. */
import type { Context } from 'hono';
import * as z from 'zod';
import { connectAccount, signInWithAccount } from '../../../shared/access/accounts.ts';
import type { SingleSignOn } from '../../../shared/access/single-sign-on.ts';
import { describeError, log } from '../../../shared/platform/monitoring/log.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { MINUTE } from '../../../shared/platform/values/fields.ts';
import { REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { ConsoleCookie } from '../frame/cookies.ts';
import type { Desk } from '../frame/desk.tsx';
import { ACCOUNT, at, ROOT } from '../frame/paths.ts';
import { enter, PROVIDER_SIGN_IN, pageAfter } from './entrance.ts';

const CALLBACK = '/sign-in/callback';

/** `connects` is the id of the colleague who set out to connect an account. */
const errandSchema = z.object({
  state: z.string(),
  nonce: z.string(),
  verifier: z.string(),
  next: z.string(),
  connects: z.string().optional(),
});

export function serveProviderSignIn(desk: Desk, provider: SingleSignOn): void {
  const { app, store, publicUrl } = desk;
  const errandCookie = new ConsoleCookie('errand', 10 * MINUTE, publicUrl);
  const callback = `${publicUrl}${ROOT}${CALLBACK}`;
  const colleagueId = async (c: Context): Promise<string | undefined> =>
    (await desk.whoIsSignedIn(c))?.staff.colleague?.id;

  const orTrouble = (handler: (c: Context) => Promise<Response>) => (c: Context) =>
    handler(c).catch((error: unknown) => {
      const refusal = error instanceof Refusal ? error : undefined;
      if (!refusal) log.error('A sign-in through the provider failed', { cause: describeError(error) });
      const title = `${provider.name} did not sign you in`;
      const lead =
        refusal?.message ?? 'It could not be reached, or its answer was not valid. You can still get a link by email.';
      return desk.showOutside(
        c,
        title,
        <>
          <PageHeading title={title} lead={lead} />
          <p>
            <LinkButton href={at('')}>Go back</LinkButton>
          </p>
        </>,
        refusal ? REFUSALS[refusal.code] : 502,
      );
    });

  // A link and not a form, because the pages' `form-action` would stop the browser from following the redirect.
  app.get(
    PROVIDER_SIGN_IN,
    orTrouble(async (c) => {
      const { url, checks } = await (await provider.open()).start(callback);
      const connects = (c.req.query('connect') && (await colleagueId(c))) || '';
      errandCookie.write(c, `${new URLSearchParams({ ...checks, next: pageAfter(c.req.query('next')), connects })}`);
      return c.redirect(url, 303);
    }),
  );

  app.get(
    CALLBACK,
    orTrouble(async (c) => {
      const { data: errand } = errandSchema.safeParse(Object.fromEntries(new URLSearchParams(errandCookie.read(c))));
      if (!errand || errand.state !== c.req.query('state')) {
        throw new Refusal('forbidden', 'This sign-in took too long, or began in another browser. Try again.');
      }
      errandCookie.clear(c);
      if (c.req.query('error')) throw new Refusal('forbidden', 'The sign-in was cancelled or refused there.');
      const account = await (await provider.open()).finish(new URL(callback + new URL(c.req.url).search), errand);
      if (!errand.connects) return enter(desk, c, await signInWithAccount(store, account), errand.next);
      if (errand.connects !== (await colleagueId(c))) {
        throw new Refusal('forbidden', 'You were signed out meanwhile, so the account was not connected.');
      }
      await connectAccount(store.table, errand.connects, account);
      return c.redirect(at(ACCOUNT), 303);
    }),
  );
}
