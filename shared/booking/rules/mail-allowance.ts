/** Anyone can type anyone's address into a form, so each mailbox has a daily allowance of what strangers may cause. */
import * as z from 'zod';
import { DAY, foldEmail, HOUR, type Instant, plusSeconds } from '../../platform/values/fields.ts';

export const ALLOWANCES = {
  /** The same form sent again, as by a double click, is the same registration. */
  registrations: { perDay: 10, repeatSeconds: DAY },
  links: { perDay: 10, repeatSeconds: HOUR },
};
export type Purpose = keyof typeof ALLOWANCES;

export const useSchema = z.object({ id: z.string(), at: z.iso.datetime() });
export type Use = z.infer<typeof useSchema>;

/** Spellings that reach one mailbox share its allowance: any with a +tag, and Gmail's with dots. */
export function mailboxOf(email: string): string {
  const [local = '', domain = ''] = foldEmail(email).split('@');
  const untagged = local.replace(/\+.*/, '');
  const isGmail = domain === 'gmail.com' || domain === 'googlemail.com';
  return isGmail ? `${untagged.replaceAll('.', '')}@gmail.com` : `${untagged}@${domain}`;
}

export interface Spending {
  /** The last day's uses, with the granted ones. */
  uses: Use[];
  granted: string[];
  /** Neither granted nor a repeat of a recent use. */
  refused: string[];
}

export function spend(purpose: Purpose, earlier: Use[], wanted: string[], now: Instant): Spending {
  const { perDay, repeatSeconds } = ALLOWANCES[purpose];
  const recent = earlier.filter(({ at }) => now < plusSeconds(at, DAY));
  const fresh = wanted.filter((id) => !recent.some((use) => use.id === id && now < plusSeconds(use.at, repeatSeconds)));
  const granted = fresh.slice(0, Math.max(0, perDay - recent.length));
  return {
    uses: [...recent, ...granted.map((id) => ({ id, at: now }))],
    granted,
    refused: fresh.slice(granted.length),
  };
}
