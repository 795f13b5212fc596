/** Lets in those who are signed in. Every page but the sign-in is served through this, so none can forget a check. */

import type { Context, Hono } from 'hono';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { SESSION_HOURS, type SignedIn, whoIsSignedIn } from '../../../shared/access/sessions.ts';
import type { Api, HttpEnv } from '../../../shared/platform/http/api.ts';
import { authorize } from '../../../shared/platform/http/authorize.ts';
import { type Audience, hasRole, type Staff } from '../../../shared/platform/http/caller.ts';
import type { StaffRole } from '../../../shared/platform/http/roles.ts';
import type { Store } from '../../../shared/platform/store/table.ts';
import { HOUR, MINUTE } from '../../../shared/platform/values/fields.ts';
import { REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { ApiClient } from './api-client.ts';
import type { Area } from './area.ts';
import { ConsoleCookie } from './cookies.ts';
import { usualAccess } from './page-roles.ts';
import { csrfTokenOf, decodePass, isOwnForm } from './pass.ts';
import { at, ROOT } from './paths.ts';
import { readPostedForm } from './posted-form.ts';
import { Shell } from './shell.tsx';
import { Trouble } from './trouble.tsx';
import { Visit } from './visit.tsx';
import type { CanReach } from './within-reach.ts';
import { colleagueNames } from './wording.ts';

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

interface Door {
  method: string;
  pattern: RegExp;
  access: readonly Audience[];
}

export class Desk {
  readonly app: Hono<HttpEnv>;
  readonly store: Store;
  readonly publicUrl: string;
  readonly sessionCookie: ConsoleCookie;
  readonly #outcomeCookie: ConsoleCookie;
  readonly #api: Api;
  readonly #organisation: string;
  readonly #areas: Area[] = [];
  readonly #doors: Door[] = [];

  constructor(app: Hono<HttpEnv>, api: Api, organisation: string, publicUrl: string) {
    this.app = app;
    this.store = api.store;
    this.publicUrl = publicUrl;
    this.#api = api;
    this.#organisation = organisation;
    this.sessionCookie = new ConsoleCookie('session', SESSION_HOURS * HOUR, publicUrl);
    this.#outcomeCookie = new ConsoleCookie('outcome', MINUTE, publicUrl);
  }

  /** The navigation lists the areas in the order of their first use here. */
  pages(area?: Area, roles?: readonly StaffRole[]): Pages {
    if (area && !this.#areas.includes(area)) this.#areas.push(area);
    const serve = (method: string) => (path: string, handler: Handler) => {
      const access = roles ?? usualAccess(method, path, area);
      const pattern = new RegExp(`^${path.replace(/:\w+/g, '[^/]+').replace('*', '.*')}$`);
      this.#doors.push({ method, pattern, access });
      this.app.on(method, path, (c) => this.#admit(c, area, access, handler));
    };
    return { get: serve('GET'), post: serve('POST') };
  }

  async whoIsSignedIn(c: Context): Promise<SignedIn | undefined> {
    const secret = decodePass(this.sessionCookie.read(c))?.secret;
    return secret === undefined ? undefined : whoIsSignedIn(this.store, secret);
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

  /** A trainer's pages link to their own offerings only, so the address alone decides. */
  #reachOf(staff: Staff): CanReach {
    return (method, address) => {
      const [path = ''] = address.split(/[?#]/);
      if (!`${path}/`.startsWith(at('/'))) return true;
      const page = path.slice(at('').length) || '/';
      const access = this.#doors.find((door) => door.method === method && door.pattern.test(page))?.access;
      return !access || hasRole(staff, access) || (staff.staffRole === 'trainer' && access.includes('its-trainer'));
    };
  }

  async #admit(c: Context, area: Area | undefined, access: readonly Audience[], handler: Handler): Promise<Response> {
    const isPost = c.req.method === 'POST';
    const pass = decodePass(this.sessionCookie.read(c));
    const signedIn = await this.whoIsSignedIn(c);
    if (!pass || !signedIn) {
      if (pass?.secret) this.sessionCookie.clear(c);
      const next = isPost ? undefined : c.req.path.slice(ROOT.length) + new URL(c.req.url).search;
      return c.redirect(at('/sign-in', { next, ended: pass?.secret || isPost ? 'true' : undefined }), 303);
    }

    const { staff, names } = signedIn;
    const canReach = this.#reachOf(staff);
    const visit = new Visit(c, {
      organisation: this.#organisation,
      outcome: this.#outcomeCookie,
      areas: this.#areas,
      area,
      signedIn,
      canReach,
      csrf: csrfTokenOf(pass),
      api: new ApiClient((path, init) => this.#api.requestAs(staff, path, init)),
      form: isPost ? await readPostedForm(c) : { typed: {} },
    });
    try {
      if (isPost && !isOwnForm(pass, visit.typed.csrf)) throw staleForm();
      const about = { code: c.req.param('code'), confirmationNumber: c.req.param('number') };
      await authorize({ access, method: isPost ? 'post' : 'get' }, staff, about, this.#api.teaches);
      return await colleagueNames.run(names, () => handler(visit));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const title = error.code === 'not-found' ? 'Not found' : 'That was not possible';
      const back = area && canReach('GET', at(area.path)) ? area : undefined;
      return visit.show(title, <Trouble title={title} detail={error.message} area={back} />, REFUSALS[error.code]);
    }
  }
}
