import { randomBytes } from 'node:crypto';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, remove, type Store, type Table } from '../platform/store/table.ts';
import { notFound } from '../platform/values/refusal.ts';
import {
  type Colleague,
  colleagues,
  colleagueViewSchema,
  everyColleague,
  isCurrent,
  listColleagues,
  withAddress,
} from './colleague-rows.ts';
import { changeRing, keepAnAdmin } from './key-ring.ts';
import { endSessionsOf, sessionsOf, sessionViewSchema } from './sessions.ts';

const nobody = (): Error => notFound('colleague with this address');

export async function getColleague(table: Table, email: string): Promise<Colleague> {
  const row = withAddress(await listColleagues(table), email);
  if (!row) throw nobody();
  return row.value;
}

/** Someone who comes back gets their old id, so that the activity log knows them as one person. */
export function saveColleague(
  { table, now }: Store,
  given: Pick<Colleague, 'email' | 'name' | 'role'>,
  actor: string,
): Promise<{ colleague: Colleague; isNew: boolean }> {
  return changeRing(table, (ring) => {
    const row = withAddress(ring.people, given.email);
    const before = row && isCurrent(row) ? row.value : undefined;
    if (row && given.role !== 'admin') keepAnAdmin(ring, row.key);
    const id = row?.value.id ?? randomBytes(8).toString('hex');
    const colleague: Colleague = before
      ? { ...before, name: given.name, role: given.role }
      : { ...given, id, invitedAt: now(), invitedBy: actor, links: [] };
    return [{ colleague, isNew: !before }, put(colleagues, colleague, row)];
  });
}

/** Can be repeated. Their name stays for the activity log, and their address so that an erasure finds it. */
export async function removeColleague({ table, now }: Store, email: string): Promise<Colleague> {
  const { key, value } = await changeRing(table, (ring) => {
    const row = withAddress(ring.people, email);
    if (!row) throw nobody();
    keepAnAdmin(ring, row.key);
    const former = { ...row.value, removedAt: row.value.removedAt ?? now(), links: [], identity: undefined };
    return [row, put(colleagues, former, row)];
  });
  await endSessionsOf(table, key);
  return value;
}

/** Leaves a current colleague alone: they may well be a student too. */
export async function eraseFormerColleague(table: Table, email: string): Promise<void> {
  await untilCommitted(async () => {
    const row = withAddress(await everyColleague(table), email);
    if (row && !isCurrent(row)) await table.commit([remove(row.key, row)]);
  });
}

/** What is held about an address as a colleague, past or present. */
export async function heldAboutColleague({ table, now }: Store, email: string): Promise<object | undefined> {
  const row = withAddress(await everyColleague(table), email);
  if (!row) return undefined;
  const live = await sessionsOf(table, row.key, now());
  return { ...colleagueViewSchema.parse(row.value), sessions: live.map((one) => sessionViewSchema.parse(one)) };
}
