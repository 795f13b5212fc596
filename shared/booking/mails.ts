import { hasStarted, isOver } from '../catalog/rules/offering.ts';
import type { Instant } from '../platform/values/fields.ts';
import { mustPayFirst } from './rules/charge.ts';
import type { Held } from './rules/hold.ts';
import { hasLapsed } from './rules/hold.ts';
import type { Status } from './rules/registration.ts';
import { isLive } from './rules/registration.ts';
import type { Situation } from './situation.ts';

/** A mail to a student. Its words are in each language's file, and staff can replace them. */
export interface MailKind {
  /** How the console lists it. */
  name: string;
  sentWhen: string;
  /** Whether it puts the course into the student's calendar, or takes it out. */
  calendar?: 'enters' | 'leaves';
  /** It has a deadline or someone is waiting for it, so it does not queue behind other mail. */
  urgent?: boolean;
  /** The hold whose time runs from this mail. */
  starts?: Held;
  /** Whether what it says still holds when its turn comes. If not, it is never sent. */
  isTrue(situation: Situation, now: Instant): boolean;
  /** The status of the made-up student in a preview. Confirmed, if absent. */
  sample?: Status;
}

/** Until a round reaches them, those on an offering that was called off still have their status. */
function is(...statuses: Status[]): MailKind['isTrue'] {
  return ({ offering, registration }) => offering.status === 'scheduled' && statuses.includes(registration.status);
}

function isAhead(...statuses: Status[]): MailKind['isTrue'] {
  return (situation, now) =>
    is(...statuses)(situation, now) &&
    !isOver(situation.offering, now) &&
    !hasLapsed(situation.offering, situation.registration, now);
}

const hasEnded =
  (status: Status): MailKind['isTrue'] =>
  ({ registration }) =>
    registration.status === status;

export const bookingMails = {
  confirmed: {
    name: 'Confirmation',
    sentWhen: 'A student gets a seat',
    isTrue: is('confirmed', 'completed'),
    calendar: 'enters',
  },
  waitlisted: {
    name: 'Wait list',
    sentWhen: 'A student joins the wait list',
    isTrue: isAhead('waitlisted'),
    calendar: 'enters',
    sample: 'waitlisted',
  },
  refused: {
    name: 'Refusal',
    sentWhen: 'A request that had to wait its turn is refused',
    isTrue: hasEnded('refused'),
    sample: 'refused',
  },
  promoted: {
    name: 'Moved up',
    sentWhen: 'A waiting student gets a seat',
    isTrue: is('confirmed', 'completed'),
    calendar: 'enters',
  },
  offered: {
    name: 'Seat offer',
    sentWhen: 'A freed seat is held for a waiting student',
    isTrue: isAhead('offered'),
    starts: 'offered',
    urgent: true,
    calendar: 'enters',
    sample: 'offered',
  },
  expired: {
    name: 'Offer ran out',
    sentWhen: 'An offered seat was not accepted in time',
    isTrue: hasEnded('expired'),
    calendar: 'leaves',
    sample: 'expired',
  },
  cancelled: {
    name: 'Cancellation',
    sentWhen: 'A registration is cancelled',
    isTrue: hasEnded('cancelled'),
    calendar: 'leaves',
    sample: 'cancelled',
  },
  changed: {
    name: 'Change',
    sentWhen: 'An offering’s time or location changes',
    isTrue: isAhead('confirmed', 'completed', 'waitlisted', 'offered', 'reserved'),
    calendar: 'enters',
  },
  'called-off': {
    name: 'Called off',
    sentWhen: 'An offering is called off',
    isTrue: hasEnded('cancelled'),
    calendar: 'leaves',
    sample: 'cancelled',
  },
  reminder: {
    name: 'Reminder',
    sentWhen: 'An offering with a reminder is about to start',
    isTrue: (situation, now) => is('confirmed')(situation, now) && !hasStarted(situation.offering, now),
    calendar: 'enters',
  },
  announcement: {
    name: 'Announcement',
    sentWhen: 'You write to an offering’s students',
    isTrue: ({ registration }) => isLive(registration) || registration.code === 'called-off',
  },
  link: {
    name: 'Lost link',
    sentWhen: 'A student asks for their link again',
    isTrue: () => true,
    urgent: true,
    calendar: 'enters',
  },
  verify: {
    name: 'Confirm your address',
    sentWhen: 'Someone registers for an offering that verifies addresses',
    isTrue: isAhead('unverified'),
    starts: 'unverified',
    urgent: true,
    sample: 'unverified',
  },
  reserved: {
    name: 'Please pay',
    sentWhen: 'A seat is kept until it is paid for by card',
    isTrue: (situation, now) =>
      isAhead('reserved')(situation, now) &&
      mustPayFirst(situation.registration) &&
      !situation.registration.charge?.processing,
    urgent: true,
    starts: 'reserved',
    sample: 'reserved',
  },
  booked: {
    name: 'Group booking',
    sentWhen: 'A parent or a company has booked for others',
    isTrue: is('confirmed', 'completed', 'waitlisted', 'offered'),
    calendar: 'enters',
  },
  moved: {
    name: 'Moved to another date',
    sentWhen: 'A student is moved to another offering',
    isTrue: is('confirmed', 'completed', 'waitlisted'),
    calendar: 'enters',
  },
  joining: {
    name: 'How to join',
    sentWhen: 'An offering’s joining details are added or changed',
    isTrue: (situation, now) =>
      isAhead('confirmed')(situation, now) && situation.offering.details.joining !== undefined,
  },
} satisfies Record<string, MailKind>;

export type BookingMail = keyof typeof bookingMails;
