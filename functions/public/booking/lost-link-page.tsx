import type { Context } from 'hono';
import { resendLinks } from '../../../shared/booking/lost-links.ts';
import { PASS_DAYS } from '../../../shared/booking/passes.ts';
import { originOfRequest } from '../../../shared/platform/http/api.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form, type FormState, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { emailSchema } from '../../../shared/platform/values/fields.ts';
import { contactAddress, paths, readForm, type Site, show } from '../frame/site.tsx';

const SENT = `${paths.lostLink}/sent`;

export function serveLostLink(site: Site): void {
  const { app, store, provider } = site;

  const showForm = (c: Context, state: FormState = {}) =>
    show(
      site,
      c,
      {
        title: state.errors ? 'Error: Find your bookings' : 'Find your bookings',
        width: 'narrow',
        status: state.errors && 422,
      },
      <>
        {c.req.query('expired') && (
          <Notice tone="warning" title="That link no longer works">
            <p>A link to your bookings works for {PASS_DAYS} days. We can send you a new one.</p>
          </Notice>
        )}
        <PageHeading
          title="Find your bookings"
          lead="We mail you one link that opens all your bookings, also those you made for others."
        />
        <Card>
          <Form action={href(paths.lostLink)} {...state}>
            <TextField
              name="email"
              label="Email address"
              hint="The one you registered with"
              type="email"
              autocomplete="email"
              spellcheck={false}
            />
            <Button>Send me my link</Button>
          </Form>
        </Card>
      </>,
    );

  app.get(paths.lostLink, (c) => showForm(c));

  app.post(paths.lostLink, async (c) => {
    const values = await readForm(c);
    const { data: email } = emailSchema.safeParse(values.email);
    if (email === undefined)
      return showForm(c, { values, errors: { email: 'Enter one email address, such as ada@example.com' } });
    await resendLinks(store, { email }, originOfRequest(c, { role: 'anyone' }));
    return c.redirect(href(SENT), 303);
  });

  app.get(SENT, (c) =>
    show(
      site,
      c,
      { title: 'Check your mail', width: 'narrow' },
      <>
        <PageHeading title="Check your mail" lead="If that address has a booking with us, the link is on the way." />
        <p>
          We send the link at most once an hour. If nothing arrives in a few minutes, look in your spam folder,{' '}
          <a href={href(paths.lostLink)}>try another address</a> or write to {contactAddress(provider)}.
        </p>
      </>,
    ),
  );
}
