import type { MailKind } from '../booking/mails.ts';
import { dueOn } from '../booking/rules/charge.ts';

const always = (): boolean => true;

export const paymentMails = {
  invoice: {
    name: 'Invoice',
    sentWhen: 'A seat is booked by invoice, or paid by card',
    isTrue: always,
    subject: 'Invoice {{ money.number }}: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is invoice {{ money.number }} for {{ money.amount }}. You also find it with the link below.

{% if payment.due %}Please pay {{ payment.due }}{% if money.dueOn %} by {{ money.dueOn }}{% endif %}, and give the invoice's number.{% else %}There is nothing to pay.{% endif %}`,
  },
  'credit-note': {
    name: 'Credit note',
    sentWhen: 'An invoice is lowered or withdrawn',
    isTrue: always,
    subject: 'Credit note {{ money.number }}: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is credit note {{ money.number }} for {{ money.amount }}. It corrects an invoice that we sent you, and you also find it with the link below.`,
  },
  refund: {
    name: 'Refund',
    sentWhen: 'Money is on its way back',
    isTrue: always,
    subject: 'Your refund: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'unpaid' %}Your payment reached us after the reservation had ended, and no seat was free. {% endif %}We have refunded {{ money.amount }}. It can take up to ten working days to reach you.`,
  },
  'payment-reminder': {
    name: 'Payment reminder',
    sentWhen: 'You remind someone of an open amount',
    isTrue: ({ registration }) => dueOn(registration) > 0 && !registration.charge?.processing,
    subject: 'Payment reminder: {{ course.title }}',
    body: `Dear {{ student.name }},

Our records show that {{ payment.due }} is still to be paid for {{ course.title }}{% if money.number %}, on invoice {{ money.number }}{% endif %}{% if money.dueOn %}, due on {{ money.dueOn }}{% endif %}.

If you have paid in the last few days, please ignore this mail.`,
  },
} satisfies Record<string, MailKind>;
