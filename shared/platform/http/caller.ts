import type { Partner } from '../deployment/partner-settings.ts';

export type Caller =
  | { role: 'anyone' }
  /** The token is not checked until it is tried on a registration. */
  | { role: 'student'; token: string }
  | { role: 'staff'; name: string }
  | { role: 'partner'; partner: Partner };

export type Role = Caller['role'];

/** The name under which a caller's actions are recorded. */
export function actorOf(caller: Caller): string {
  if (caller.role === 'staff') return `staff:${caller.name}`;
  return caller.role === 'partner' ? `partner:${caller.partner.name}` : 'student';
}

/** Who holds this bearer secret. Refuses one that is not known. */
export type Identify = (secret: string | undefined) => Promise<Caller>;
