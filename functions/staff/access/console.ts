import type { ColleaguePost } from '../../../shared/access/mails.ts';
import type { SingleSignOn } from '../../../shared/access/single-sign-on.ts';
import { ADMINS, STAFF_ROLES } from '../../../shared/platform/http/roles.ts';
import type { Desk } from '../frame/desk.tsx';
import { serveAccountPage } from './account.tsx';
import { COLLEAGUES } from './areas.ts';
import { serveColleaguePages } from './colleagues.tsx';
import { serveProviderSignIn } from './provider-sign-in.tsx';
import { serveSignIn } from './sign-in.tsx';

export interface WaysIn {
  post: ColleaguePost;
  /** Absent unless the settings name an OpenID Connect provider. */
  provider?: SingleSignOn;
}

export function serveAccessConsole(desk: Desk, { post, provider }: WaysIn): void {
  serveSignIn(desk, post, provider?.name);
  if (provider) serveProviderSignIn(desk, provider);
  serveAccountPage(desk.pages(undefined, STAFF_ROLES), desk.store, provider);
  serveColleaguePages(desk.pages(COLLEAGUES, ADMINS));
}
