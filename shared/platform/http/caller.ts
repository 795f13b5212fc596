import type { Partner } from '../deployment/partner-settings.ts';
import type { StaffRole } from './roles.ts';

export interface Staff {
  role: 'staff';
  staffRole: StaffRole;
  /** A key's name, or a colleague's display name. */
  name: string;
  /** Absent for a key. */
  colleague?: { id: string; email: string };
}

export type Caller =
  | { role: 'anyone' }
  /** The token is not checked until it is tried on a registration. */
  | { role: 'student'; token: string }
  | Staff
  | { role: 'partner'; partner: Partner };

/** Whom a route can admit. `its-trainer` is a trainer of the offering or registration that the path names. */
export type Audience = 'anyone' | 'student' | 'partner' | StaffRole | 'its-trainer';

export function hasRole(caller: Caller, roles: readonly Audience[]): boolean {
  return caller.role === 'staff' && roles.includes(caller.staffRole);
}

/** No key's name has a colon. */
const COLLEAGUE = 'staff:colleague:';

/** Events and queues carry this for years, so it names a colleague by an id that means nothing once they are erased. */
export function actorOfColleague({ id }: { id: string }): string {
  return `${COLLEAGUE}${id}`;
}

/** The name under which a caller's actions are recorded. */
export function actorOf(caller: Caller): string {
  if (caller.role === 'staff') return caller.colleague ? actorOfColleague(caller.colleague) : `staff:${caller.name}`;
  return caller.role === 'partner' ? `partner:${caller.partner.name}` : 'student';
}

/** `names` has the colleagues, by their actors. */
export function nameOfActor(actor: string, names?: Map<string, string>): string {
  if (actor.startsWith(COLLEAGUE)) return names?.get(actor) ?? 'a former colleague';
  return actor.replace(/^(staff|partner):(.+)$/, '$2 ($1)');
}

/** Who holds this bearer secret. Refuses one that is not known. */
export type Identify = (secret: string | undefined) => Promise<Caller>;
