/** What the ways of signing in have in common. */
import type { Context } from 'hono';
import { endSession } from '../../../shared/access/sessions.ts';
import { digest } from '../../../shared/platform/values/ids.ts';
import type { Desk } from '../frame/desk.tsx';
import { decodePass, encodePass, newPass } from '../frame/pass.ts';
import { at } from '../frame/paths.ts';

export const PROVIDER_SIGN_IN = '/sign-in/provider';

/** Only a page of the console, so that a link to the sign-in cannot lead anyone elsewhere. */
export function pageAfter(next = ''): string {
  return /^(\/[\w-][\w.-]*)*(\?[!-~]*)?$/.test(next) ? next : '';
}

/** Ends the session that this browser has, if any. */
export async function leave({ sessionCookie, store }: Desk, c: Context): Promise<void> {
  const secret = decodePass(sessionCookie.read(c))?.secret;
  if (secret) await endSession(store.table, digest(secret));
}

export async function enter(desk: Desk, c: Context, secret: string, next?: string): Promise<Response> {
  await leave(desk, c);
  desk.sessionCookie.write(c, encodePass(newPass(secret)));
  return c.redirect(at(pageAfter(next)), 303);
}
