import type { Child, FC } from 'hono/jsx';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { When } from '../catalog/when.tsx';
import { paths } from '../frame/site.tsx';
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
  wordingOf,
} from './standing.tsx';

/** A group is confirmed, or runs out, as one. So its contact sees the group's page in place of this person's. */
export function isJudgedWithGroup({ booker, status, ending }: Standing): boolean {
  return booker && (status === 'unverified' || ending === 'unverified');
}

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
        {isLive(member) && position !== undefined && <p class="hint">Number {position} in line</p>}
      </div>
      <StandingBadge {...member} />
      <Actions>
        {!isJudgedWithGroup(member) &&
          link(status === 'offered' ? 'Answer the offer' : 'Details', registrationHref(registration))}
        {status === 'unverified' && link('Correct', registrationHref(registration, '/correction'))}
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
  const [first] = members;
  if (first?.ending && members.every(({ ending }) => ending === first.ending)) {
    const { headline, detail } = wordingOf(first);
    return { title: headline, lead: detail };
  }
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
      {standing.ending === 'unverified' && (
        <Actions>
          <LinkButton href={href(paths.groupForm(offering.code))}>Book again</LinkButton>
        </Actions>
      )}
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
