import type { Context } from 'hono';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { type Desk, staleForm } from '../frame/desk.tsx';
import { at } from '../frame/paths.ts';
import { readPostedForm } from '../frame/posted-form.ts';
import { couldBeKey, csrfTokenOf, decodeSession, encodeSession, isOwnForm, newSession } from '../frame/session.ts';

/** Only a page of the console, so that a link to the sign-in cannot lead anyone elsewhere. */
function pageAfter(c: Context): string {
  const next = c.req.query('next') ?? '';
  return /^(\/[\w-][\w.-]*)*(\?[!-~]*)?$/.test(next) ? next : '';
}

export function serveSignIn(desk: Desk): void {
  const { app, sessionCookie } = desk;

  function show(c: Context, errors?: Record<string, string>, status?: 401 | 403): Promise<Response> {
    const known = decodeSession(sessionCookie.read(c));
    const session = known ?? newSession();
    if (!known) sessionCookie.write(c, encodeSession(session));
    return desk.showOutside(
      c,
      'Sign in',
      <>
        <PageHeading
          title="Sign in"
          lead="The console is for staff. Everything you change is recorded under your key’s name."
        />
        {c.req.query('ended') && (
          <Notice tone="warning" title="You have been signed out">
            <p>Your sign-in ran out, or your key was revoked.</p>
          </Notice>
        )}
        <Card>
          <Form action={at('/sign-in', { next: pageAfter(c) })} errors={errors} hidden={{ csrf: csrfTokenOf(session) }}>
            <TextField
              name="key"
              label="Staff key"
              hint="A colleague can create one for you under Keys. The first one comes from whoever set this up."
              type="password"
              autocomplete="current-password"
            />
            <Button>Sign in</Button>
          </Form>
        </Card>
      </>,
      status,
    );
  }

  app.get('/sign-in', (c) => show(c));

  app.post('/sign-in', async (c) => {
    const { typed } = await readPostedForm(c);
    if (!isOwnForm(decodeSession(sessionCookie.read(c)), typed.csrf)) {
      return show(c, { '': 'This form had run out, or your browser refuses cookies. Enter your key again.' }, 403);
    }
    const key = typed.key?.trim() ?? '';
    if (!couldBeKey(key) || !(await desk.nameOf(key))) {
      return show(c, { key: 'This is not a staff key, or it has been revoked' }, 401);
    }
    sessionCookie.write(c, encodeSession(newSession(key)));
    return c.redirect(at(pageAfter(c)), 303);
  });

  app.post('/sign-out', async (c) => {
    const { typed } = await readPostedForm(c);
    const session = decodeSession(sessionCookie.read(c));
    if (session?.key && !isOwnForm(session, typed.csrf)) throw staleForm();
    if (session) sessionCookie.clear(c);
    return c.redirect(at('/sign-in'), 303);
  });
}
