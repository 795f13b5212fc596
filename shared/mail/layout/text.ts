import type { Template } from '../../platform/mail/template.ts';
import type { Letterhead } from '../letterhead.ts';
import type { Variables } from '../variables.ts';
import { keptInOrder } from './direction.ts';

type Block = (string | null | undefined)[];

function detailsOf(
  { say }: Letterhead,
  { course, offering, registration, students, payment, invitationLink, myBookingsLink }: Variables,
): Block[] {
  const line = (label: string, value: string): string =>
    say('mail.labelled', { label, value: say.dir === 'rtl' ? keptInOrder(value) : value });
  const under = (label: string, lines: Block): Block => (lines[0] ? [line(label, '').trimEnd(), ...lines] : []);
  const sessions = offering.sessions.map(({ when, location }, at) =>
    line(say('mail.session', { number: at + 1 }), location ? `${when}, ${location}` : when),
  );
  return [
    under(say('mail.invitation'), [invitationLink]),
    [
      line(say('mail.confirmationNumber'), registration.confirmationNumber),
      line(say('mail.course'), course.title),
      ...(sessions.length > 0 ? sessions : [line(say('mail.when'), offering.when)]),
      line(say('mail.where'), offering.location),
      payment.due && line(say('mail.toPay'), payment.due),
    ],
    under(say('mail.howToJoin'), [offering.joining]),
    under(
      say('mail.bookedFor'),
      students.map(({ name, confirmationNumber, standing }) => line(`${name} (${confirmationNumber})`, standing)),
    ),
    under(say('mail.yourLink'), [registration.link]),
    under(say('mail.allBookings'), [myBookingsLink]),
  ];
}

export function textOf({ body }: Template, letterhead: Letterhead, variables?: Variables): string {
  const { say, name, contact, legal } = letterhead;
  const foot = [
    contact.address,
    contact.phone,
    contact.email,
    contact.website,
    ...legal.map(({ label, href }) => say('mail.labelled', { label, value: href })),
  ];
  const blocks = [
    [body],
    ...(variables ? detailsOf(letterhead, variables) : []),
    // A plain mail brings its own signature.
    variables || foot.some(Boolean) ? [name, ...foot] : [],
  ];
  const paragraphs = blocks.map((block) => block.filter(Boolean).join('\n'));
  return `${paragraphs.filter(Boolean).join('\n\n').trim()}\n`;
}
