import type { Child, FC } from 'hono/jsx';
import { isHeld } from '../../../shared/booking/rules/hold.ts';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import { cancelDeadline } from '../../../shared/booking/rules/seating.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { paths } from '../frame/site.tsx';
import { Ticket } from '../frame/ticket.tsx';
import { Members } from './group-view.tsx';
import { JoiningDetails } from './joining-details.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import {
  awaitsAnswer,
  mayCancel,
  mayCorrect,
  mayVerify,
  registrationHref,
  type Standing,
  StandingBadge,
  waysOut,
  wordingOf,
} from './standing.tsx';

const NextSteps: FC<Standing> = (standing) => {
  const { status, ending, registration, course, offering } = standing;
  const wayOut = mayCancel(standing) && (
    <LinkButton href={registrationHref(registration, '/cancellation')} kind="quiet">
      {waysOut[status]?.action}
    </LinkButton>
  );
  const isOffer = status === 'offered';
  if (awaitsAnswer(standing) && (isOffer || mayVerify(standing))) {
    return (
      <Form action={registrationHref(registration, isOffer ? '/acceptance' : '/verification')} layout="row">
        <Button>{isOffer ? 'Accept the seat' : 'Confirm my registration'}</Button>
        {wayOut}
      </Form>
    );
  }
  return (
    <Actions>
      {(status === 'pending' || isHeld(standing)) && (
        <LinkButton href={registrationHref(registration)}>Check again</LinkButton>
      )}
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
      {ending === 'unverified' && <LinkButton href={href(paths.offering(offering.code))}>Register again</LinkButton>}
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
  const { timeZone } = standing.offering.details;
  const cancelBy = cancelDeadline(standing.offering, standing.registration, standing.now);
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

function lacksAnswers({ offering, registration }: Standing): boolean {
  const answered = new Set(Object.keys(registration.answers ?? {}));
  return offering.details.questions?.some(({ id, required }) => required && !answered.has(id)) ?? false;
}

const eyebrowOf = ({ booker, registration }: Standing): string =>
  booker ? `The registration of ${registration.name}` : 'Your registration';

interface RegistrationViewProps {
  standing: Standing;
  /** Empty unless the visitor booked the group. */
  members: Standing[];
  canMove: boolean;
  contact: string;
}

export const RegistrationView: FC<RegistrationViewProps> = ({ standing, members, canMove, contact }) => {
  const { course, offering, registration, booker } = standing;
  const { tone, headline, detail } = wordingOf(standing);
  const trail = booker ? [{ label: 'The whole booking', href: registrationHref(registration, '/group') }] : undefined;
  return (
    <>
      <PageHeading trail={trail} eyebrow={eyebrowOf(standing)} title={headline} lead={detail} />
      <div class="stack">
        <NextSteps {...standing} />
        <Deadline standing={standing} contact={contact} />
      </div>
      {registration.mailProblem && (
        <Notice tone="warning" title="Our mail is not reaching you">
          <p>Bookmark this page, and write to {contact} if the address below is wrong.</p>
        </Notice>
      )}
      {registration.email === undefined && isLive(standing) && (
        <Notice tone="warning" title="We have no email address for you">
          <p>We cannot write to you. Bookmark this page to see any change, or give us an address at {contact}.</p>
        </Notice>
      )}
      {mayCorrect(standing) && lacksAnswers(standing) && (
        <Notice title="We still have questions for you">
          <p>
            <a href={registrationHref(registration, '/correction')}>Answer the questions for this date</a>
          </p>
        </Notice>
      )}
      <JoiningDetails {...standing} />
      <Ticket
        tone={tone}
        label="Confirmation number"
        number={registration.confirmationNumber}
        badge={<StandingBadge {...standing} />}
        title={course.details.title}
      >
        <Facts
          items={[
            ...whenAndWhere(offering),
            ['Name', registration.name],
            ['Email address', registration.email],
            ['Booked by', registration.contact?.name],
            ...answersOf(standing),
          ]}
        />
        {mayCorrect(standing) && (
          <Actions>
            <LinkButton href={registrationHref(registration, '/correction')} kind="quiet" small>
              Correct these details
            </LinkButton>
            {canMove && (
              <LinkButton href={registrationHref(registration, '/move')} kind="quiet" small>
                Move to another date
              </LinkButton>
            )}
          </Actions>
        )}
      </Ticket>
      {booker && <Members members={members} usualDate={offering.code} />}
      <p class="hint">
        {booker
          ? 'This page’s address is private: whoever has it can see and change the whole booking.'
          : 'This page’s address is private: whoever has it can see and change your registration.'}
      </p>
    </>
  );
};

export const CancellationView: FC<Standing> = (standing) => {
  const { status, course, offering, registration, booker } = standing;
  return (
    <>
      <PageHeading
        eyebrow={eyebrowOf(standing)}
        title={waysOut[status]?.question}
        lead={waysOut[status]?.consequence}
      />
      <Card title={course.details.title}>
        <Facts items={[...whenAndWhere(offering), ['Name', registration.name]]} />
        {booker && <p class="hint">Nothing changes for anyone else in the booking.</p>}
      </Card>
      <Form action={registrationHref(registration, '/cancellation')} hidden={{ status }} layout="row">
        <Button kind="danger">{waysOut[status]?.action}</Button>
        <LinkButton href={registrationHref(registration)} kind="quiet">
          {waysOut[status]?.keep}
        </LinkButton>
      </Form>
    </>
  );
};
