/** Ties colleagues to their accounts at the OpenID Connect provider. An account alone lets nobody in. */
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Row, type Store, type Table } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { type Colleague, colleagues, listColleagues, withAddress } from './colleague-rows.ts';
import { changeRing } from './key-ring.ts';
import type { Account } from './rules/accounts.ts';
import { signInAs } from './sessions.ts';

function ownerOf(people: Row<Colleague>[], { identity: { issuer, subject } }: Account): Row<Colleague> | undefined {
  return people.find(({ value: { identity } }) => identity?.issuer === issuer && identity.subject === subject);
}

/** The address counts only the first time. After that, another account with the same address is another person. */
export function signInWithAccount(store: Store, account: Account): Promise<string> {
  const { identity, verifiedEmail } = account;
  return untilCommitted(async () => {
    const people = await listColleagues(store.table);
    const unconnected = people.filter(({ value }) => value.identity?.issuer !== identity.issuer);
    const row = ownerOf(people, account) ?? (verifiedEmail && withAddress(unconnected, verifiedEmail));
    if (row) return signInAs(store, { ...row, value: { ...row.value, identity } }, 'provider');
    throw new Refusal(
      'forbidden',
      'This account is not connected to a colleague. If you were invited, sign in once with a link by email, then connect it under “Your account”.',
    );
  });
}

/** For someone who is signed in already. It takes the place of the account that they had. */
export async function connectAccount(table: Table, id: string, account: Account): Promise<void> {
  await changeRing(table, ({ people }) => {
    const row = people.find(({ value }) => value.id === id && value.removedAt === undefined);
    if (!row || (ownerOf(people, account) ?? row) !== row) {
      throw new Refusal('conflict', 'This account is connected to another colleague.');
    }
    return [row, put(colleagues, { ...row.value, identity: account.identity }, row)];
  });
}
