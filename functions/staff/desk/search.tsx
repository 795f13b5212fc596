import type { FC } from 'hono/jsx';
import { getRegistrationRoute } from '../../../shared/booking/routes.ts';
import { confirmationNumberSchema } from '../../../shared/booking/rules/registration.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import { findRegistrationsRoute } from '../../../shared/desk/timeline-routes.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { emailSchema } from '../../../shared/platform/values/fields.ts';
import type { Pages } from '../frame/desk.tsx';
import { Aside, Pager } from '../frame/parts.tsx';
import { at, offeringAt, registrationAt } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { PersonalDataCard } from '../personal-data/personal-data.tsx';

export const SearchForm: FC<{ q?: string; error?: string }> = ({ q, error }) => (
  <Form action={at('/students')} method="get" layout="row" values={{ q }} errors={error ? { q: error } : {}}>
    <TextField name="q" label="Email address or confirmation number" type="search" spellcheck={false} />
    <Button>Find</Button>
  </Form>
);

async function registrationsOf(visit: Visit, email: string) {
  const { items, next } = await visit.api.call(findRegistrationsRoute, {
    query: { email, cursor: visit.query.cursor },
  });
  return (
    <>
      <Section title={`Registrations of ${email}`}>
        <Table
          caption="Registrations, newest first"
          empty="This address has no registrations"
          rows={items}
          columns={[
            {
              label: 'Number',
              cell: ({ confirmationNumber }) => (
                <a class="code" href={registrationAt(confirmationNumber)}>
                  {confirmationNumber}
                </a>
              ),
            },
            { label: 'Name', cell: ({ name }) => name },
            { label: 'Offering', cell: ({ offering }) => <a href={offeringAt(offering)}>{offering}</a> },
            {
              label: 'Status',
              cell: ({ status, position }) => (
                <>
                  <StatusBadge status={status} />
                  {position && <Aside>number {position} in line</Aside>}
                </>
              ),
            },
            { label: 'Registered', cell: ({ requestedAt }) => <Time at={requestedAt} /> },
          ]}
        />
        <Pager visit={visit} next={next} />
      </Section>
      <PersonalDataCard visit={visit} email={email} />
    </>
  );
}

export function serveSearch(pages: Pages): void {
  pages.get('/students', async (visit) => {
    const q = filled(visit.query.q);
    const { data: email } = emailSchema.safeParse(q);
    const { data: confirmationNumber } = confirmationNumberSchema.safeParse(q);
    if (confirmationNumber && (await visit.api.find(getRegistrationRoute, { params: { confirmationNumber } }))) {
      return visit.goTo(registrationAt(confirmationNumber));
    }
    const error = confirmationNumber
      ? `No registration has the number ${confirmationNumber}`
      : 'Enter a whole email address, or a confirmation number such as 7K4M-9XQ2';
    return visit.show(
      'Students',
      <>
        <PageHeading
          title="Students"
          lead="Find a student to see what was asked, decided and mailed, or to export or erase their data."
        />
        <SearchForm q={q} error={q && !email ? error : undefined} />
        {email && (await registrationsOf(visit, email))}
      </>,
    );
  });
}
