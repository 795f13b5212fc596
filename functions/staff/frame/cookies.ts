import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { at } from './paths.ts';

/** A cookie that no script can read, and that goes to the console alone. */
export class ConsoleCookie {
  readonly #name: string;
  readonly #seconds: number;
  readonly #prefix: 'secure' | undefined;

  constructor(name: string, seconds: number, publicUrl: string) {
    this.#name = name;
    this.#seconds = seconds;
    // The prefix sets the Secure flag, and stops a page without TLS from planting the cookie.
    this.#prefix = publicUrl.startsWith('https:') ? 'secure' : undefined;
  }

  read(c: Context): string | undefined {
    return getCookie(c, this.#name, this.#prefix) || undefined;
  }

  write(c: Context, value: string, maxAge = this.#seconds): void {
    setCookie(c, this.#name, value, { prefix: this.#prefix, path: at(''), httpOnly: true, sameSite: 'Lax', maxAge });
  }

  clear(c: Context): void {
    this.write(c, '', 0);
  }
}
