import type { Child, FC } from 'hono/jsx';
import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { hasSeat } from '../../../shared/booking/rules/registration.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { calledOffRoute, rosterRoute } from '../../../shared/desk/roster-routes.ts';
import { OFFICE } from '../../../shared/platform/http/roles.ts';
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
import type { Visit } from '../frame/visit.tsx';
import { figure } from '../frame/wording.ts';
import { PaymentState } from '../payments/payment-card.tsx';
import { answerList } from './answers.ts';
import { hasBegun } from './consequences.ts';
import { attendanceInWords } from './standing.tsx';

const RowActions: FC<{ offering: OfferingView; row: RegistrationView }> = ({ offering, row }) => {
  const link = (path: string, label: string): Child => (
    <LinkButton kind="quiet" small href={registrationAt(row.confirmationNumber, path, { from: 'roster' })}>
      {label}
      <Unseen>{row.name}</Unseen>
    </LinkButton>
  );
  if (row.status === 'completed') return <>{link('/undo-completion', 'Undo completion')}</>;
  return (
    <>
      {row.position !== undefined && link('/seat', 'Give a seat')}
      {row.status === 'confirmed' && hasBegun(offering) && link('/complete', 'Complete')}
      {row.status !== 'unverified' && link('/move', 'Move')}
      {link('/remove', 'Remove')}
    </>
  );
};

const HeldUntil: FC<{ at?: string; zone: string }> = ({ at, zone }) =>
  at ? <Aside>until {formatTime(at, zone, 'minute')}</Aside> : null;

const WHO: Column<RegistrationView>[] = [
  {
    label: 'Student',
    cell: ({ confirmationNumber, name, email, contact, note }) => (
      <>
        <a href={registrationAt(confirmationNumber)}>{name}</a> {note && <Badge>Note</Badge>}
        <Aside>{email ?? 'No email address'}</Aside>
        {contact && <Aside>booked by {contact.name}</Aside>}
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
];

const Answers: FC<{ given: ReturnType<typeof answerList> }> = ({ given }) =>
  given.length === 0 ? null : (
    <ul class="answers">
      {given.map(([question, answer]) => (
        <li>
          <span class="muted">{/\p{P}$/u.test(question) ? question : `${question}:`}</span> {answer}
        </li>
      ))}
    </ul>
  );

function columnsFor(visit: Visit, offering: OfferingView, rows: RegistrationView[]): Column<RegistrationView>[] {
  const answers: Column<RegistrationView> = {
    label: 'Answers',
    cell: (row) => <Answers given={answerList(offering, row)} />,
  };
  const actions: Column<RegistrationView> = {
    label: 'Actions',
    kind: 'actions',
    cell: (row) => <RowActions offering={offering} row={row} />,
  };
  return [
    ...WHO,
    {
      label: 'Status',
      cell: (row) => (
        <>
          <StatusBadge status={row.status} /> <PaymentState {...row} />{' '}
          {row.mailProblem && <Badge tone="bad">Mail problem</Badge>}
          <HeldUntil at={row.offerExpiresAt ?? row.reservedUntil} zone={offering.timeZone} />
          {row.attendance && <Aside>{attendanceInWords(offering, row)}</Aside>}
        </>
      ),
    },
    ...(rows.some((row) => row.answers ?? row.formerAnswers) ? [answers] : []),
    ...(visit.may(OFFICE) ? [actions] : []),
  ];
}

const Seats: FC<OfferingView> = ({ seats, capacity, waitlistLimit }) => {
  const over = seats.confirmed + (seats.offered ?? 0) - capacity;
  return (
    <Stats
      items={[
        {
          label: 'Confirmed',
          value: figure(seats.confirmed),
          note: `of ${figure(capacity)}${over > 0 ? `, ${figure(over)} over the capacity` : ''}`,
        },
        ...(seats.offered === undefined ? [] : [{ label: 'On hold', value: figure(seats.offered) }]),
        {
          label: 'Waiting',
          value: figure(seats.waiting),
          note: waitlistLimit ? `of at most ${figure(waitlistLimit)}` : undefined,
        },
        { label: 'Free', value: figure(seats.free) },
      ]}
    />
  );
};

const Links: FC<{ code: string; to: Record<string, string | false> }> = ({ code, to }) => (
  <>
    {Object.entries(to).map(
      ([label, path]) =>
        path && (
          <LinkButton kind="quiet" small href={offeringAt(code, path)}>
            {label}
          </LinkButton>
        ),
    )}
  </>
);

async function roster(visit: Visit, offering: OfferingView): Promise<Child> {
  const { code, seats } = offering;
  const { cursor } = visit.query;
  const { items, next } = await visit.api.call(rosterRoute, { params: { code }, query: { cursor } });
  const columns = columnsFor(visit, offering, items);
  const seated = items.filter(hasSeat);
  const waiting = items.filter(({ position }) => position !== undefined);
  const held = items.filter((row) => !hasSeat(row) && row.position === undefined);
  const actions = {
    'Add a group': '/add-group',
    Import: '/import',
    Export: '/export',
    'Mark as completed': seats.confirmed > 0 && '/complete',
  };
  return (
    <>
      <Seats {...offering} />
      {(seated.length > 0 || !cursor) && (
        <Section title="Roster" actions={<Links code={code} to={actions} />}>
          <Table caption="Students with a seat" empty="Nobody has a seat" rows={seated} columns={columns} />
        </Section>
      )}
      {held.length > 0 && (
        <Section title="On hold">
          <Table caption="Seats on hold" rows={held} columns={columns} />
        </Section>
      )}
      {waiting.length > 0 && (
        <Section title="Wait list" actions={<Links code={code} to={{ 'Invite to another date': '/invite' }} />}>
          <Table
            caption="The wait list, in its order"
            rows={waiting}
            columns={[{ label: 'Place', cell: ({ position }) => position }, ...columns]}
          />
        </Section>
      )}
      <Pager visit={visit} next={next} />
    </>
  );
}

async function calledOffList(visit: Visit, { code }: OfferingView): Promise<Child> {
  const { cursor } = visit.query;
  const { items, next } = await visit.api.call(calledOffRoute, { params: { code }, query: { cursor } });
  const isEmpty = items.length === 0 && !next && !cursor;
  return (
    <Section
      title="Who was on it"
      actions={
        !isEmpty && <Links code={code} to={{ 'Invite to another date': '/invite', 'Write to them': '/announce' }} />
      }
    >
      <Table<(typeof items)[number]>
        caption="Who was on it when it was called off"
        empty={isEmpty ? 'Nobody was on it when it was called off' : 'Nobody on this page'}
        rows={items}
        columns={[...WHO, { label: 'Had', cell: ({ hadSeat }) => (hadSeat ? 'A seat' : 'A place in line') }]}
      />
      <Pager visit={visit} next={next} />
    </Section>
  );
}

export function serveRosterPage(pages: Pages): void {
  pages.get('/offerings/:code', async (visit) => {
    const open = await openOffering(visit);
    const { offering } = open;
    return visit.show(
      `Roster of ${offering.code}`,
      <>
        <OfferingHeading {...open} tab="Roster" />
        {await (offering.status === 'cancelled' ? calledOffList : roster)(visit, offering)}
      </>,
    );
  });
}
