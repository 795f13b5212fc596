/** Lets in those who are signed in. Every page but the sign-in is served through this, so none can forget a check. */
import type { Context, Hono } from 'hono';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { currentKeyRoute } from '../../../shared/access/routes.ts';
import type { HttpEnv } from '../../../shared/platform/http/api.ts';
import { HOUR, MINUTE } from '../../../shared/platform/values/fields.ts';
import { REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { ApiClient, type Transport } from './api-client.ts';
import type { Area } from './area.ts';
import { ConsoleCookie } from './cookies.ts';
import { at, ROOT } from './paths.ts';
import { readPostedForm } from './posted-form.ts';
import { csrfTokenOf, decodeSession, isOwnForm, SESSION_HOURS } from './session.ts';
import { Shell } from './shell.tsx';
import { Trouble } from './trouble.tsx';
import { Visit } from './visit.tsx';

export type Handler = (visit: Visit) => Promise<Response>;

/** The pages under one entry of the navigation. */
export interface Pages {
  get(path: string, handler: Handler): void;
  post(path: string, handler: Handler): void;
}

export function staleForm(): Refusal {
  return new Refusal(
    'forbidden',
    'This form is from an earlier sign-in or from another site, so nothing was changed. Open the page again.',
  );
}

export class Desk {
  readonly app: Hono<HttpEnv>;
  readonly sessionCookie: ConsoleCookie;
  readonly #outcomeCookie: ConsoleCookie;
  readonly #transport: Transport;
  readonly #organisation: string;
  readonly #areas: Area[] = [];

  constructor(app: Hono<HttpEnv>, transport: Transport, organisation: string, publicUrl: string) {
    this.app = app;
    this.#transport = transport;
    this.#organisation = organisation;
    this.sessionCookie = new ConsoleCookie('session', SESSION_HOURS * HOUR, publicUrl);
    this.#outcomeCookie = new ConsoleCookie('outcome', MINUTE, publicUrl);
  }

  /** The navigation lists the areas in the order of their first use here. */
  pages(area?: Area): Pages {
    if (area && !this.#areas.includes(area)) this.#areas.push(area);
    const serve = (method: string) => (path: string, handler: Handler) => {
      this.app.on(method, path, (c) => this.#admit(c, area, handler));
    };
    return { get: serve('GET'), post: serve('POST') };
  }

  /** Undefined unless it is a staff key. */
  async nameOf(key: string): Promise<string | undefined> {
    try {
      return (await new ApiClient(this.#transport, key).call(currentKeyRoute)).name;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  /** A page without the navigation, for when nobody is known to be signed in. */
  async showOutside(c: Context, title: string, content: Child, status?: ContentfulStatusCode): Promise<Response> {
    return c.html(
      <Shell title={title} organisation={this.#organisation}>
        {content}
      </Shell>,
      status,
    );
  }

  async #admit(c: Context, area: Area | undefined, handler: Handler): Promise<Response> {
    const isPost = c.req.method === 'POST';
    const session = decodeSession(this.sessionCookie.read(c));
    const name = session?.key && (await this.nameOf(session.key));
    if (!session?.key || !name) {
      if (session?.key) this.sessionCookie.clear(c);
      const next = isPost ? undefined : c.req.path.slice(ROOT.length) + new URL(c.req.url).search;
      return c.redirect(at('/sign-in', { next, ended: session?.key || isPost ? 'true' : undefined }), 303);
    }

    const form = isPost ? await readPostedForm(c) : { typed: {} };
    const visit = new Visit(c, {
      organisation: this.#organisation,
      outcome: this.#outcomeCookie,
      areas: this.#areas,
      area,
      account: { name, csrf: csrfTokenOf(session) },
      api: new ApiClient(this.#transport, session.key),
      form,
    });
    try {
      if (isPost && !isOwnForm(session, visit.typed.csrf)) throw staleForm();
      return await handler(visit);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const title = error.code === 'not-found' ? 'Not found' : 'That was not possible';
      return visit.show(title, <Trouble title={title} detail={error.message} area={area} />, REFUSALS[error.code]);
    }
  }
}
