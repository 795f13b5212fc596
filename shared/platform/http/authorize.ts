import { Refusal } from '../values/refusal.ts';
import { type Audience, type Caller, hasRole, type Staff } from './caller.ts';
import { ADMINS, isStaffRole } from './roles.ts';
import type { Route } from './route.ts';

/** Whether a trainer has the offering or registration that a path's parameters name. */
export type Teaches = (trainer: Staff, params: Record<string, string | undefined>) => Promise<boolean>;

const or = (names: string[]): string => names.join(' or ');

function needs(access: readonly Audience[]): string {
  const roles = access.filter(isStaffRole);
  return or([
    ...(access.includes('student') ? ["the registration's token"] : []),
    ...(roles.length > 0 ? [`a staff key with the role ${or(roles)}`] : []),
    ...(access.includes('its-trainer') ? ["the key of the offering's trainer"] : []),
    ...(access.includes('partner') ? ['a partner key'] : []),
  ]);
}

type Door = Pick<Route, 'access' | 'method'>;

async function authorizeStaff(route: Door, staff: Staff, teaches: () => Promise<boolean>): Promise<void> {
  const { access, method } = route;
  // Handlers give staff more powers than strangers, so a change that anyone may make must still name the role.
  if (hasRole(staff, access) || (access.includes('anyone') && (method === 'get' || hasRole(staff, ADMINS)))) return;
  if (staff.staffRole !== 'trainer' || !access.includes('its-trainer')) {
    const roles = access.filter(isStaffRole);
    const needed = roles.length > 0 ? `the role ${or(roles)}, not ${staff.staffRole}` : needs(access) || 'no key';
    throw new Refusal('forbidden', `This needs ${needed}.`);
  }
  if (!(await teaches())) throw new Refusal('forbidden', 'A trainer can open only their own offerings and students.');
}

/** Refuses a caller whom the route does not admit. */
export async function authorize(
  route: Door,
  caller: Caller,
  params: Parameters<Teaches>[1],
  teaches?: Teaches,
): Promise<void> {
  if (caller.role === 'staff') return authorizeStaff(route, caller, async () => teaches?.(caller, params) ?? false);
  const { access } = route;
  if (access.includes('anyone') || access.includes(caller.role)) return;
  const needed = needs(access);
  throw caller.role === 'anyone'
    ? new Refusal('unauthenticated', `This needs ${needed}, sent as "Authorization: Bearer …".`)
    : new Refusal('forbidden', `This needs ${needed}.`);
}
