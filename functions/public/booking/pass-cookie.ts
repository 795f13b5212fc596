/** A browser that has opened a mailed pass keeps it, and so goes on proving that address. */
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { addressOfPass, PASS_DAYS } from '../../../shared/booking/passes.ts';
import { mailboxOf } from '../../../shared/booking/rules/mailbox.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { DAY } from '../../../shared/platform/values/fields.ts';
import type { Site } from '../frame/site.tsx';

const NAME = 'pass';

const prefixFor = ({ provider }: Site): 'secure' | undefined =>
  provider.publicUrl.startsWith('https:') ? 'secure' : undefined;

/** `Lax` keeps the cookie off a form that another site posts. */
export function keepPass(site: Site, c: Context, pass: string, maxAge = PASS_DAYS * DAY): void {
  setCookie(c, NAME, pass, { prefix: prefixFor(site), path: href('/'), httpOnly: true, sameSite: 'Lax', maxAge });
}

export function forgetPass(site: Site, c: Context): void {
  keepPass(site, c, '', 0);
}

export function provenAddress(site: Site, c: Context): Promise<string | undefined> {
  return addressOfPass(site.store, getCookie(c, NAME, prefixFor(site)));
}

export async function ownsMailbox(site: Site, c: Context, email: string): Promise<boolean> {
  const proven = await provenAddress(site, c);
  return proven !== undefined && mailboxOf(proven) === mailboxOf(email);
}
