import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { certificateIdSchema, type Statement } from '../../../shared/certificates/certificate.ts';
import { verifyCertificate, wasWithdrawn } from '../../../shared/certificates/certificates.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form, type FormState, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { courseDates } from '../../../shared/print/dates.ts';
import { ownText, weave } from '../booking/weave.tsx';
import { paths, type Site, show } from '../frame/site.tsx';
import { Ticket } from '../frame/ticket.tsx';
import { sayOf, useSay } from '../frame/visitor.ts';

const Genuine: FC<Statement> = (statement) => {
  const say = useSay();
  return (
    <>
      <PageHeading
        eyebrow={say('check.eyebrow')}
        title={say('check.genuine.title')}
        lead={weave((slot) => say('check.genuine.lead', { organisation: slot(statement.organisation) }))}
      />
      <Ticket
        tone="good"
        label={say('check.number')}
        number={statement.id}
        badge={<Badge tone="good">{say('check.verified')}</Badge>}
        title={statement.title}
      >
        <Facts
          items={[
            [say('check.completed-by'), ownText(statement.name)],
            [say('check.held'), courseDates(statement, say.locale)],
            [say('booking.where'), ownText(statement.location)],
            [say('check.issued'), <Time at={statement.issuedAt} zone={statement.timeZone} precision="date" />],
          ]}
        />
      </Ticket>
    </>
  );
};

const EXAMPLE = '7K4M-9XQ2-B8RW-3HVT';

export function serveCertificatePages(site: Site): void {
  const { app, store } = site;

  function showForm(c: Context, why: 'ask' | 'unknown' | 'withdrawn', state: FormState, status?: 404 | 422) {
    const say = sayOf(c);
    const heading = { title: say(`check.${why}.title`), lead: say(`check.${why}.lead`) };
    return show(
      site,
      c,
      { title: heading.title, width: 'narrow', status },
      <>
        <PageHeading {...heading} />
        <Card>
          <Form method="get" action={href(paths.certificates)} {...state}>
            <TextField
              name="number"
              label={say('check.number')}
              hint={weave((slot) => say('check.example', { number: slot(EXAMPLE) }))}
              autocomplete="off"
              spellcheck={false}
            />
            <Button>{say('check.action')}</Button>
          </Form>
        </Card>
      </>,
    );
  }

  app.get(paths.certificates, (c) => {
    const number = c.req.query('number');
    if (number === undefined) return showForm(c, 'ask', {});
    const { data: id } = certificateIdSchema.safeParse(number.trim());
    if (id !== undefined) return c.redirect(href(`${paths.certificates}/${id}`), 303);
    return showForm(c, 'ask', { values: { number }, errors: { number: sayOf(c)('check.invalid') } }, 422);
  });

  app.get(`${paths.certificates}/:id`, async (c) => {
    const { data: id } = certificateIdSchema.safeParse(c.req.param('id'));
    const statement = id === undefined ? undefined : await verifyCertificate(store.table, id);
    if (!statement) {
      const withdrawn = id !== undefined && (await wasWithdrawn(store.table, id));
      return showForm(c, withdrawn ? 'withdrawn' : 'unknown', { values: { number: id } }, 404);
    }
    return show(site, c, { title: sayOf(c)('check.genuine.title'), width: 'narrow' }, <Genuine {...statement} />);
  });
}
