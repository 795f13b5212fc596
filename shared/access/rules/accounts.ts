/** Who an OpenID Connect provider says someone is, and how far its word about their address can be taken. */
import * as z from 'zod';
import { Refusal } from '../../platform/values/refusal.ts';

export interface Account {
  /** This is the person. An address can pass to somebody else. */
  identity: { issuer: string; subject: string };
  /** Absent unless the provider vouches for it. */
  verifiedEmail?: string;
}

const claimsSchema = z.object({
  iss: z.string(),
  sub: z.string(),
  email: z.string().optional(),
  // Cognito has it as text.
  email_verified: z.unknown().transform((said) => said === true || said === 'true'),
  hd: z.string().optional(),
  tid: z.string().optional(),
  oid: z.string().optional(),
});

export function accountIn(claims: object, { workspaceDomain }: { workspaceDomain?: string }): Account {
  const { iss, sub, email, email_verified, hd, tid, oid } = claimsSchema.parse({ email_verified: false, ...claims });
  const { hostname, pathname } = new URL(iss);
  const elsewhere = new Refusal('forbidden', 'This account belongs to another organisation.');
  if (workspaceDomain !== undefined && hd?.toLowerCase() !== workspaceDomain.toLowerCase()) throw elsewhere;
  if (hostname === 'login.microsoftonline.com') {
    if (oid === undefined || tid?.toLowerCase() !== pathname.split('/')[1]?.toLowerCase()) throw elsewhere;
    // Entra lets a tenant's admins type any address, so it is not taken at all.
    return { identity: { issuer: iss, subject: oid } };
  }
  // Google checks an address that it does not host only once, and the mailbox may have changed hands since.
  const isStale = hostname === 'accounts.google.com' && hd === undefined && !/@gmail\.com$/i.test(email ?? '');
  return { identity: { issuer: iss, subject: sub }, verifiedEmail: email_verified && !isStale ? email : undefined };
}
