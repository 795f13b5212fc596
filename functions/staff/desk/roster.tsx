import type { FC } from 'hono/jsx';
import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { rosterRoute } from '../../../shared/desk/roster-routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Stats } from '../../../shared/platform/pages/content.tsx';
import { Section } from '../../../shared/platform/pages/page.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { type Column, Table } from '../../../shared/platform/pages/table.tsx';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { OfferingHeading, openOffering } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { Aside, Pager, Unseen } from '../frame/parts.tsx';
import { offeringAt, registrationAt } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';
import { answerList } from './answers.ts';

const RowActions: FC<RegistrationView> = ({ confirmationNumber, name, status }) => (
  <>
    {status === 'confirmed' && (
      <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/complete', { from: 'roster' })}>
        Complete<Unseen>{name}</Unseen>
      </LinkButton>
    )}
    {status !== 'completed' && (
      <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/remove', { from: 'roster' })}>
        Remove<Unseen>{name}</Unseen>
      </LinkButton>
    )}
  </>
);

function columnsFor({ questions, timeZone }: OfferingView, rows: RegistrationView[]): Column<RegistrationView>[] {
  const answers: Column<RegistrationView> = {
    label: 'Answers',
    cell: (row) => (
      <ul class="answers">
        {answerList(questions, row.answers).map(([question, answer]) => (
          <li>
            <span class="muted">{question}</span> {answer}
          </li>
        ))}
      </ul>
    ),
  };
  return [
    {
      label: 'Student',
      cell: ({ confirmationNumber, name, email }) => (
        <>
          <a href={registrationAt(confirmationNumber)}>{name}</a>
          <Aside>{email}</Aside>
        </>
      ),
    },
    {
      label: 'Number',
      cell: ({ confirmationNumber, partner }) => (
        <>
          <span class="code">{confirmationNumber}</span>
          {partner && <Aside>through {partner}</Aside>}
        </>
      ),
    },
    {
      label: 'Status',
      cell: ({ status, offerExpiresAt, mailProblem }) => (
        <>
          <StatusBadge status={status} /> {mailProblem && <Badge tone="bad">Mail problem</Badge>}
          {offerExpiresAt && <Aside>until {formatTime(offerExpiresAt, timeZone, 'minute')}</Aside>}
        </>
      ),
    },
    ...(rows.some((row) => row.answers) ? [answers] : []),
    { label: 'Actions', kind: 'actions', cell: (row) => <RowActions {...row} /> },
  ];
}

const Seats: FC<OfferingView> = ({ seats, capacity, waitlistLimit }) => (
  <Stats
    items={[
      { label: 'Confirmed', value: figure(seats.confirmed), note: `of ${figure(capacity)}` },
      ...(seats.offered === undefined ? [] : [{ label: 'Held for an offer', value: figure(seats.offered) }]),
      { label: 'Free', value: figure(seats.free) },
      {
        label: 'Waiting',
        value: figure(seats.waiting),
        note: waitlistLimit ? `of at most ${figure(waitlistLimit)}` : undefined,
      },
    ]}
  />
);

const RosterActions: FC<OfferingView> = ({ code, status, seats }) => (
  <>
    {status === 'scheduled' && (
      <LinkButton kind="quiet" small href={offeringAt(code, '/import')}>
        Import
      </LinkButton>
    )}
    <LinkButton kind="quiet" small href={offeringAt(code, '/export')}>
      Export
    </LinkButton>
    {status === 'scheduled' && seats.confirmed > 0 && (
      <LinkButton kind="quiet" small href={offeringAt(code, '/complete')}>
        Mark all completed
      </LinkButton>
    )}
  </>
);

export function serveRosterPage(pages: Pages): void {
  pages.get('/offerings/:code', async (visit) => {
    const { cursor } = visit.query;
    const [open, { items, next }] = await Promise.all([
      openOffering(visit),
      visit.api.call(rosterRoute, { params: { code: visit.param('code') }, query: { cursor } }),
    ]);
    const { offering } = open;
    const columns = columnsFor(offering, items);
    const waiting = items.filter(({ status }) => status === 'waitlisted');
    const seated = items.filter(({ status }) => status !== 'waitlisted');
    return visit.show(
      `Roster of ${offering.code}`,
      <>
        <OfferingHeading {...open} tab="Roster" />
        <Seats {...offering} />
        {(seated.length > 0 || !cursor) && (
          <Section title="Roster" actions={<RosterActions {...offering} />}>
            <Table caption="Students with a seat" empty="Nobody has a seat" rows={seated} columns={columns} />
          </Section>
        )}
        {waiting.length > 0 && (
          <Section title="Wait list">
            <Table
              caption="The wait list, in its order"
              rows={waiting}
              columns={[{ label: 'Place', cell: ({ position }) => position }, ...columns]}
            />
          </Section>
        )}
        <Pager visit={visit} next={next} />
      </>,
    );
  });
}
