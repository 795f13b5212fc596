/** A pass is a secret that was mailed to an address. Whoever has it owns that address. */

import * as z from 'zod';
import type { Key, Store } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { digest, newSecret } from '../platform/values/ids.ts';
import { partitionOf, personOf } from './registration-rows.ts';

export const PASS_DAYS = 7;
export const MY_BOOKINGS = '/my-bookings';

const passes = { schema: z.object({ email: z.string(), expiresAt: z.string() }) };

function passKey(person: string, secret: string): Key {
  return { pk: partitionOf(person), sk: `PASS#${digest(secret)}` };
}

/** Stores a new pass, and returns the address of the page that it opens. */
export async function issuePass({ table, now }: Store, email: string, publicUrl: string): Promise<string> {
  const person = personOf(email);
  const secret = newSecret('');
  const expiresAt = plusSeconds(now(), PASS_DAYS * DAY);
  await table.commit([
    put({ ...passes, place: () => ({ key: passKey(person, secret), expiresAt }) }, { email, expiresAt }, 'any'),
  ]);
  return `${publicUrl}${MY_BOOKINGS}?pass=${person}.${secret}`;
}

/** Undefined if the pass is made up, has run out or was erased. */
export async function addressOfPass({ table, now }: Store, pass: string | undefined): Promise<string | undefined> {
  const [, person, secret] = /^([\da-f]{64})\.([\da-f]{40})$/.exec(pass ?? '') ?? [];
  const found = person && secret ? (await table.get(passes, passKey(person, secret)))?.value : undefined;
  return found && now() < found.expiresAt ? found.email : undefined;
}
