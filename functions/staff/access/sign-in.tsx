import type { Context } from 'hono';
import type { Child } from 'hono/jsx';
import { type ColleaguePost, SIGN_IN_LINK } from '../../../shared/access/mails.ts';
import { LINKS_A_DAY } from '../../../shared/access/rules/sign-in-links.ts';
import { signInWithKey } from '../../../shared/access/sessions.ts';
import { askForLink, holderOfLink, signInWithLink } from '../../../shared/access/sign-in-links.ts';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { emailSchema } from '../../../shared/platform/values/fields.ts';
import { type Desk, staleForm } from '../frame/desk.tsx';
import { csrfTokenOf, decodePass, encodePass, isOwnForm, newPass } from '../frame/pass.ts';
import { at } from '../frame/paths.ts';
import { readPostedForm, type Typed } from '../frame/posted-form.ts';
import { enter, leave, PROVIDER_SIGN_IN, pageAfter } from './entrance.ts';

const STALE = { '': 'This form had run out, or your browser refuses cookies. Try again.' };

interface Trouble {
  notice?: Child;
  email?: string;
  byMail?: Record<string, string>;
  byKey?: Record<string, string>;
}

export function serveSignIn(desk: Desk, post: ColleaguePost, providerName?: string): void {
  const { app, store, sessionCookie } = desk;

  /** A form's hidden fields. Gives the browser its cookie, if it has none. */
  function hiddenFor(c: Context): Typed {
    const known = decodePass(sessionCookie.read(c));
    const pass = known ?? newPass();
    if (!known) sessionCookie.write(c, encodePass(pass));
    return { csrf: csrfTokenOf(pass) };
  }

  /** Undefined if it is not from our own page in this browser. */
  async function ownForm(c: Context): Promise<Typed | undefined> {
    const { typed } = await readPostedForm(c);
    return isOwnForm(decodePass(sessionCookie.read(c)), typed.csrf) ? typed : undefined;
  }

  function show(
    c: Context,
    { notice, email, byMail, byKey }: Trouble,
    status?: 401 | 403 | 410 | 422,
  ): Promise<Response> {
    const hidden = hiddenFor(c);
    const next = pageAfter(c.req.query('next'));
    return desk.showOutside(
      c,
      'Sign in',
      <>
        <PageHeading
          title="Sign in"
          lead="The console is for staff. Everything you change is recorded under your name."
        />
        {notice}
        <Card>
          {providerName && (
            <p>
              <LinkButton href={at(PROVIDER_SIGN_IN, { next })}>Sign in with {providerName}</LinkButton>
            </p>
          )}
          <Form id="mail" action={at('/sign-in/mail')} values={{ email }} errors={byMail} hidden={hidden}>
            <TextField
              name="email"
              label="Email address"
              hint="The one that you were invited with. You need no password."
              type="email"
              autocomplete="email"
            />
            <Button kind={providerName ? 'quiet' : 'primary'}>Email me a link</Button>
          </Form>
        </Card>
        <Card>
          <Form action={at('/sign-in', { next })} errors={byKey} hidden={hidden}>
            <TextField
              name="key"
              label="Staff key"
              hint="If you have a key instead. The first one comes from whoever set this up."
              type="password"
              autocomplete="current-password"
            />
            <Button kind="quiet">Sign in</Button>
          </Form>
        </Card>
      </>,
      status,
    );
  }

  function showSpentLink(c: Context): Promise<Response> {
    const notice = (
      <Notice tone="warning" title="This link no longer works">
        <p>It has been used, or has run out. Ask for a new one below.</p>
      </Notice>
    );
    return show(c, { notice }, 410);
  }

  /** Mail scanners open links, so only the button on this page uses it up. */
  async function showLink(c: Context, errors?: Record<string, string>): Promise<Response> {
    const { token = '' } = c.req.query();
    const colleague = (await holderOfLink(store, token))?.value;
    if (!colleague) return showSpentLink(c);
    return desk.showOutside(
      c,
      'Sign in',
      <>
        <PageHeading title={`Welcome, ${colleague.name}`} lead={`You are signing in as ${colleague.email}.`} />
        <Form action={at(SIGN_IN_LINK, { token })} errors={errors} hidden={hiddenFor(c)}>
          <Button>Sign in</Button>
        </Form>
      </>,
      errors && 403,
    );
  }

  app.get('/sign-in', (c) => {
    const notice = c.req.query('ended') && (
      <Notice tone="warning" title="You have been signed out">
        <p>Your sign-in ran out, or was ended.</p>
      </Notice>
    );
    return show(c, { notice });
  });

  app.post('/sign-in', async (c) => {
    const typed = await ownForm(c);
    if (!typed) return show(c, { byKey: STALE }, 403);
    const secret = await signInWithKey(store, typed.key?.trim() ?? '');
    if (!secret) return show(c, { byKey: { key: 'This is not a staff key, or it has been revoked' } }, 401);
    return enter(desk, c, secret, c.req.query('next'));
  });

  app.post('/sign-in/mail', async (c) => {
    const typed = await ownForm(c);
    if (!typed) return show(c, { byMail: STALE }, 403);
    const { data: email } = emailSchema.safeParse(typed.email);
    if (!email)
      return show(c, { email: typed.email, byMail: { email: 'Enter an email address, such as ana@example.com' } }, 422);
    await askForLink(store, post, email);
    return c.redirect(at('/sign-in/mail'), 303);
  });

  app.get('/sign-in/mail', (c) =>
    desk.showOutside(
      c,
      'Check your mail',
      <>
        <PageHeading
          title="Check your mail"
          lead="If that is a colleague’s address, a link to sign in is on its way."
        />
        <p>
          Nothing there? Look in your spam folder, or <a href={at('/sign-in')}>check the address</a>. After{' '}
          {LINKS_A_DAY} unused links in a day no more are sent, and the last of them still works.
        </p>
      </>,
    ),
  );

  app.get(SIGN_IN_LINK, (c) => showLink(c));

  app.post(SIGN_IN_LINK, async (c) => {
    if (!(await ownForm(c))) return showLink(c, STALE);
    const secret = await signInWithLink(store, c.req.query('token') ?? '');
    return secret ? enter(desk, c, secret) : showSpentLink(c);
  });

  app.post('/sign-out', async (c) => {
    const pass = decodePass(sessionCookie.read(c));
    if (pass?.secret && !(await ownForm(c))) throw staleForm();
    await leave(desk, c);
    if (pass) sessionCookie.clear(c);
    return c.redirect(at('/sign-in'), 303);
  });
}
