import MailComposer from 'nodemailer/lib/mail-composer';
import type { CalendarEntry } from '../booking/calendar.ts';
import type { Parcel } from '../platform/mail/post.ts';
import type { Provider } from '../platform/mail/provider.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import { asciiAddress } from '../platform/values/fields.ts';
import type { Letter } from './render.ts';

export interface Mail {
  to: string;
  letter: Letter;
  calendar?: CalendarEntry;
  pdf?: { filename: string; content: Uint8Array };
  /** An address that takes a POST from the mail program's own button, as RFC 8058 has it. */
  unsubscribe?: string;
  tags: Record<string, string>;
}

function ascii(email: string): string {
  const address = asciiAddress(email);
  if (address === undefined) throw new Undeliverable('The address has no form that SES accepts.');
  return address;
}

export async function compose(
  { to, letter, calendar, pdf, unsubscribe, tags }: Mail,
  { sender, organisation }: Provider,
): Promise<Parcel> {
  const envelope = { from: ascii(sender.address), to: ascii(to) };
  const mime = await new MailComposer({
    from: { name: sender.name ?? organisation, address: envelope.from },
    to: { name: '', address: envelope.to },
    replyTo: sender.replyTo && ascii(sender.replyTo),
    ...letter,
    attachments: [
      ...(calendar
        ? [
            {
              filename: 'course.ics',
              content: calendar.content,
              contentType: `text/calendar; charset=utf-8; method=${calendar.method}`,
            },
          ]
        : []),
      ...(pdf ? [{ filename: pdf.filename, content: Buffer.from(pdf.content), contentType: 'application/pdf' }] : []),
    ],
    headers: {
      // Keeps out-of-office replies away.
      'Auto-Submitted': 'auto-generated',
      ...(unsubscribe && {
        // Prepared, because some mail programs miss an address that is folded onto the next line.
        'List-Unsubscribe': { prepared: true, value: `<${new URL(unsubscribe).href}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
    newline: 'windows',
    disableFileAccess: true,
    disableUrlAccess: true,
  })
    .compile()
    .build();
  return { ...envelope, mime, tags };
}
