/** These are not templates: the office may edit those, and could have an admin's link lead to another site. */
import type { StaffRole } from '../platform/http/roles.ts';
import type { Provider } from '../platform/mail/provider.ts';
import { DAY, HOUR, MINUTE } from '../platform/values/fields.ts';
import type { Colleague } from './colleague-rows.ts';
import { LINK_SECONDS, type SignInLink } from './rules/sign-in-links.ts';

export interface ColleagueMail {
  to: string;
  subject: string;
  body: string;
}

/** Sends at once, not by way of a queue, where whoever can read messages or dead letters would find the link. */
export interface ColleaguePost extends Pick<Provider, 'organisation' | 'publicUrl'> {
  send(mail: ColleagueMail): Promise<void>;
}

/** Follows "you can" or "they can". */
export const ROLE_POWERS: Record<StaffRole, string> = {
  admin: 'do everything, and manage colleagues, keys and partners',
  office: 'run courses, students and money',
  trainer: 'see the rosters of assigned offerings, take attendance and write to those students',
  viewer: 'read rosters and reports, and change nothing',
};

const LIFETIMES: Record<SignInLink['kind'], string> = {
  usual: `${LINK_SECONDS.usual / MINUTE} minutes`,
  last: `${LINK_SECONDS.last / HOUR} hours`,
  invitation: `${LINK_SECONDS.invitation / DAY} days`,
};

export const SIGN_IN_LINK = '/sign-in/link';

export function mailWithLink(
  { email: to, name, role }: Colleague,
  { kind }: SignInLink,
  token: string,
  { organisation, publicUrl }: ColleaguePost,
): ColleagueMail {
  const home = `${publicUrl}/console`;
  const link = `Sign in with this link. It works once, within ${LIFETIMES[kind]}. Do not pass it on.\n${home}${SIGN_IN_LINK}?token=${token}`;
  const letter = (subject: string, ...paragraphs: (string | false)[]): ColleagueMail => ({
    to,
    subject,
    body: [`Hello ${name},`, ...paragraphs].filter(Boolean).join('\n\n'),
  });
  return kind === 'invitation'
    ? letter(
        `You are invited to the console of ${organisation}`,
        `You have been invited to the course console of ${organisation}. There you can ${ROLE_POWERS[role]}.`,
        link,
        `You need no password. Next time, enter this email address at ${home}`,
      )
    : letter(
        `Sign in to the console of ${organisation}`,
        link,
        kind === 'last' && 'Several links have been asked for today. No more will be sent until you use this one.',
        'If you did not ask for it, there is nothing that you need to do.',
      );
}
