/** From what was typed into a registration form to the page that follows it. */
import type { Context } from 'hono';
import { resendLinks } from '../../../shared/booking/lost-links.ts';
import { type Asked, postedApplication, type Typed } from '../../../shared/booking/posted-application.ts';
import { register } from '../../../shared/booking/register.ts';
import { claimKey, getRegistration, pointers } from '../../../shared/booking/registration-rows.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { type HttpEnv, originOfRequest } from '../../../shared/platform/http/api.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site } from '../frame/site.tsx';
import { organisationOf } from '../frame/visitor.ts';
import { ownsMailbox } from './pass-cookie.ts';
import { registrationHref } from './standing.tsx';

export const askedIn = (c: Context, offering: Offering): Asked => ({
  offering,
  termsLink: organisationOf(c).links?.terms,
});

export async function applyByForm(site: Site, c: Context<HttpEnv>, offering: Offering, typed: Typed): Promise<string> {
  const { store } = site;
  const origin = originOfRequest(c, { role: 'anyone' });
  const email = typed.email?.trim() ?? '';
  const proven = await ownsMailbox(site, c, email);
  try {
    const answer = await register(store, offering.code, postedApplication(typed, askedIn(c, offering), proven), origin);
    return answer.status === 'unverified' ? href(paths.checkMail(offering.code)) : registrationHref(answer);
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'already-registered')) throw error;
    const claim = proven && (await store.table.get(pointers, claimKey(email, offering.code)));
    if (claim) {
      const { value: held } = await getRegistration(store.table, claim.value.confirmationNumber);
      return registrationHref(held, '', { after: 'registering-again' });
    }
    await resendLinks(store, { email, offering: offering.code }, origin);
    throw error;
  }
}
