import { isAmong } from '../access/trainers.ts';
import { offeringKey, offerings } from '../catalog/catalog-rows.ts';
import type { Teaches } from '../platform/http/authorize.ts';
import { type Caller, hasRole } from '../platform/http/caller.ts';
import { OFFICE } from '../platform/http/roles.ts';
import type { Row, Table } from '../platform/store/table.ts';
import { codeSchema } from '../platform/values/fields.ts';
import { isSameSecret } from '../platform/values/ids.ts';
import { notFound } from '../platform/values/refusal.ts';
import { getRegistration, getRegistrations } from './registration-rows.ts';
import { confirmationNumberSchema, type Registration, type RegistrationView } from './rules/registration.ts';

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

/** What does not exist gets the same answer as someone else's, so a trainer cannot try out numbers. */
export function teachesIn(table: Table): Teaches {
  return async (trainer, params) => {
    const { data: number } = confirmationNumberSchema.safeParse(params.confirmationNumber);
    const code = number
      ? (await getRegistrations(table, [number]))[0]?.value.offering
      : codeSchema.safeParse(params.code).data;
    if (code === undefined) return false;
    return isAmong(trainer, (await table.get(offerings, offeringKey(code)))?.value.details.trainers);
  };
}

/** Money and the office's own remarks are not for trainers and viewers. */
export function shownTo<View extends RegistrationView>(caller: Caller): (view: View) => View {
  if (caller.role !== 'staff' || hasRole(caller, OFFICE)) return (view) => view;
  return (view) => ({ ...view, payment: undefined, billing: undefined, note: undefined, override: undefined });
}
