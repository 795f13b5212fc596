import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { certificateIdSchema, type Statement } from '../../../shared/certificates/certificate.ts';
import { verifyCertificate, wasWithdrawn } from '../../../shared/certificates/certificates.ts';
import { courseDates } from '../../../shared/certificates/course-dates.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form, type FormState, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { paths, type Site, show } from '../frame/site.tsx';
import { Ticket } from '../frame/ticket.tsx';

const Genuine: FC<Statement> = (statement) => (
  <>
    <PageHeading
      eyebrow="Certificate check"
      title="This certificate is genuine"
      lead={`${statement.organisation} issued it. Check that the copy you were shown says the same.`}
    />
    <Ticket
      tone="good"
      label="Certificate number"
      number={statement.id}
      badge={<Badge tone="good">Verified</Badge>}
      title={statement.title}
    >
      <Facts
        items={[
          ['Completed by', statement.name],
          ['Held', courseDates(statement)],
          ['Where', statement.location],
          ['Issued', <Time at={statement.issuedAt} zone={statement.timeZone} precision="date" />],
        ]}
      />
    </Ticket>
  </>
);

const ASK = { title: 'Check a certificate', lead: 'Enter its number to see whether we issued it, and to whom.' };
const UNKNOWN = {
  title: 'We cannot verify this certificate',
  lead: 'The number may be mistyped, or our record of the certificate may have been erased.',
};
const WITHDRAWN = { title: 'This certificate has been withdrawn', lead: 'We issued it, but it is no longer valid.' };

export function serveCertificatePages(site: Site): void {
  const { app, store } = site;

  const showForm = (c: Context, heading: typeof ASK, state: FormState, status?: 404 | 422) =>
    show(
      site,
      c,
      { title: heading.title, width: 'narrow', status },
      <>
        <PageHeading {...heading} />
        <Card>
          <Form method="get" action={href(paths.certificates)} {...state}>
            <TextField
              name="number"
              label="Certificate number"
              hint="Such as 7K4M-9XQ2-B8RW-3HVT"
              autocomplete="off"
              spellcheck={false}
            />
            <Button>Check</Button>
          </Form>
        </Card>
      </>,
    );

  app.get(paths.certificates, (c) => {
    const number = c.req.query('number');
    if (number === undefined) return showForm(c, ASK, {});
    const { data: id } = certificateIdSchema.safeParse(number.trim());
    if (id !== undefined) return c.redirect(href(`${paths.certificates}/${id}`), 303);
    return showForm(
      c,
      ASK,
      { values: { number }, errors: { number: 'Enter the 16 letters and digits of the number' } },
      422,
    );
  });

  app.get(`${paths.certificates}/:id`, async (c) => {
    const { data: id } = certificateIdSchema.safeParse(c.req.param('id'));
    const statement = id === undefined ? undefined : await verifyCertificate(store.table, id);
    if (!statement) {
      const withdrawn = id !== undefined && (await wasWithdrawn(store.table, id));
      return showForm(c, withdrawn ? WITHDRAWN : UNKNOWN, { values: { number: id } }, 404);
    }
    return show(site, c, { title: 'This certificate is genuine', width: 'narrow' }, <Genuine {...statement} />);
  });
}
