import type { FC } from 'hono/jsx';
import type { JSX } from 'hono/jsx/jsx-runtime';
import { confirmationNumberSchema, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { OFFICE } from '../../../shared/platform/http/roles.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState, Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { emailSchema } from '../../../shared/platform/values/fields.ts';
import { findOfferingsRoute, findRegistrationsRoute, LONGEST_SEARCH } from '../../../shared/search/routes.ts';
import { FirstDay, type OpenOffering, offeringsOf } from '../catalog/offering-heading.tsx';
import { OfferingTable } from '../catalog/offering-table.tsx';
import { titlesOf } from '../catalog/titles.ts';
import { Standing } from '../desk/standing.tsx';
import type { Pages } from '../frame/desk.tsx';
import { Aside, Pager } from '../frame/parts.tsx';
import { at, offeringAt, registrationAt } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { PersonalDataCard } from '../personal-data/personal-data.tsx';

const STUDENTS_SHOWN = 50;
const OFFERINGS_SHOWN = 20;

const Students: FC<{ found: RegistrationView[]; runs: Map<string, OpenOffering> }> = ({ found, runs }) => (
  <Table
    caption="Students"
    empty="None so far. There are more to look through on the next page."
    rows={found.toSorted((a, b) => a.name.localeCompare(b.name) || b.requestedAt.localeCompare(a.requestedAt))}
    columns={[
      {
        label: 'Student',
        cell: ({ confirmationNumber, name, email, contact }) => (
          <>
            <a href={registrationAt(confirmationNumber)}>{name}</a>
            {email && <Aside>{email}</Aside>}
            {contact && <Aside>Booked by {contact.name}</Aside>}
          </>
        ),
      },
      { label: 'Number', cell: ({ confirmationNumber }) => <span class="code">{confirmationNumber}</span> },
      {
        label: 'Offering',
        cell: ({ offering }) => {
          const run = runs.get(offering);
          return (
            <>
              <a href={offeringAt(offering)}>{run?.title}</a>
              <Aside>
                {run && <FirstDay {...run} />} · {offering}
              </Aside>
            </>
          );
        },
      },
      { label: 'Status', cell: (student) => <Standing {...student} /> },
      { label: 'Registered', cell: ({ requestedAt }) => <Time at={requestedAt} precision="date" /> },
    ]}
  />
);

function show(visit: Visit, q: string | undefined, results?: JSX.Element, error?: string): Promise<Response> {
  return visit.show(
    'Search',
    <>
      <PageHeading
        title="Search"
        lead={`Find a student or an offering.${visit.may(OFFICE) ? ' To export or erase someone’s data, enter their whole email address.' : ''}`}
      />
      <Form
        id="find"
        action={at('/search')}
        method="get"
        layout="row"
        values={{ q }}
        errors={error ? { q: error } : {}}
      >
        <TextField name="q" label="Name, email address, number or course" type="search" spellcheck={false} />
        <Button>Search</Button>
      </Form>
      {results}
    </>,
  );
}

async function search(visit: Visit): Promise<Response> {
  const q = filled(visit.query.q);
  if (!q) return show(visit, q);
  if (q.length > LONGEST_SEARCH) return show(visit, q, undefined, `Enter at most ${LONGEST_SEARCH} characters`);

  const { cursor } = visit.query;
  const { data: email } = emailSchema.safeParse(q);
  const [students, offerings] = await Promise.all([
    visit.api.call(findRegistrationsRoute, { query: { q, cursor, limit: STUDENTS_SHOWN } }),
    cursor || email
      ? { items: [], total: 0 }
      : visit.api.call(findOfferingsRoute, { query: { q, limit: OFFERINGS_SHOWN } }),
  ]);
  const { data: number } = confirmationNumberSchema.safeParse(q);
  if (number && students.items[0]?.confirmationNumber === number) return visit.goTo(registrationAt(number));

  const hasStudents = students.items.length > 0 || students.next !== null;
  return show(
    visit,
    q,
    <>
      {students.incomplete && !email && (
        <Notice title="Some students may be missing">
          <p>Older bookings are still being added to the search. A whole email address or number finds them already.</p>
        </Notice>
      )}
      {!hasStudents && offerings.total === 0 && (
        <EmptyState title={`Nothing found for “${q}”`}>
          <p>Try just the first few letters of a name.</p>
        </EmptyState>
      )}
      {offerings.total > 0 && (
        <Section title="Offerings">
          <OfferingTable offerings={offerings.items} titles={await titlesOf(visit.api, offerings.items)} empty="" />
          {offerings.total > OFFERINGS_SHOWN && (
            <p class="hint">
              The nearest {OFFERINGS_SHOWN} of {offerings.total}. Add a word to narrow them down.
            </p>
          )}
        </Section>
      )}
      {hasStudents && (
        <Section title="Students">
          <Students found={students.items} runs={await offeringsOf(visit, students.items)} />
          <Pager visit={visit} next={students.next} />
        </Section>
      )}
      {email && visit.may(OFFICE) && <PersonalDataCard visit={visit} email={email} />}
    </>,
  );
}

export function serveSearchPage(pages: Pages): void {
  pages.get('/search', search);
  pages.get('/students', search);
}
