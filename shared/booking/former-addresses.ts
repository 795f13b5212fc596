/** A corrected address stays in the registration's events. These rows let an export or an erasure find it there. */

import * as z from 'zod';
import type { Key, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import type { Registration } from './rules/registration.ts';

/** In the `owner` index: the registrations that once had this address. */
export function formerlyAt(email: string): string {
  return `FORMER#${digest(foldEmail(email))}`;
}

/** The registrations whose events may hold the address. */
export const formerAddresses = { schema: z.object({ numbers: z.array(z.string()) }) };

function replaced(before: string | undefined, after: string | undefined): string | undefined {
  return before !== undefined && after !== undefined && foldEmail(before) !== foldEmail(after) ? before : undefined;
}

/** A contact is corrected on a whole group at once, and that transaction has room for one more row only. */
function givenUp(before: Registration, after: Registration): { email: string | undefined; numbers: string[] } {
  const own = [after.confirmationNumber];
  const contact = replaced(before.contact?.email, after.contact?.email);
  if (contact === undefined) return { email: replaced(before.email, after.email), numbers: own };
  const numbers = after.group?.numbers ?? own;
  return { email: numbers[0] === after.confirmationNumber ? contact : undefined, numbers };
}

/** Filed beside the registration, and so deleted with it. */
export function noteFormerAddress({ pk }: Key, before: Registration, after: Registration): Write[] {
  const { email, numbers } = givenUp(before, after);
  if (email === undefined) return [];
  const former = formerlyAt(email);
  const placement = { key: { pk, sk: former }, indexes: { owner: { pk: former, sk: after.arrival } } };
  return [put({ ...formerAddresses, place: () => placement }, { numbers }, 'any')];
}
