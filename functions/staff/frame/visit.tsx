import type { Context } from 'hono';
import { html } from 'hono/html';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { SignedIn } from '../../../shared/access/sessions.ts';
import { hasRole } from '../../../shared/platform/http/caller.ts';
import type { StaffRole } from '../../../shared/platform/http/roles.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import type { ApiClient } from './api-client.ts';
import type { Area } from './area.ts';
import type { ConsoleCookie } from './cookies.ts';
import type { PostedForm, Typed } from './posted-form.ts';
import { Shell } from './shell.tsx';
import { type CanReach, withinReach } from './within-reach.ts';

interface Setting {
  organisation: string;
  /** Carries the outcome of a change across the redirect that follows it. */
  outcome: ConsoleCookie;
  areas: Area[];
  area?: Area;
  signedIn: SignedIn;
  canReach: CanReach;
  csrf: string;
  api: ApiClient;
  form: PostedForm;
}

/** One request by someone who is signed in. If it is a post, its CSRF token has been checked. */
export class Visit {
  readonly api: ApiClient;
  readonly signedIn: SignedIn;
  readonly csrf: string;
  readonly typed: Typed;
  readonly file: File | undefined;
  readonly query: Typed;
  readonly isPost: boolean;
  readonly #c: Context;
  readonly #setting: Setting;

  constructor(c: Context, setting: Setting) {
    this.#c = c;
    this.#setting = setting;
    this.api = setting.api;
    this.signedIn = setting.signedIn;
    this.csrf = setting.csrf;
    this.typed = setting.form.typed;
    this.file = setting.form.file;
    this.query = c.req.query();
    this.isPost = c.req.method === 'POST';
  }

  /** Without the stage. */
  get path(): string {
    return this.#c.req.path;
  }

  may(roles: readonly StaffRole[]): boolean {
    return hasRole(this.signedIn.staff, roles);
  }

  param(name: string): string {
    return this.#c.req.param(name) ?? '';
  }

  async show(title: string, content: Child, status?: ContentfulStatusCode): Promise<Response> {
    const { organisation, areas, area, csrf, outcome, canReach } = this.#setting;
    const account = { name: this.signedIn.staff.name, csrf };
    const news = outcome.read(this.#c);
    if (news) outcome.clear(this.#c);
    const page = await html`${(
      <Shell title={title} organisation={organisation} areas={areas} area={area} account={account}>
        {news && <Notice tone="good">{news}</Notice>}
        {content}
      </Shell>
    )}`;
    return this.#c.html(withinReach(page.toString(), canReach), status);
  }

  /** The next page opens with `news`. A reload there repeats nothing. */
  goTo(address: string, news?: string): Response {
    if (news) this.#setting.outcome.write(this.#c, news);
    return this.#c.redirect(address, 303);
  }
}
