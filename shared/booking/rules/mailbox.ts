import { foldEmail } from '../../platform/values/fields.ts';

/** Spellings that reach one mailbox share its allowance: any with a +tag, and Gmail's with dots. */
export function mailboxOf(email: string): string {
  const [local = '', domain = ''] = foldEmail(email).split('@');
  const untagged = local.replace(/\+.*/, '');
  const isGmail = domain === 'gmail.com' || domain === 'googlemail.com';
  return isGmail ? `${untagged.replaceAll('.', '')}@gmail.com` : `${untagged}@${domain}`;
}
