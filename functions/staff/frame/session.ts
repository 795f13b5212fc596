/**
 * A session is a random value and, once signed in, the key. Nothing about it is stored, so the API checks the key on
 * every call and a revoked key ends its sessions at once.
 */
import { digest, isSameSecret, newSecret } from '../../../shared/platform/values/ids.ts';

export interface Session {
  nonce: string;
  key?: string;
}

export const SESSION_HOURS = 12;

/** What can travel in a header and in the cookie. */
export function couldBeKey(text: string): boolean {
  return /^[!-~]{1,200}$/.test(text);
}

export function newSession(key?: string): Session {
  return { nonce: newSecret(''), key };
}

export function encodeSession({ nonce, key = '' }: Session): string {
  return `${nonce}.${key}`;
}

export function decodeSession(cookie = ''): Session | undefined {
  const [, nonce, key = ''] = /^([0-9a-f]{40})\.(.*)$/.exec(cookie) ?? [];
  return nonce === undefined ? undefined : { nonce, key: couldBeKey(key) ? key : undefined };
}

/** Another site can make a browser send the cookie, but cannot read it to work this out. */
export function csrfTokenOf(session: Session): string {
  return digest(`csrf ${encodeSession(session)}`);
}

export function isOwnForm(session: Session | undefined, token = ''): boolean {
  return session !== undefined && isSameSecret(csrfTokenOf(session), token);
}
