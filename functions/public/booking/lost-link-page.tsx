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
import { organisationOf, sayOf } from '../frame/visitor.ts';
import { weave } from './weave.tsx';

const SENT = `${paths.lostLink}/sent`;

export function serveLostLink(site: Site): void {
  const { app, store, provider } = site;

  function showForm(c: Context, state: FormState = {}) {
    const say = sayOf(c);
    const title = say('booking.lost.title');
    return show(
      site,
      c,
      {
        title: state.errors ? say('booking.error-title', { title }) : title,
        width: 'narrow',
        status: state.errors && 422,
      },
      <>
        {c.req.query('expired') && (
          <Notice tone="warning" title={say('booking.lost.expired')}>
            <p>{say('booking.lost.expired-detail', { days: PASS_DAYS })}</p>
          </Notice>
        )}
        <PageHeading title={title} lead={say('booking.lost.lead')} />
        <Card>
          <Form action={href(paths.lostLink)} {...state}>
            <TextField
              name="email"
              label={say('booking.email')}
              hint={say('booking.lost.hint')}
              type="email"
              autocomplete="email"
              spellcheck={false}
            />
            <Button>{say('booking.lost.send')}</Button>
          </Form>
        </Card>
      </>,
    );
  }

  app.get(paths.lostLink, (c) => showForm(c));

  app.post(paths.lostLink, async (c) => {
    const values = await readForm(c);
    const { data: email } = emailSchema.safeParse(values.email);
    if (email === undefined) return showForm(c, { values, errors: { email: sayOf(c)('booking.lost.invalid') } });
    await resendLinks(store, { email }, originOfRequest(c, { role: 'anyone' }));
    return c.redirect(href(SENT), 303);
  });

  app.get(SENT, (c) => {
    const say = sayOf(c);
    const title = say('booking.check-mail.title');
    const contact = contactAddress(provider, organisationOf(c));
    const link = <a href={href(paths.lostLink)}>{say('booking.lost.another')}</a>;
    return show(
      site,
      c,
      { title, width: 'narrow' },
      <>
        <PageHeading title={title} lead={say('booking.lost.sent')} />
        <p>{weave((slot) => say('booking.lost.nothing', { contact: slot(contact), link: slot(link) }))}</p>
      </>,
    );
  });
}
