import type { Template } from '../platform/mail/template.ts';
import type { Status } from './rules/registration.ts';

/** A mail to a student. Staff can replace its words. */
export interface MailKind extends Template {
  /** How the console lists it. */
  name: string;
  sentWhen: string;
  /** Whether it puts the course into the student's calendar, or takes it out. */
  calendar?: 'enters' | 'leaves';
  /** The status of the made-up student in a preview. Confirmed, if absent. */
  sample?: Status;
}

export const bookingMails = {
  confirmed: {
    name: 'Confirmation',
    sentWhen: 'A student gets a seat',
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
    subject: 'We could not register you: {{ course.title }}',
    body: `Dear {{ student.name }},

We are sorry: by the time your request for {{ course.title }} came up, {% if registration.code == 'waitlist-full' %}the course and its wait list were full{% else %}registration had closed{% endif %}. You are not registered.`,
    sample: 'refused',
  },
  promoted: {
    name: 'Moved up',
    sentWhen: 'A waiting student gets a seat',
    subject: 'You have moved up and have a seat: {{ course.title }}',
    body: `Dear {{ student.name }},

Good news: you have moved up from the wait list, and your seat in {{ course.title }} is confirmed.

If you no longer want it, please cancel so that the next in line can have it.`,
    calendar: 'enters',
  },
  offered: {
    name: 'Seat offer',
    sentWhen: 'A freed seat is held for a waiting student',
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
    subject: 'Your seat offer has run out: {{ course.title }}',
    body: `Dear {{ student.name }},

We held a seat in {{ course.title }} for you, but the offer ran out before you accepted it. You are no longer on the wait list.`,
    calendar: 'leaves',
    sample: 'expired',
  },
  cancelled: {
    name: 'Cancellation',
    sentWhen: 'A registration is cancelled',
    subject: 'Registration cancelled: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'declined' %}You have declined the seat in {{ course.title }}, and are no longer on the wait list.{% else %}Your registration for {{ course.title }} has been cancelled.{% endif %}`,
    calendar: 'leaves',
    sample: 'cancelled',
  },
  changed: {
    name: 'Change',
    sentWhen: 'An offering’s time or location changes',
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
    subject: 'Reminder: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} is coming up, and your seat is ready. See you there.`,
    calendar: 'enters',
  },
  announcement: {
    name: 'Announcement',
    sentWhen: 'You write to an offering’s students',
    subject: '{{ course.title }}: {{ message.subject }}',
    body: `Dear {{ student.name }},

{{ message.body }}`,
  },
  link: {
    name: 'Lost link',
    sentWhen: 'A student asks for their link again',
    subject: 'Your registration link: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is the link to your registration for {{ course.title }}. If you did not ask for it, you can ignore this mail: nothing has changed.`,
    calendar: 'enters',
  },
} satisfies Record<string, MailKind>;
