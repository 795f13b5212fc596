import type { MailKind } from '../booking/mails.ts';
import { dueOn } from '../booking/rules/charge.ts';

const always = (): boolean => true;

export const paymentMails = {
  invoice: {
    name: 'Invoice',
    sentWhen: 'A seat is booked by invoice, or paid by card',
    isTrue: always,
  },
  'credit-note': {
    name: 'Credit note',
    sentWhen: 'An invoice is lowered or withdrawn',
    isTrue: always,
  },
  refund: {
    name: 'Refund',
    sentWhen: 'Money is on its way back',
    isTrue: always,
  },
  'payment-reminder': {
    name: 'Payment reminder',
    sentWhen: 'You remind someone of an open amount',
    isTrue: ({ registration }) => dueOn(registration) > 0 && !registration.charge?.processing,
  },
} satisfies Record<string, MailKind>;
