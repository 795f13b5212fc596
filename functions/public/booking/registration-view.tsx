import type { Child, FC } from 'hono/jsx';
import { isHeld } from '../../../shared/booking/rules/hold.ts';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import { cancelDeadline } from '../../../shared/booking/rules/seating.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { paths } from '../frame/site.tsx';
import { Ticket } from '../frame/ticket.tsx';
import { useSay } from '../frame/visitor.ts';
import { isReserved, PayButton, type Paying, PaymentCard } from '../payments/payment-card.tsx';
import { Members } from './group-view.tsx';
import { JoiningDetails } from './joining-details.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { awaitsAnswer, mayCorrect, mayVerify, registrationHref, type Standing, wayOutOf } from './standing.tsx';
import { ownText, weave } from './weave.tsx';
import { eyebrowOf, paymentUnderWay, StandingBadge, wordingOf } from './wording.tsx';

const NextSteps: FC<Paying> = (paying) => {
  const say = useSay();
  const { standing, bill } = paying;
  const { status, ending, registration, course, offering } = standing;
  const from = wayOutOf(standing);
  const wayOut = from && (
    <LinkButton href={registrationHref(registration, '/cancellation')} kind="quiet">
      {say(`booking.leave.${from}.action`)}
    </LinkButton>
  );
  const payment = paymentUnderWay(standing, bill.checking);
  if (payment) {
    return (
      <Actions>
        <LinkButton href={registrationHref(registration, '', { checkout: 'checking' })}>
          {say('booking.do.check')}
        </LinkButton>
        {payment === 'processing' && wayOut}
      </Actions>
    );
  }
  if (status === 'reserved') return <PayButton {...paying}>{wayOut}</PayButton>;
  const isOffer = status === 'offered';
  if (awaitsAnswer(standing) && (isOffer || mayVerify(standing))) {
    return (
      <Form action={registrationHref(registration, isOffer ? '/acceptance' : '/verification')} layout="row">
        <Button>{say(isOffer ? 'booking.do.accept' : 'booking.do.verify')}</Button>
        {wayOut}
      </Form>
    );
  }
  return (
    <>
      {isReserved(paying) && <PayButton {...paying} />}
      <Actions>
        {(status === 'pending' || isHeld(standing)) && (
          <LinkButton href={registrationHref(registration)}>{say('booking.do.check')}</LinkButton>
        )}
        {(status === 'confirmed' || status === 'waitlisted') && (
          <LinkButton
            href={registrationHref(registration, '/calendar.ics')}
            kind={status === 'confirmed' ? 'primary' : 'quiet'}
          >
            {say('booking.do.calendar')}
          </LinkButton>
        )}
        {wayOut}
        {status === 'completed' && (
          <LinkButton href={registrationHref(registration, '/certificate.pdf')}>
            {say('booking.do.certificate')}
          </LinkButton>
        )}
        {(ending === 'unverified' || ending === 'unpaid') && (
          <LinkButton href={href(paths.offering(offering.code))}>{say('booking.do.again')}</LinkButton>
        )}
        {!isLive(standing) && (
          <LinkButton href={href(course.removed ? '/' : paths.course(course.code))} kind="quiet">
            {say('booking.other-dates')}
          </LinkButton>
        )}
      </Actions>
    </>
  );
};

function answersOf(say: Say, { offering, registration }: Standing): [string, Child][] {
  const answers = new Map(Object.entries(registration.answers ?? {}));
  return (offering.details.questions ?? []).map(({ id, label }) => {
    const answer = answers.get(id);
    if (typeof answer === 'boolean') return [label, say(answer ? 'booking.yes' : 'booking.no')];
    return [label, answer && <bdi class="prose">{answer}</bdi>];
  });
}

const Deadline: FC<{ standing: Standing; contact: string }> = ({ standing, contact }) => {
  const say = useSay();
  const cancelBy = cancelDeadline(standing.offering, standing.registration, standing.now);
  if (cancelBy === undefined || !['confirmed', 'offered', 'reserved'].includes(standing.status)) return null;
  const text = weave((slot) => {
    const deadline = slot(<Time at={cancelBy} zone={standing.offering.details.timeZone} />);
    return standing.now < cancelBy
      ? say('booking.page.cancel-until', { deadline })
      : say('booking.page.cancel-closed', {
          deadline,
          contact: slot(
            <a href={`mailto:${contact}`} dir="ltr">
              {contact}
            </a>,
          ),
        });
  });
  return <p class="hint">{text}</p>;
};

function lacksAnswers({ offering, registration }: Standing): boolean {
  const answered = new Set(Object.keys(registration.answers ?? {}));
  return offering.details.questions?.some(({ id, required }) => required && !answered.has(id)) ?? false;
}

export const RegistrationView: FC<Paying & { canMove: boolean; contact: string }> = ({
  canMove,
  contact,
  ...paying
}) => {
  const say = useSay();
  const { standing, members, bill } = paying;
  const { course, offering, registration, booker } = standing;
  const { tone, headline, detail } = wordingOf(say, standing, bill.checking);
  const trail = booker
    ? [{ label: say('booking.group.whole'), href: registrationHref(registration, '/group') }]
    : undefined;
  const warning = (problem: 'bouncing' | 'no-address'): Child => (
    <Notice tone="warning" title={say(`booking.page.${problem}`)}>
      <p>{weave((slot) => say(`booking.page.${problem}-advice`, { contact: slot(contact) }))}</p>
    </Notice>
  );
  return (
    <>
      <PageHeading trail={trail} eyebrow={eyebrowOf(say, standing)} title={headline} lead={detail} />
      <div class="stack">
        <NextSteps {...paying} />
        <Deadline standing={standing} contact={contact} />
      </div>
      {registration.mailProblem && warning('bouncing')}
      {registration.email === undefined && isLive(standing) && warning('no-address')}
      {mayCorrect(standing) && lacksAnswers(standing) && (
        <Notice title={say('booking.page.questions')}>
          <p>
            <a href={registrationHref(registration, '/correction')}>{say('booking.do.answer')}</a>
          </p>
        </Notice>
      )}
      <JoiningDetails {...standing} />
      <Ticket
        tone={tone}
        label={say('booking.number')}
        number={registration.confirmationNumber}
        badge={<StandingBadge {...standing} />}
        title={course.details.title}
      >
        <Facts
          items={[
            ...whenAndWhere(say, offering),
            [say('booking.name'), ownText(registration.name)],
            [say('booking.email'), ownText(registration.email)],
            [say('booking.booked-by'), ownText(registration.contact?.name)],
            ...answersOf(say, standing),
          ]}
        />
        {mayCorrect(standing) && (
          <Actions>
            <LinkButton href={registrationHref(registration, '/correction')} kind="quiet" small>
              {say('booking.do.correct')}
            </LinkButton>
            {canMove && (
              <LinkButton href={registrationHref(registration, '/move')} kind="quiet" small>
                {say('booking.move.title')}
              </LinkButton>
            )}
          </Actions>
        )}
      </Ticket>
      <PaymentCard {...paying} />
      {booker && <Members members={members} usualDate={offering.code} />}
      <p class="hint">{say(booker ? 'booking.group.private' : 'booking.page.private')}</p>
    </>
  );
};
