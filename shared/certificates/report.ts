import type { PlainMail } from '../platform/mail/mailbox.ts';
import type { Instant } from '../platform/values/fields.ts';
import type { Certificate } from './certificate.ts';

/** The mail about a certificate that cannot be drawn. It leaves the student out, because an inbox cannot be erased. */
export function reportToStaff(
  { confirmationNumber, offering, edition, undrawable = [] }: Certificate,
  { staffEmail, publicUrl }: { staffEmail: string; publicUrl: string },
  now: Instant,
): PlainMail {
  const fields = undrawable.map(({ field }) => field);
  // A title or location stops the whole roster. Mails with one id are sent once, so staff get one an hour for that.
  const concerns = fields.includes('name') ? confirmationNumber : `${offering}-${now.slice(0, 13)}`;
  return {
    id: `undrawable-${concerns}-${edition}`,
    to: staffEmail,
    subject: `A certificate cannot be drawn: ${offering}`,
    body: [
      `The certificate for registration ${confirmationNumber} has letters in its ${fields.join(' and ')} that no font can draw. It has not been mailed or ordered.`,
      `See which letters, and give another spelling, in the console:\n${publicUrl}/console`,
    ].join('\n\n'),
  };
}
