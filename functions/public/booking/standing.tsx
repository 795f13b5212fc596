/** Where a registration stands, in the student's words, and what they can do about it. */

import type { Child, FC, PropsWithChildren } from 'hono/jsx';
import { hasLapsed, holdDeadline, isHeld } from '../../../shared/booking/rules/hold.ts';
import { type Ending, isLive, type Registration, type Status } from '../../../shared/booking/rules/registration.ts';
import { whyOnlyStaffMayCancel } from '../../../shared/booking/rules/seating.ts';
import type { Situation } from '../../../shared/booking/situation.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import { lineStopsAt } from '../../../shared/catalog/rules/offering.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href, type Query } from '../../../shared/platform/pages/links.ts';
import type { Tone } from '../../../shared/platform/pages/status.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import type { Instant } from '../../../shared/platform/values/fields.ts';

export function registrationHref(
  { confirmationNumber, token }: Pick<Registration, 'confirmationNumber' | 'token'>,
  below = '',
  query: Query = {},
): string {
  return href(`/registrations/${confirmationNumber}${below}`, { token, ...query });
}

export interface Standing extends Situation {
  status: Status;
  ending?: Ending;
  position?: number;
  /** The visitor booked this person as part of a group, and holds the group's token. */
  booker: boolean;
  now: Instant;
}

/** A calling-off and an offer's end hold at once, though a listener records them on the registration a little later. */
export function standingOf(situation: Situation, seen: Pick<Standing, 'position' | 'booker'>, now: Instant): Standing {
  const { offering, registration } = situation;
  const recorded = { ...situation, ...seen, status: registration.status, ending: registration.code, now };
  if (offering.status === 'cancelled' && isLive(registration) && registration.status !== 'completed') {
    return { ...recorded, status: 'cancelled', ending: 'called-off' };
  }
  if (!hasLapsed(offering, registration, now)) return recorded;
  return { ...recorded, status: 'expired', ending: registration.status === 'unverified' ? 'unverified' : undefined };
}

export function mayCancel({ status, offering, registration, now }: Standing): boolean {
  return status in waysOut && whyOnlyStaffMayCancel(offering, registration, now) === undefined;
}

export function mayCorrect(standing: Standing): boolean {
  return isLive(standing) && standing.status !== 'completed';
}

/** A group is confirmed by its contact, whose address is the one in question. */
export function mayVerify({ booker, registration }: Standing): boolean {
  return booker || registration.contact === undefined || registration.sharesAddress === true;
}

export function awaitsAnswer(standing: Standing): boolean {
  return isHeld(standing) && standing.registration.hold?.answeredAt === undefined;
}

export const StandingBadge: FC<Standing> = ({ status, ending }) =>
  ending === 'unverified' ? <Badge>Not confirmed in time</Badge> : <StatusBadge status={status} />;

export const HoldEnd: FC<Standing> = ({ offering, registration, now }) => (
  <strong>
    <Time at={holdDeadline(offering, registration, now)} zone={offering.details.timeZone} />
  </strong>
);

export const ConfirmButton: FC<PropsWithChildren<Standing>> = ({ registration, children }) => (
  <Form action={registrationHref(registration, '/verification')} layout="row">
    <Button>{children}</Button>
  </Form>
);

interface Wording {
  tone: Tone;
  headline: string;
  detail: Child;
}

const endings: Record<Ending | 'cancelled', Wording> = {
  cancelled: {
    tone: 'neutral',
    headline: 'This registration is cancelled',
    detail: 'You no longer hold a place on this date.',
  },
  erased: { tone: 'neutral', headline: 'This registration is cancelled', detail: 'Your data is being erased.' },
  declined: {
    tone: 'neutral',
    headline: 'You declined the seat',
    detail: 'It goes to the next in line. Thank you for telling us.',
  },
  'called-off': {
    tone: 'bad',
    headline: 'This date has been called off',
    detail: 'We are sorry: the course will not take place on this date.',
  },
  'waitlist-full': {
    tone: 'bad',
    headline: 'We could not register you',
    detail: 'The last place went before your request reached its turn.',
  },
  unpaid: { tone: 'neutral', headline: 'The reservation has run out', detail: 'It was not paid for in time.' },
  'not-enough-seats': {
    tone: 'bad',
    headline: 'We could not register you',
    detail: 'By the time your request reached its turn, there were not enough seats for everyone.',
  },
  unverified: {
    tone: 'neutral',
    headline: 'This registration was not confirmed in time',
    detail: 'You are welcome to register again.',
  },
  'registration-closed': { tone: 'bad', headline: 'We could not register you', detail: 'Registration had closed.' },
};

const WaitingDetail: FC<Standing> = ({ offering, position, now }) => {
  if (now >= lineStopsAt(offering)) return <>The course has started, so nobody more is moved up.</>;
  return (
    <>
      You are <strong>number {position} in line</strong>.{' '}
      {offering.details.offerMinutes === undefined
        ? 'When a seat comes free for you, we confirm it and write to you.'
        : 'When a seat comes free for you, we hold it and write to ask if you want it.'}
    </>
  );
};

function unverifiedWording(standing: Standing): Wording {
  if (!mayVerify(standing)) {
    return {
      tone: 'info',
      headline: 'This booking is not confirmed yet',
      detail: 'The person who booked for you has to confirm it with the link that we mailed them.',
    };
  }
  const detail =
    standing.registration.hold?.keeps === 'place' ? (
      <>
        Every seat is taken. We are keeping your place on the wait list until <HoldEnd {...standing} />.
      </>
    ) : (
      <>
        We are keeping your seat until <HoldEnd {...standing} />.
      </>
    );
  return { tone: 'info', headline: 'Confirm your registration', detail };
}

export function wordingOf(standing: Standing): Wording {
  const { status, ending } = standing;
  if (isHeld(standing) && !awaitsAnswer(standing)) {
    return {
      tone: 'info',
      headline: 'We have your answer',
      detail:
        'It came in time, and your place is safe. We are very busy just now, and will mail you once it is recorded.',
    };
  }
  switch (status) {
    case 'pending':
      return {
        tone: 'info',
        headline: 'Your request is pending',
        detail:
          'Many people are registering at once. Your request keeps its turn and is usually decided within seconds. We will mail you the answer.',
      };
    case 'unverified':
      return unverifiedWording(standing);
    case 'reserved':
      return { tone: 'info', headline: 'Your seat is reserved', detail: 'It is confirmed once it is paid.' };
    case 'confirmed':
      return {
        tone: 'good',
        headline: 'Your seat is confirmed',
        detail: 'We will write to you if the time or place changes.',
      };
    case 'waitlisted':
      return { tone: 'warning', headline: 'You are on the wait list', detail: <WaitingDetail {...standing} /> };
    case 'offered':
      return {
        tone: 'info',
        headline: 'A seat is free for you',
        detail: (
          <>
            We are holding it until <HoldEnd {...standing} />. After that it goes to the next in line.
          </>
        ),
      };
    case 'completed':
      return {
        tone: 'good',
        headline: 'You completed this course',
        detail: 'Congratulations. We also send your certificate by mail.',
      };
    case 'expired':
      if (ending === 'unverified') return endings.unverified;
      return {
        tone: 'neutral',
        headline: 'The offer has run out',
        detail: 'The seat was not accepted in time, and is no longer held for you.',
      };
    case 'cancelled':
    case 'refused':
      return endings[ending ?? 'cancelled'];
  }
}

interface WayOut {
  action: string;
  question: string;
  consequence: string;
  keep: string;
}

export const waysOut: Partial<Record<Status, WayOut>> = {
  pending: {
    action: 'Withdraw my request',
    question: 'Withdraw your request?',
    consequence: 'It will not be decided.',
    keep: 'Keep my request',
  },
  unverified: {
    action: 'Withdraw this registration',
    question: 'Withdraw this registration?',
    consequence: 'The place that we are keeping goes to someone else.',
    keep: 'Go back',
  },
  confirmed: {
    action: 'Cancel my registration',
    question: 'Cancel your registration?',
    consequence: 'Your seat goes to someone else. If you register again, you may have to wait for one.',
    keep: 'Keep my seat',
  },
  waitlisted: {
    action: 'Leave the wait list',
    question: 'Leave the wait list?',
    consequence: 'You give up your place in line. If you join again, you start at the back.',
    keep: 'Keep my place',
  },
  offered: {
    action: 'Decline the seat',
    question: 'Decline the seat?',
    consequence: 'It goes to the next in line, and you leave the wait list.',
    keep: 'Back to the offer',
  },
};
