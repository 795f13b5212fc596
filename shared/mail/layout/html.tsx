/** Mail programs drop stylesheets and the attributes of `html`, so the styles and the direction are on the elements. */
import type { Child, FC } from 'hono/jsx';
import { piecesOf } from '../../platform/mail/linked-text.ts';
import type { Template } from '../../platform/mail/template.ts';
import type { Letterhead } from '../letterhead.ts';
import type { Variables } from '../variables.ts';
import { directionIn } from './direction.ts';

const QUIET = 'color:#56615e';
const RULE = '1px solid #e0dbd0';

/** By web address: the words that stand in its place. The plain text keeps the address. */
export type Labels = Map<string, { label: string; isButton?: boolean }>;

function buttonStyle({ colours }: Letterhead): string {
  return `display:inline-block;padding:12px 22px;background:${colours.text};border-radius:8px;color:${colours.onText};font-weight:bold;text-decoration:none`;
}

/** A text with its line breaks, and a link for each web or mail address in it. */
function linked(text: string, letterhead: Letterhead, labels?: Labels): Child {
  const link = (href: string, address: string): Child => {
    const { label, isButton } = labels?.get(href) ?? {};
    const style = isButton ? `${buttonStyle(letterhead)};margin-top:8px` : `color:${letterhead.colours.text}`;
    return (
      <a href={href} dir={label ? undefined : 'ltr'} style={style}>
        {label ?? address}
      </a>
    );
  };
  return text
    .split(/\r?\n/)
    .map((line, at) => [at > 0 && <br />, piecesOf(line).map(({ text, href }) => (href ? link(href, text) : text))]);
}

/** What people typed may run the other way than the mail. */
const own = (text: Child): Child => <span dir="auto">{text}</span>;

function factsOf(letterhead: Letterhead, variables: Variables): [label: string, detail: Child][] {
  const { say } = letterhead;
  const { course, offering, registration, payment, students } = variables;
  const sessions = offering.sessions.map(({ when, location }) => (
    <div>
      {when}
      {location && [', ', own(location)]}
    </div>
  ));
  const booked = students.map(({ name, confirmationNumber, standing }) => (
    <div>
      <b dir="auto">{name}</b>{' '}
      <span dir="ltr" style="white-space:nowrap">
        ({confirmationNumber})
      </span>
      : {standing}
    </div>
  ));
  return [
    [
      say('mail.confirmation'),
      <b dir="ltr" style="letter-spacing:1px">
        {registration.confirmationNumber}
      </b>,
    ],
    [say('mail.course'), own(course.title)],
    [say('mail.when'), sessions.length > 0 ? sessions : offering.when],
    [say('mail.where'), own(offering.location)],
    [say('mail.toPay'), payment.due],
    [say('mail.howToJoin'), offering.joining && own(linked(offering.joining, letterhead))],
    [say('mail.bookedFor'), booked.length > 0 && booked],
  ];
}

const Details: FC<{ letterhead: Letterhead; variables: Variables }> = ({ letterhead, variables }) => {
  const { say, colours } = letterhead;
  const { registration, invitationLink, myBookingsLink } = variables;
  const [start, end] = say.dir === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const label = `width:1%;white-space:nowrap;padding:6px 0;padding-${end}:16px;font-weight:normal;text-align:${start};vertical-align:top;${QUIET}`;
  return (
    <>
      {invitationLink && (
        <p style="margin:0 0 16px">
          <a href={invitationLink} style={`color:${colours.text};font-weight:bold`}>
            {say('mail.invitation')}
          </a>
        </p>
      )}
      <table width="100%" cellpadding={0} cellspacing={0} style={`margin:24px 0;padding-top:10px;border-top:${RULE}`}>
        {factsOf(letterhead, variables).map(
          ([term, detail]) =>
            detail && (
              <tr>
                <th scope="row" style={label}>
                  {term}
                </th>
                <td style="padding:6px 0;vertical-align:top">{detail}</td>
              </tr>
            ),
        )}
      </table>
      <a href={registration.link} style={buttonStyle(letterhead)}>
        {say('mail.open', { status: registration.status })}
      </a>
      {myBookingsLink && (
        <p style="margin:16px 0 0">
          <a href={myBookingsLink} style={`color:${colours.text}`}>
            {say('mail.seeBookings')}
          </a>
        </p>
      )}
    </>
  );
};

function footOf({ name, contact: { address, phone, email, website }, legal }: Letterhead): Child[][] {
  const link = (href: string, text: string): Child => (
    <a href={href} dir="auto" style={QUIET}>
      {text}
    </a>
  );
  return [
    address ? [own(name), own(address.split(/\s*\n\s*/).join(', '))] : [],
    [
      phone && <span dir="ltr">{phone}</span>,
      email && link(`mailto:${email}`, email),
      website && link(website, website.replace(/^https?:\/\/|\/$/g, '')),
    ],
    legal.map(({ label, href }) => link(href, label)),
  ].map((line) => line.filter(Boolean));
}

export function htmlOf(
  { subject, body, labels }: Template & { labels?: Labels },
  letterhead: Letterhead,
  variables?: Variables,
): string {
  const { say, name, logo, colours } = letterhead;
  const foot = [variables ? [say('mail.linkIsPrivate')] : [], ...footOf(letterhead)].filter((line) => line.length > 0);
  const card = `padding:28px 22px;background:#ffffff;border:${RULE};border-top:4px solid ${colours.fill};border-radius:10px`;
  return `<!doctype html>${(
    <html lang={say.language} dir={say.dir}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{subject}</title>
      </head>
      <body style="margin:0;padding:24px 12px;background:#f6f4ef;color:#1d2624;font:16px/1.55 -apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif">
        <table
          role="presentation"
          lang={say.language}
          dir={say.dir}
          align="center"
          width="100%"
          cellpadding={0}
          cellspacing={0}
          style="max-width:580px;overflow-wrap:anywhere"
        >
          <tr>
            <td style={`padding:0 4px 14px;font:bold 19px Georgia,serif;color:${colours.text}`}>
              {logo ? <img src={logo} alt={name} height="48" style="max-width:100%;object-fit:contain" /> : own(name)}
            </td>
          </tr>
          <tr>
            <td style={card}>
              {body.split(/(?:\r?\n){2,}/).map((paragraph) => (
                <p dir={directionIn(paragraph, say.dir)} style="margin:0 0 16px">
                  {linked(paragraph, letterhead, labels)}
                </p>
              ))}
              {variables && <Details letterhead={letterhead} variables={variables} />}
            </td>
          </tr>
          <tr>
            <td style={`padding:6px 4px;font-size:13px;${QUIET}`}>
              {foot.map((line) => (
                <p style="margin:8px 0 0">{line.map((part, at) => [at > 0 && ' · ', part])}</p>
              ))}
            </td>
          </tr>
        </table>
      </body>
    </html>
  )}`;
}
