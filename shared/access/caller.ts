import { getRegistration } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import type { Partner } from '../platform/deployment/partner-settings.ts';
import type { Row, Table } from '../platform/store/table.ts';
import { isSameSecret, TOKEN_PREFIX } from '../platform/values/ids.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { accessKeys, rowOfSecret } from './keys.ts';

export type Caller =
  | { role: 'anyone' }
  /** The token is not checked until it is tried on a registration. */
  | { role: 'student'; token: string }
  | { role: 'staff'; name: string }
  | { role: 'partner'; partner: Partner };
export type Role = Caller['role'];

export async function identify(table: Table, partners: Partner[], secret: string | undefined): Promise<Caller> {
  if (secret === undefined) return { role: 'anyone' };
  if (secret.startsWith(TOKEN_PREFIX)) return { role: 'student', token: secret };
  const key = (await table.get(accessKeys, rowOfSecret(secret)))?.value;
  if (key && key.partner === undefined) return { role: 'staff', name: key.name };
  // A partner that was taken out of the settings loses its keys with it.
  const partner = partners.find(({ name }) => name === key?.partner);
  if (!partner) throw new Refusal('unauthenticated', 'This key is not known, or has been revoked.');
  return { role: 'partner', partner };
}

/** The name under which a caller's actions are recorded. */
export function actorOf(caller: Caller): string {
  if (caller.role === 'staff') return `staff:${caller.name}`;
  return caller.role === 'partner' ? `partner:${caller.partner.name}` : 'student';
}

function mayOpen(caller: Caller, { token, reply }: Registration): boolean {
  if (caller.role === 'student') return isSameSecret(caller.token, token);
  if (caller.role === 'partner') return reply?.partner === caller.partner.name;
  return caller.role === 'staff';
}

/** Someone else's registration gets the same answer as one that does not exist. */
export async function openRegistration(
  table: Table,
  confirmationNumber: string,
  caller: Caller,
): Promise<Row<Registration>> {
  const row = await getRegistration(table, confirmationNumber);
  if (!mayOpen(caller, row.value)) throw notFound(`registration ${confirmationNumber}`);
  return row;
}
