/**
 * Anyone can ask for a link to a colleague's address, so only a few go out between two sign-ins. The last of them works
 * until the next may be sent: a stranger who uses them up cannot leave the mailbox without a link that works.
 */
import * as z from 'zod';
import { DAY, type Instant, MINUTE, plusSeconds } from '../../platform/values/fields.ts';

export const LINKS_A_DAY = 5;
export const LINK_SECONDS = { usual: 30 * MINUTE, last: DAY, invitation: 3 * DAY };

export const signInLinkSchema = z.object({
  digest: z.string(),
  kind: z.enum(['usual', 'last', 'invitation']),
  sentAt: z.iso.datetime(),
});
export type SignInLink = z.infer<typeof signInLinkSchema>;

export function stillWorks({ kind, sentAt }: SignInLink, now: Instant): boolean {
  return now < plusSeconds(sentAt, LINK_SECONDS[kind]);
}

/** The links to keep, with the new one last. Undefined if no more may be sent. */
export function withAskedLink(links: SignInLink[], digest: string, now: Instant): SignInLink[] | undefined {
  const kept = links.filter((link) => stillWorks(link, now) || now < plusSeconds(link.sentAt, DAY));
  const asked = kept.filter(({ kind }) => kind !== 'invitation').length;
  if (asked >= LINKS_A_DAY) return undefined;
  return [...kept, { digest, kind: asked === LINKS_A_DAY - 1 ? 'last' : 'usual', sentAt: now }];
}

/** A new invitation takes the place of the one before. */
export function withInvitation(links: SignInLink[], digest: string, now: Instant): SignInLink[] {
  return [...links.filter(({ kind }) => kind !== 'invitation'), { digest, kind: 'invitation', sentAt: now }];
}
