import type { Child, FC } from 'hono/jsx';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { When } from '../catalog/when.tsx';
import { JoiningDetails } from './joining-details.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import {
  awaitsAnswer,
  ConfirmButton,
  HoldEnd,
  mayCancel,
  mayCorrect,
  registrationHref,
  type Standing,
  StandingBadge,
} from './standing.tsx';

const Member: FC<{ member: Standing; usualDate: string }> = ({ member, usualDate }) => {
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
        <p class="date-period">{registration.name}</p>
        <p class="hint">
          {registration.confirmationNumber}
          {!registration.sharesAddress && ` · ${registration.email}`}
        </p>
        {offering.code !== usualDate && (
          <p class="hint">
            Another date: <When offering={offering} />
          </p>
        )}
        {status === 'waitlisted' && <p class="hint">Number {position} in line</p>}
      </div>
      <StandingBadge {...member} />
      <Actions>
        {link(status === 'offered' ? 'Answer the offer' : 'Details', registrationHref(registration))}
        {mayCorrect(member) && link('Replace', registrationHref(registration, '/replacement'))}
        {mayCancel(member) && link('Cancel', registrationHref(registration, '/cancellation'))}
      </Actions>
    </li>
  );
};

export const Members: FC<{ members: Standing[]; usualDate: string }> = ({ members, usualDate }) => (
  <Section title="Everyone in this booking">
    <ul class="dates">
      {members.map((member) => (
        <Member member={member} usualDate={usualDate} />
      ))}
    </ul>
  </Section>
);

const toConfirm = (members: Standing[]): Standing | undefined =>
  members.find((member) => member.status === 'unverified' && awaitsAnswer(member));

export function groupWording(members: Standing[]): { title: string; lead: Child } {
  const held = toConfirm(members);
  if (held) {
    const lead = (
      <>
        We are keeping these places until <HoldEnd {...held} />. One click confirms them all.
      </>
    );
    return { title: 'Confirm your booking', lead };
  }
  if (members.some(({ status }) => status === 'pending' || status === 'unverified'))
    return {
      title: 'Your booking is pending',
      lead: 'Many people are registering at once. Your booking keeps its turn, and we will mail you the answer.',
    };
  if (members.length > 0 && members.every(({ ending }) => ending === 'unverified'))
    return { title: 'This booking was not confirmed in time', lead: 'You are welcome to book again.' };
  return {
    title: 'Your booking',
    lead: 'Each person can be corrected, replaced, moved to another date or cancelled alone.',
  };
}

export const GroupView: FC<{ standing: Standing; members: Standing[] }> = ({ standing, members }) => {
  const { course, offering, registration } = standing;
  const held = toConfirm(members);
  const seated = members.find((member) => member.offering.code === offering.code && member.status === 'confirmed');
  return (
    <>
      <PageHeading {...groupWording(members)} />
      {held && <ConfirmButton {...held}>Confirm this booking</ConfirmButton>}
      <Card title={course.details.title}>
        <Facts
          items={[
            ...whenAndWhere(offering),
            ['Booked by', registration.contact?.name],
            ['Email address', registration.contact?.email],
          ]}
        />
      </Card>
      {seated && <JoiningDetails {...seated} />}
      <Members members={members} usualDate={offering.code} />
      <p class="hint">This page’s address is private: whoever has it can see and change the whole booking.</p>
    </>
  );
};
