/** Where a registration stands, in the student's words, and what they can do about it. */

import type { Child, FC } from 'hono/jsx';
import { hasLapsed, holdDeadline } from '../../../shared/booking/rules/hold.ts';
import { type Ending, isLive, type Registration, type Status } from '../../../shared/booking/rules/registration.ts';
import type { Situation } from '../../../shared/booking/situation.ts';
import { hasStarted } from '../../../shared/catalog/rules/offering.ts';
import { href, type Query } from '../../../shared/platform/pages/links.ts';
import type { Tone } from '../../../shared/platform/pages/status.tsx';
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
  now: Instant;
}

/** A calling-off and an offer's end hold at once, though a listener records them on the registration a little later. */
export function standingOf(situation: Situation, position: number | undefined, now: Instant): Standing {
  const { offering, registration } = situation;
  const recorded = { ...situation, status: registration.status, ending: registration.code, position, now };
  if (offering.status === 'cancelled' && isLive(registration) && registration.status !== 'completed') {
    return { ...recorded, status: 'cancelled', ending: 'called-off' };
  }
  const lapsed = hasLapsed(offering, registration, now);
  return lapsed ? { ...recorded, status: 'expired' } : recorded;
}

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
  if (hasStarted(offering, now)) return <>The course has started, so nobody more is moved up.</>;
  return (
    <>
      You are <strong>number {position} in line</strong>. When a seat comes free for you, we{' '}
      {offering.details.offerMinutes === undefined
        ? 'confirm it and write to you'
        : 'hold it and write to ask if you want it'}
      .
    </>
  );
};

export function wordingOf(standing: Standing): Wording {
  const { status, ending, offering, registration } = standing;
  switch (status) {
    case 'pending':
      return {
        tone: 'info',
        headline: 'Your request is pending',
        detail:
          'Many people are registering at once. Your request keeps its turn and is usually decided within seconds. We will mail you the answer.',
      };
    case 'unverified':
      return { tone: 'info', headline: 'Confirm your registration', detail: 'We are keeping your place until you do.' };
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
            We are holding it until{' '}
            <strong>
              <Time at={holdDeadline(offering, registration, standing.now)} zone={offering.details.timeZone} />
            </strong>
            . After that it goes to the next in line.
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
