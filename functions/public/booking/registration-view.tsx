import type { Child, FC } from 'hono/jsx';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import { whyOnlyStaffMayCancel } from '../../../shared/booking/rules/seating.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { paths } from '../frame/site.tsx';
import { Ticket } from '../frame/ticket.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { registrationHref, type Standing, waysOut, wordingOf } from './standing.tsx';

export function mayCancel({ status, offering, registration, now }: Standing): boolean {
  return status in waysOut && whyOnlyStaffMayCancel(offering, registration, now) === undefined;
}

const NextSteps: FC<Standing> = (standing) => {
  const { status, registration, course } = standing;
  const wayOut = mayCancel(standing) && (
    <LinkButton href={registrationHref(registration, '/cancellation')} kind="quiet">
      {waysOut[status]?.action}
    </LinkButton>
  );
  if (status === 'offered') {
    return (
      <Form action={registrationHref(registration, '/acceptance')} layout="row">
        <Button>Accept the seat</Button>
        {wayOut}
      </Form>
    );
  }
  return (
    <Actions>
      {status === 'pending' && <LinkButton href={registrationHref(registration)}>Check again</LinkButton>}
      {(status === 'confirmed' || status === 'waitlisted') && (
        <LinkButton
          href={registrationHref(registration, '/calendar.ics')}
          kind={status === 'confirmed' ? 'primary' : 'quiet'}
        >
          Add to calendar
        </LinkButton>
      )}
      {wayOut}
      {status === 'completed' && (
        <LinkButton href={registrationHref(registration, '/certificate.pdf')}>Download certificate</LinkButton>
      )}
      {!isLive(standing) && (
        <LinkButton href={href(course.removed ? '/' : paths.course(course.code))} kind="quiet">
          See other dates
        </LinkButton>
      )}
    </Actions>
  );
};

function answersOf({ offering, registration }: Standing): [string, Child][] {
  const answers = new Map(Object.entries(registration.answers ?? {}));
  return (offering.details.questions ?? []).map(({ id, label }) => {
    const answer = answers.get(id);
    if (typeof answer === 'boolean') return [label, answer ? 'Yes' : 'No'];
    return [label, answer && <span class="prose">{answer}</span>];
  });
}

const Deadline: FC<{ standing: Standing; contact: string }> = ({ standing, contact }) => {
  const { cancelBy, timeZone } = standing.offering.details;
  if (cancelBy === undefined || !(standing.status === 'confirmed' || standing.status === 'offered')) return null;
  const deadline = <Time at={cancelBy} zone={timeZone} />;
  return standing.now < cancelBy ? (
    <p class="hint">You can cancel a confirmed seat here until {deadline}.</p>
  ) : (
    <p class="hint">
      The deadline for cancelling a confirmed seat was {deadline}. If you cannot come, write to{' '}
      <a href={`mailto:${contact}`}>{contact}</a>.
    </p>
  );
};

export const RegistrationView: FC<{ standing: Standing; contact: string; notice?: Child }> = ({
  standing,
  contact,
  notice,
}) => {
  const { course, offering, registration, status } = standing;
  const { tone, headline, detail } = wordingOf(standing);
  return (
    <>
      {notice}
      <PageHeading eyebrow="Your registration" title={headline} lead={detail} />
      <div class="stack">
        <NextSteps {...standing} />
        <Deadline standing={standing} contact={contact} />
      </div>
      {registration.mailProblem && (
        <Notice tone="warning" title="Our mail is not reaching you">
          <p>Bookmark this page, and write to {contact} if the address below is wrong.</p>
        </Notice>
      )}
      <Ticket
        tone={tone}
        label="Confirmation number"
        number={registration.confirmationNumber}
        badge={<StatusBadge status={status} />}
        title={course.details.title}
      >
        <Facts
          items={[
            ...whenAndWhere(offering),
            ['Name', registration.name],
            ['Email address', registration.email],
            ...answersOf(standing),
          ]}
        />
      </Ticket>
      <p class="hint">This page’s address is private: whoever has it can see and change your registration.</p>
    </>
  );
};

export const CancellationView: FC<Standing> = ({ status, course, offering, registration }) => (
  <>
    <PageHeading eyebrow="Your registration" title={waysOut[status]?.question} lead={waysOut[status]?.consequence} />
    <Card title={course.details.title}>
      <Facts items={[...whenAndWhere(offering), ['Name', registration.name]]} />
    </Card>
    <Form action={registrationHref(registration, '/cancellation')} hidden={{ status }} layout="row">
      <Button kind="danger">{waysOut[status]?.action}</Button>
      <LinkButton href={registrationHref(registration)} kind="quiet">
        {waysOut[status]?.keep}
      </LinkButton>
    </Form>
  </>
);
