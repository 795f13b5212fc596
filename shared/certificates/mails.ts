import type { MailKind } from '../booking/mails.ts';

export const certificateMails = {
  certificate: {
    name: 'Certificate',
    sentWhen: 'A student has completed the course',
    subject: 'Your certificate: {{ course.title }}',
    body: `Dear {{ student.name }},

Congratulations on completing {{ course.title }}. Your certificate is attached.

Anyone can check that it is genuine at:
{{ verificationUrl }}`,
    sample: 'completed',
    isTrue: ({ registration }) => registration.status === 'completed',
  },
} satisfies Record<string, MailKind>;
