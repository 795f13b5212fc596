/** A student's page: where they stand, what staff can do about it, and what has happened so far. */

import type { Child, FC } from 'hono/jsx';
import { getRegistrationRoute } from '../../../shared/booking/routes.ts';
import { isLive, type MailProblem, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { resendRoute, timelineRoute } from '../../../shared/desk/timeline-routes.ts';
import { OFFICE, READERS } from '../../../shared/platform/http/roles.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { findRegistrationsRoute } from '../../../shared/search/routes.ts';
import { FirstDay, offeringsOf, When } from '../catalog/offering-heading.tsx';
import { certificateCard } from '../certificates/certificate-card.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { Aside, Pager, PostButton } from '../frame/parts.tsx';
import { at, offeringAt, registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { actorName } from '../frame/wording.ts';
import { stoppedMailNotice } from '../mail/stopped-mail.tsx';
import { PaymentCard } from '../payments/payment-card.tsx';
import { answerList } from './answers.ts';
import { STUDENTS } from './areas.ts';
import { History } from './history.tsx';
import { type OpenRegistration, openRegistration } from './open-registration.ts';
import { attendanceInWords, Standing, Status } from './standing.tsx';

const OTHER_BOOKINGS = 20;

const Moves: FC<{ visit: Visit } & OpenRegistration> = ({ visit, registration, offering }) => {
  const { confirmationNumber, status, position } = registration;
  const to = (path: string): string => registrationAt(confirmationNumber, path);
  const link = (path: string, label: string, kind: 'quiet' | 'danger' = 'quiet'): Child => (
    <LinkButton kind={kind} href={to(path)}>
      {label}
    </LinkButton>
  );
  if (offering.status === 'cancelled') return null;
  return (
    <>
      {status === 'offered' && (
        <PostButton visit={visit} action={to('/acceptance')} kind="primary">
          Accept for the student
        </PostButton>
      )}
      {status === 'unverified' && (
        <PostButton visit={visit} action={to('/verification')} kind="primary">
          Confirm for {registration.group ? 'the group' : 'the student'}
        </PostButton>
      )}
      {position !== undefined && link('/seat', 'Give a seat')}
      {['confirmed', 'reserved', 'waitlisted', 'offered'].includes(status) && link('/move', 'Move')}
      {status === 'confirmed' && link('/complete', 'Mark as completed')}
      {status === 'completed' && link('/undo-completion', 'Undo completion')}
      {isLive(registration) && link('/remove', 'Remove', 'danger')}
    </>
  );
};

const MailTrouble: FC<MailProblem> = ({ kind }) => (
  <Notice tone="bad" title={kind === 'bounce' ? 'A mail to this address came back' : 'A mail was reported as spam'}>
    <p>{kind === 'bounce' ? 'Check the address with the student, and correct it below.' : 'Reach them another way.'}</p>
  </Notice>
);

const Particulars: FC<OpenRegistration> = ({ registration, offering, title }) => {
  const { confirmationNumber, email, override, sharesAddress } = registration;
  const heldUntil = registration.offerExpiresAt ?? registration.reservedUntil;
  const address = email && (
    <>
      <a href={at('/students', { q: email })}>{email}</a>
      {sharesAddress && <Aside>The address of whoever booked</Aside>}
    </>
  );
  return (
    <Card title="Registration">
      <Facts
        items={[
          ['Email address', address ?? 'None, so they get no mail'],
          ['Offering', <a href={offeringAt(offering.code)}>{`${title} (${offering.code})`}</a>],
          ['When', <When offering={offering} />],
          ['Place in line', registration.position],
          ['On hold until', heldUntil && <Time at={heldUntil} zone={offering.timeZone} />],
          ['Attendance', attendanceInWords(offering, registration)],
          ['Seated as an exception', override && `${override.reason}, by ${actorName(override.by)}`],
          ['Booked through', registration.partner],
          ...answerList(offering, registration),
        ]}
      />
      <Actions>
        <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/correct')}>
          Correct the details
        </LinkButton>
      </Actions>
    </Card>
  );
};

const Note: FC<RegistrationView> = ({ confirmationNumber, note }) => (
  <Card title="Private note">
    {note && <p class="prose">{note}</p>}
    <Actions>
      <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/note')}>
        {note ? 'Edit the note' : 'Add a note'}
      </LinkButton>
    </Actions>
  </Card>
);

async function groupCard(visit: Visit, { confirmationNumber, contact, group = [] }: RegistrationView): Promise<Child> {
  if (!contact) return undefined;
  // Some of the group may have moved to an offering that a trainer cannot open.
  const others = visit.may(READERS) ? group.filter((number) => number !== confirmationNumber) : [];
  const found = await Promise.all(
    others.map((number) => visit.api.find(getRegistrationRoute, { params: { confirmationNumber: number } })),
  );
  const members = found.filter((member) => member !== undefined);
  return (
    <Card title="Booked by">
      <p>
        {contact.name}, <a href={at('/students', { q: contact.email })}>{contact.email}</a>
      </p>
      {members.length > 0 && (
        <Table
          caption="The others in this group"
          rows={members}
          columns={[
            {
              label: 'Booked with',
              cell: (member) => <a href={registrationAt(member.confirmationNumber)}>{member.name}</a>,
            },
            { label: 'Status', cell: (member) => <Standing {...member} /> },
          ]}
        />
      )}
      <Actions>
        <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/contact')}>
          Correct who booked
        </LinkButton>
      </Actions>
    </Card>
  );
}

async function bookingsCard(visit: Visit, registration: RegistrationView): Promise<Child> {
  const { confirmationNumber, name, email, group = [] } = registration;
  if (email === undefined) return undefined;
  const { items, next } = await visit.api.call(findRegistrationsRoute, {
    query: { email, limit: OTHER_BOOKINGS + group.length },
  });
  const others = items.filter((other) => ![confirmationNumber, ...group].includes(other.confirmationNumber));
  if (others.length === 0) return undefined;
  const runs = await offeringsOf(visit, others);
  const booking = (other: RegistrationView): Child => {
    const run = runs.get(other.offering);
    return (
      <>
        <a href={registrationAt(other.confirmationNumber)}>{run?.title}</a>
        <Aside>
          {run && <FirstDay {...run} />}
          {other.name !== name && `, for ${other.name}`}
        </Aside>
      </>
    );
  };
  return (
    <Card title="Other bookings">
      <Table
        caption="Other bookings under this address"
        rows={others}
        columns={[
          { label: 'Booking', cell: booking },
          { label: 'Status', cell: (other) => <Standing {...other} /> },
        ]}
      />
      {next && <a href={at('/students', { q: email })}>See all their bookings</a>}
    </Card>
  );
}

export function serveRegistrationPage(pages: Pages): void {
  pages.get('/students/:number', async (visit) => {
    const open = await openRegistration(visit);
    const { registration, params } = open;
    const { confirmationNumber, name, status, mailProblem } = registration;
    const isOffice = visit.may(OFFICE);
    const [timeline, stopped, ...cards] = await Promise.all([
      isOffice && visit.api.call(timelineRoute, { params, query: { cursor: visit.query.cursor } }),
      isOffice && stoppedMailNotice(visit, registration.email),
      visit.may(READERS) && status === 'completed' && certificateCard(visit, confirmationNumber),
      groupCard(visit, registration),
      visit.may(READERS) && bookingsCard(visit, registration),
    ]);
    return visit.show(
      `Registration ${confirmationNumber}`,
      <>
        <PageHeading
          title={
            <>
              {name} <Status {...registration} />
            </>
          }
          trail={[areaLink(STUDENTS)]}
          eyebrow={confirmationNumber}
          actions={<Moves visit={visit} {...open} />}
        />
        {isOffice && (stopped ?? (mailProblem && <MailTrouble {...mailProblem} />))}
        <div class="split">
          <div class="stack">
            <Particulars {...open} />
            <PaymentCard visit={visit} registration={registration} />
            {isOffice && <Note {...registration} />}
            {cards}
          </div>
          {timeline && (
            <Card title="Timeline">
              <History
                visit={visit}
                confirmationNumber={confirmationNumber}
                steps={timeline.items}
                zone={open.offering.timeZone}
              />
              <Pager visit={visit} next={timeline.next} />
            </Card>
          )}
        </div>
      </>,
    );
  });

  pages.post('/students/:number/mails', async (visit) => {
    const confirmationNumber = visit.param('number');
    await visit.api.call(resendRoute, { params: { confirmationNumber }, body: { step: visit.typed.step } });
    return visit.goTo(registrationAt(confirmationNumber), 'The mail is on its way again.');
  });
}
