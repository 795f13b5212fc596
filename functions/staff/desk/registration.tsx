import type { FC } from 'hono/jsx';
import { acceptRoute } from '../../../shared/booking/routes.ts';
import { isLive, type MailProblem, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import { resendRoute, timelineRoute } from '../../../shared/desk/timeline-routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { When } from '../catalog/offering-heading.tsx';
import { certificateCard } from '../certificates/certificate-card.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { PostButton } from '../frame/parts.tsx';
import { at, offeringAt, registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { answerList } from './answers.ts';
import { STUDENTS } from './areas.ts';
import { History } from './history.tsx';
import { type OpenRegistration, openRegistration } from './open-registration.ts';

const Moves: FC<{ visit: Visit } & RegistrationView> = ({ visit, confirmationNumber, status }) => (
  <>
    {status === 'offered' && (
      <PostButton visit={visit} action={registrationAt(confirmationNumber, '/acceptance')} kind="primary">
        Accept for the student
      </PostButton>
    )}
    {status === 'confirmed' && (
      <LinkButton kind="quiet" href={registrationAt(confirmationNumber, '/complete')}>
        Mark as completed
      </LinkButton>
    )}
    {isLive({ status }) && status !== 'completed' && (
      <LinkButton kind="danger" href={registrationAt(confirmationNumber, '/remove')}>
        Remove
      </LinkButton>
    )}
  </>
);

const MailTrouble: FC<MailProblem> = ({ kind, detail }) => (
  <Notice
    tone="bad"
    title={kind === 'bounce' ? 'A mail to this address bounced' : 'The student reported a mail as spam'}
  >
    <p>{detail}</p>
  </Notice>
);

const Particulars: FC<OpenRegistration> = ({ registration, offering, title }) => (
  <Card title="Registration">
    <Facts
      items={[
        ['Email address', <a href={at('/students', { q: registration.email })}>{registration.email}</a>],
        ['Offering', <a href={offeringAt(offering.code)}>{`${title} (${offering.code})`}</a>],
        ['When', <When offering={offering} />],
        ['Place in line', registration.position],
        [
          'Offer runs out',
          registration.offerExpiresAt && <Time at={registration.offerExpiresAt} zone={offering.timeZone} />,
        ],
        ['Booked through', registration.partner],
        ...answerList(offering.questions, registration.answers),
      ]}
    />
  </Card>
);

export function serveRegistrationPage(pages: Pages): void {
  pages.get('/students/:number', async (visit) => {
    const open = await openRegistration(visit);
    const { registration, params } = open;
    const { confirmationNumber, name, status, mailProblem } = registration;
    const { items: steps } = await visit.api.call(timelineRoute, { params });
    return visit.show(
      `Registration ${confirmationNumber}`,
      <>
        <PageHeading
          title={
            <>
              {name} <StatusBadge status={status} />
            </>
          }
          trail={[areaLink(STUDENTS)]}
          eyebrow={confirmationNumber}
          actions={<Moves visit={visit} {...registration} />}
        />
        {mailProblem && <MailTrouble {...mailProblem} />}
        <div class="split">
          <Card title="Timeline">
            <History
              visit={visit}
              confirmationNumber={confirmationNumber}
              steps={steps}
              zone={open.offering.timeZone}
            />
          </Card>
          <div class="stack">
            <Particulars {...open} />
            {status === 'completed' && (await certificateCard(visit, confirmationNumber))}
          </div>
        </div>
      </>,
    );
  });

  pages.post('/students/:number/mails', async (visit) => {
    const confirmationNumber = visit.param('number');
    await visit.api.call(resendRoute, { params: { confirmationNumber }, body: { step: visit.typed.step } });
    return visit.goTo(registrationAt(confirmationNumber), 'The mail is on its way again.');
  });

  pages.post('/students/:number/acceptance', async (visit) => {
    const confirmationNumber = visit.param('number');
    await visit.api.call(acceptRoute, { params: { confirmationNumber } });
    return visit.goTo(registrationAt(confirmationNumber), 'The offer is accepted, and the seat is confirmed.');
  });
}
