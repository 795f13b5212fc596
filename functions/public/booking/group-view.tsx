import type { Child, FC } from 'hono/jsx';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { When } from '../catalog/when.tsx';
import { paths } from '../frame/site.tsx';
import { useSay } from '../frame/visitor.ts';
import { isReserved, PayButton, type Paying, PaymentCard } from '../payments/payment-card.tsx';
import { JoiningDetails } from './joining-details.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { awaitsAnswer, mayCorrect, registrationHref, type Standing, wayOutOf } from './standing.tsx';
import { ownText, weave } from './weave.tsx';
import { HoldEnd, paymentUnderWay, StandingBadge, type Wording, wordingOf } from './wording.tsx';

/** A group is confirmed, or runs out, as one. So its contact sees the group's page in place of this person's. */
export function isJudgedWithGroup({ booker, status, ending }: Standing): boolean {
  return booker && (status === 'unverified' || ending === 'unverified');
}

const Member: FC<{ member: Standing; usualDate: string }> = ({ member, usualDate }) => {
  const say = useSay();
  const { registration, offering, status, position } = member;
  const link = (label: string, to: string): Child => (
    <LinkButton href={to} kind="quiet" small>
      {label}
      <span class="visually-hidden">: {registration.name}</span>
    </LinkButton>
  );
  return (
    <li class="member">
      <div>
        <p class="date-period">{ownText(registration.name)}</p>
        <p class="hint">
          {ownText(registration.confirmationNumber)}
          {!registration.sharesAddress && <> · {ownText(registration.email)}</>}
        </p>
        {offering.code !== usualDate && (
          <p class="hint">
            {weave((slot) => say('booking.group.another-date', { when: slot(<When offering={offering} />) }))}
          </p>
        )}
        {isLive(member) && position !== undefined && <p class="hint">{say('booking.group.position', { position })}</p>}
      </div>
      <StandingBadge {...member} />
      <Actions>
        {!isJudgedWithGroup(member) &&
          link(
            say(status === 'offered' ? 'booking.group.answer' : 'booking.group.details'),
            registrationHref(registration),
          )}
        {status === 'unverified' && link(say('booking.group.correct'), registrationHref(registration, '/correction'))}
        {mayCorrect(member) && link(say('booking.group.replace'), registrationHref(registration, '/replacement'))}
        {wayOutOf(member) && link(say('booking.group.cancel'), registrationHref(registration, '/cancellation'))}
      </Actions>
    </li>
  );
};

export const Members: FC<{ members: Standing[]; usualDate: string }> = ({ members, usualDate }) => (
  <Section title={useSay()('booking.group.everyone')}>
    <ul class="dates">
      {members.map((member) => (
        <Member member={member} usualDate={usualDate} />
      ))}
    </ul>
  </Section>
);

const toConfirm = (members: Standing[]): Standing | undefined =>
  members.find((member) => member.status === 'unverified' && awaitsAnswer(member));

export function groupWording(say: Say, { members, bill }: Paying): Omit<Wording, 'tone'> {
  const paying = members.find((member) => paymentUnderWay(member, bill.checking));
  if (paying) return wordingOf(say, paying, bill.checking);
  const held = toConfirm(members) ?? members.find(({ status }) => status === 'reserved');
  if (held) {
    const step = held.status === 'reserved' ? 'reserved' : 'confirm';
    const detail = weave((slot) => say(`booking.group.${step}.detail`, { until: slot(<HoldEnd {...held} />) }));
    return { headline: say(`booking.group.${step}.headline`), detail };
  }
  const [first] = members;
  if (first?.ending && members.every(({ ending }) => ending === first.ending)) return wordingOf(say, first);
  const state = members.some(({ status }) => status === 'pending' || status === 'unverified') ? 'pending' : 'settled';
  return { headline: say(`booking.group.${state}.headline`), detail: say(`booking.group.${state}.detail`) };
}

export const GroupView: FC<Paying> = (paying) => {
  const say = useSay();
  const { standing, members, bill } = paying;
  const { course, offering, registration } = standing;
  const { headline, detail } = groupWording(say, paying);
  const held = toConfirm(members);
  const seated = members.find((member) => member.offering.code === offering.code && member.status === 'confirmed');
  const isPaying = members.some((member) => paymentUnderWay(member, bill.checking));
  const hasLapsed = standing.ending === 'unverified' || members.every(({ ending }) => ending === 'unpaid');
  return (
    <>
      <PageHeading title={headline} lead={detail} />
      {held && (
        <Form action={registrationHref(held.registration, '/verification')} layout="row">
          <Button>{say('booking.group.confirm.action')}</Button>
        </Form>
      )}
      {isReserved(paying) && <PayButton {...paying} />}
      {(isPaying || hasLapsed) && (
        <Actions>
          {isPaying ? (
            <LinkButton href={registrationHref(registration, '/group', { checkout: 'checking' })}>
              {say('booking.do.check')}
            </LinkButton>
          ) : (
            <LinkButton href={href(paths.groupForm(offering.code))}>{say('booking.group.again')}</LinkButton>
          )}
        </Actions>
      )}
      <Card title={ownText(course.details.title)}>
        <Facts
          items={[
            ...whenAndWhere(say, offering),
            [say('booking.booked-by'), ownText(registration.contact?.name)],
            [say('booking.email'), ownText(registration.contact?.email)],
          ]}
        />
      </Card>
      {seated && <JoiningDetails {...seated} />}
      <PaymentCard {...paying} />
      <Members members={members} usualDate={offering.code} />
      <p class="hint">{say('booking.group.private')}</p>
    </>
  );
};
