/** A corrected address stays in the registration's events. These rows let an export or an erasure find it there. */
import type { Key, Write } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import type { Registration } from './rules/registration.ts';

/** In the `owner` index: the registrations that once had this address. */
export function formerlyAt(email: string): string {
  return `FORMER#${digest(foldEmail(email))}`;
}

/** Filed beside the registration, and so deleted with it. */
export function noteFormerAddress({ pk }: Key, before: Registration | undefined, after: Registration): Write[] {
  if (before?.email === undefined || foldEmail(before.email) === foldEmail(after.email ?? '')) return [];
  const former = formerlyAt(before.email);
  const placement = { key: { pk, sk: former }, indexes: { owner: { pk: former, sk: after.arrival } } };
  return [{ action: 'put', placement, value: { confirmationNumber: after.confirmationNumber }, seen: 'any' }];
}
