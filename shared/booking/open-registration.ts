import type { Caller } from '../platform/http/caller.ts';
import type { Row, Table } from '../platform/store/table.ts';
import { isSameSecret } from '../platform/values/ids.ts';
import { notFound } from '../platform/values/refusal.ts';
import { getRegistration } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';

/** Whether the caller holds the token of the registration's group. */
export function isBooker(caller: Caller, { group }: Pick<Registration, 'group'>): boolean {
  return caller.role === 'student' && group !== undefined && isSameSecret(caller.token, group.token);
}

function mayOpen(caller: Caller, { token, group, reply }: Registration): boolean {
  if (caller.role === 'student') return isSameSecret(caller.token, token) || isBooker(caller, { group });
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
