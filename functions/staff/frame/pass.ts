/** What the browser keeps: a random value that ties forms to it and, once signed in, the secret of its session. */
import { digest, isSameSecret, newSecret } from '../../../shared/platform/values/ids.ts';

export interface Pass {
  nonce: string;
  secret?: string;
}

export function newPass(secret?: string): Pass {
  return { nonce: newSecret(''), secret };
}

export function encodePass({ nonce, secret = '' }: Pass): string {
  return `${nonce}.${secret}`;
}

export function decodePass(cookie = ''): Pass | undefined {
  const [, nonce, secret] = /^([0-9a-f]{40})\.(.*)$/.exec(cookie) ?? [];
  return nonce === undefined ? undefined : { nonce, secret: secret || undefined };
}

/** Another site can make a browser send the cookie, but cannot read it to work this out. */
export function csrfTokenOf(pass: Pass): string {
  return digest(`csrf ${encodePass(pass)}`);
}

export function isOwnForm(pass: Pass | undefined, token = ''): boolean {
  return pass !== undefined && isSameSecret(csrfTokenOf(pass), token);
}
