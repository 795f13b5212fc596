/** What a request is answered with: the organisation as the office last saved it, and the visitor's language. */
import type { Context, MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { createContext, useContext } from 'hono/jsx';
import { parseAccept } from 'hono/utils/accept';
import { type Say, speak } from '../../../shared/languages/speak.ts';
import { languagesOf, type Organisation } from '../../../shared/organisation/organisation.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { DAY } from '../../../shared/platform/values/fields.ts';
import type { Language } from '../../../shared/platform/values/language.ts';

const COOKIE = 'lang';

const visits = new WeakMap<Context, { organisation: Organisation; preferred?: Language }>();

export function welcome(c: Context, organisation: Organisation): void {
  visits.set(c, { ...visits.get(c), organisation });
}

/** Empty on the error page of a request that could not read it. */
export function organisationOf(c: Context): Organisation {
  return visits.get(c)?.organisation ?? {};
}

/** For a page about a registration. Its language then comes before the browser's, but after a choice on the site. */
export function preferLanguage(c: Context, preferred: Language | undefined): void {
  visits.set(c, { organisation: organisationOf(c), preferred });
}

function firstThatIsOn(c: Context, tags: (string | undefined)[]): Language | undefined {
  const on = languagesOf(organisationOf(c));
  return tags.flatMap((tag) => on.filter((language) => language === tag?.toLowerCase().split('-')[0]))[0];
}

export function sayOf(c: Context): Say {
  const accepted = parseAccept(c.req.header('accept-language') ?? '').flatMap(({ type, q }) => (q > 0 ? type : []));
  const wishes = [c.req.query('lang'), getCookie(c, COOKIE), visits.get(c)?.preferred, ...accepted];
  return speak(firstThatIsOn(c, wishes) ?? languagesOf(organisationOf(c))[0]);
}

/** A choice by `?lang=` lasts, so that no link or form has to carry it. */
export function rememberLanguage(publicUrl: string): MiddlewareHandler {
  return async (c, next) => {
    await next();
    const chosen = firstThatIsOn(c, [c.req.query('lang')]);
    // An answer that may be cached for others must not carry one visitor's cookie.
    const isShared = c.res.headers.get('cache-control')?.includes('public');
    if (!chosen || languagesOf(organisationOf(c)).length === 1 || isShared) return;
    const secure = publicUrl.startsWith('https:');
    const path = href('') || '/';
    setCookie(c, COOKIE, chosen, { path, maxAge: 365 * DAY, httpOnly: true, sameSite: 'Lax', secure });
  };
}

export const Visitor = createContext<{ say: Say; organisation: Organisation }>({ say: speak(), organisation: {} });

export const useSay = (): Say => useContext(Visitor).say;
export const useOrganisation = (): Organisation => useContext(Visitor).organisation;
