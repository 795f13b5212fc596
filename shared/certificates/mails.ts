import type { MailKind } from '../booking/mails.ts';

export const certificateMails = {
  certificate: {
    name: 'Certificate',
    sentWhen: 'A student has completed the course',
    sample: 'completed',
    isTrue: ({ registration }) => registration.status === 'completed',
  },
} satisfies Record<string, MailKind>;
