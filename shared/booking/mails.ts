import { hasStarted, isOver } from '../catalog/rules/offering.ts';
import type { Template } from '../platform/mail/template.ts';
import type { Instant } from '../platform/values/fields.ts';
import { mustPayFirst } from './rules/charge.ts';
import type { Held } from './rules/hold.ts';
import { hasLapsed } from './rules/hold.ts';
import type { Status } from './rules/registration.ts';
import { isLive } from './rules/registration.ts';
import type { Situation } from './situation.ts';

/** A mail to a student. Staff can replace its words. */
export interface MailKind extends Template {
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
    subject: 'Course Registration Confirmation: {{ course.title }}',
    body: `Dear {{ student.name }},

Your seat in {{ course.title }} is confirmed. We look forward to seeing you.
{% if offering.cancelBy %}
If your plans change, you can cancel until {{ offering.cancelBy }}.
{% else %}
If your plans change, please cancel so that someone else can have the seat.
{% endif %}`,
    calendar: 'enters',
  },
  waitlisted: {
    name: 'Wait list',
    sentWhen: 'A student joins the wait list',
    isTrue: isAhead('waitlisted'),
    subject: 'You are on the wait list: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} is full, so we have put you on the wait list. You joined at position {{ position }}.

Seats that come free go to the wait list in order. We will write as soon as it is your turn.`,
    calendar: 'enters',
    sample: 'waitlisted',
  },
  refused: {
    name: 'Refusal',
    sentWhen: 'A request that had to wait its turn is refused',
    isTrue: hasEnded('refused'),
    subject: 'We could not register you: {{ course.title }}',
    body: `Dear {{ student.name }},

We are sorry: by the time your request for {{ course.title }} came up, {% if registration.code == 'waitlist-full' %}the course and its wait list were full{% elsif registration.code == 'not-enough-seats' %}there were not enough seats for everyone{% else %}registration had closed{% endif %}. You are not registered.`,
    sample: 'refused',
  },
  promoted: {
    name: 'Moved up',
    sentWhen: 'A waiting student gets a seat',
    isTrue: is('confirmed', 'completed'),
    subject: 'You have moved up and have a seat: {{ course.title }}',
    body: `Dear {{ student.name }},

Good news: you have moved up from the wait list, and your seat in {{ course.title }} is confirmed.

If you no longer want it, please cancel so that the next in line can have it.`,
    calendar: 'enters',
  },
  offered: {
    name: 'Seat offer',
    sentWhen: 'A freed seat is held for a waiting student',
    isTrue: isAhead('offered'),
    starts: 'offered',
    urgent: true,
    subject: 'A seat is yours if you want it: {{ course.title }}',
    body: `Dear {{ student.name }},

A seat in {{ course.title }} has come free and you are next in line.{% if registration.offerExpiresAt %} We are holding it for you until {{ registration.offerExpiresAt }}.{% endif %}

Open your registration to accept or decline. Without an answer, the seat passes to the next in line.`,
    calendar: 'enters',
    sample: 'offered',
  },
  expired: {
    name: 'Offer ran out',
    sentWhen: 'An offered seat was not accepted in time',
    isTrue: hasEnded('expired'),
    subject: 'Your seat offer has run out: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'unpaid' %}We held a seat in {{ course.title }} for you, but it was not paid for in time, so it is no longer yours. If a payment still reaches us, you get a seat if one is free, and otherwise your money back.{% else %}We held a seat in {{ course.title }} for you, but the offer ran out before you accepted it. You are no longer on the wait list.{% endif %}`,
    calendar: 'leaves',
    sample: 'expired',
  },
  cancelled: {
    name: 'Cancellation',
    sentWhen: 'A registration is cancelled',
    isTrue: hasEnded('cancelled'),
    subject: 'Registration cancelled: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'declined' %}You have declined the seat in {{ course.title }}, and are no longer on the wait list.{% else %}Your registration for {{ course.title }} has been cancelled.{% endif %}`,
    calendar: 'leaves',
    sample: 'cancelled',
  },
  changed: {
    name: 'Change',
    sentWhen: 'An offering’s time or location changes',
    isTrue: isAhead('confirmed', 'completed', 'waitlisted', 'offered', 'reserved'),
    subject: 'Time or place changed: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} has changed.
{% for change in changes %}
{{ change.what }} was: {{ change.before }}
{{ change.what }} is now: {{ change.after }}
{% endfor %}
Your registration stands. If this does not suit you, you can open it below.`,
    calendar: 'enters',
  },
  'called-off': {
    name: 'Called off',
    sentWhen: 'An offering is called off',
    isTrue: hasEnded('cancelled'),
    subject: 'Called off: {{ course.title }}',
    body: `Dear {{ student.name }},

We are sorry to tell you that {{ course.title }} has been called off. Your registration has been cancelled.
{% if message.body %}
{{ message.body }}
{% endif %}`,
    calendar: 'leaves',
    sample: 'cancelled',
  },
  reminder: {
    name: 'Reminder',
    sentWhen: 'An offering with a reminder is about to start',
    isTrue: (situation, now) => is('confirmed')(situation, now) && !hasStarted(situation.offering, now),
    subject: 'Reminder: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} is coming up, and your seat is ready. See you there.`,
    calendar: 'enters',
  },
  announcement: {
    name: 'Announcement',
    sentWhen: 'You write to an offering’s students',
    isTrue: ({ registration }) => isLive(registration) || registration.code === 'called-off',
    subject: '{{ course.title }}: {{ message.subject }}',
    body: `Dear {{ student.name }},

{{ message.body }}`,
  },
  link: {
    name: 'Lost link',
    sentWhen: 'A student asks for their link again',
    isTrue: () => true,
    urgent: true,
    subject: 'Your registration link: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is the link to your registration for {{ course.title }}. If you did not ask for it, you can ignore this mail: nothing has changed.`,
    calendar: 'enters',
  },
  verify: {
    name: 'Confirm your address',
    sentWhen: 'Someone registers for an offering that verifies addresses',
    isTrue: isAhead('unverified'),
    starts: 'unverified',
    urgent: true,
    subject: 'Please confirm your registration: {{ course.title }}',
    body: `Dear {{ student.name }},

Your registration for {{ course.title }} is not complete until you confirm it with the link below. We are keeping your place until {{ registration.offerExpiresAt }}.

If you did not register, ignore this mail. The place is then given up, and you will hear no more of it.`,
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
    subject: 'Your seat is reserved: {{ course.title }}',
    body: `Dear {{ student.name }},

We are keeping your place in {{ course.title }} until {{ registration.offerExpiresAt }}. It is confirmed once {{ payment.due }} is paid, which you can do with the link below.

If you do not pay, the seat passes to the next in line, and you owe nothing.`,
    sample: 'reserved',
  },
  booked: {
    name: 'Group booking',
    sentWhen: 'A parent or a company has booked for others',
    isTrue: is('confirmed', 'completed', 'waitlisted', 'offered'),
    subject: 'Your booking: {{ course.title }}',
    body: `Dear {{ student.name }},

Thank you for your booking for {{ course.title }}. Below is where each person stands. With the link you can change or cancel any of them.`,
    calendar: 'enters',
  },
  moved: {
    name: 'Moved to another date',
    sentWhen: 'A student is moved to another offering',
    isTrue: is('confirmed', 'completed', 'waitlisted'),
    subject: 'Your new date: {{ course.title }}',
    body: `Dear {{ student.name }},

Your registration has been moved to the date below, and you no longer hold a place on the earlier one.

{% if registration.status == 'waitlisted' %}That date is full, so you are on its wait list. We will write as soon as it is your turn.{% else %}Your seat is confirmed.{% endif %}`,
    calendar: 'enters',
  },
  joining: {
    name: 'How to join',
    sentWhen: 'An offering’s joining details are added or changed',
    isTrue: (situation, now) =>
      isAhead('confirmed')(situation, now) && situation.offering.details.joining !== undefined,
    subject: 'How to join: {{ course.title }}',
    body: `Dear {{ student.name }},

The details for joining {{ course.title }} are new or have changed. You find them below.`,
  },
} satisfies Record<string, MailKind>;

export type BookingMail = keyof typeof bookingMails;
