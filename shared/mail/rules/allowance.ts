/**
 * Anyone can type anyone's address, so each mailbox has a daily allowance of mail that strangers can cause. It is spent
 * as mail leaves, so every way in shares it, and a request that is refused costs nothing.
 */

import * as z from 'zod';
import type { Registration } from '../../booking/rules/registration.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { DAY, plusSeconds } from '../../platform/values/fields.ts';

export const MAILS_A_DAY = 10;

export const useSchema = z.object({
  /** The mail's id, so that another try of the same mail is free. */
  id: z.string(),
  /** The seat or place in line that it was about. */
  place: z.string(),
  at: z.iso.datetime(),
});
export type Use = z.infer<typeof useSchema>;

export interface Cause {
  id: string;
  /** A caller without a key asked for it directly. */
  anonymous: boolean;
  /** It is a link that someone asked for by typing the address. */
  isLink: boolean;
}

function placeOf({ confirmationNumber, moved }: Registration): string {
  return `${confirmationNumber} ${moved?.at ?? ''}`;
}

/**
 * What a stranger asks for counts. So does what follows from it, such as being moved up, until one mail about that
 * place has been allowed or a day has passed. After that, a stranger who uses up the allowance cannot keep a seat offer
 * or a change of date from the student.
 */
function counts(
  { anonymous, isLink }: Cause,
  registration: Registration,
  proven: boolean,
  recent: Use[],
  now: Instant,
): boolean {
  if (proven) return anonymous && isLink;
  const isNew = now < plusSeconds(registration.moved?.at ?? registration.requestedAt, DAY);
  return anonymous || (isNew && !recent.some(({ place }) => place === placeOf(registration)));
}

type Spent = Use[] | 'free' | 'over';

function lastDay(uses: Use[], now: Instant): Use[] {
  return uses.filter(({ at }) => now < plusSeconds(at, DAY));
}

function add(recent: Use[], use: Use): Spent {
  if (recent.some(({ id }) => id === use.id)) return 'free';
  return recent.length >= MAILS_A_DAY ? 'over' : [...recent, use];
}

/** `free` if the mail does not count, `over` if it may not go, and otherwise the last day's uses with this one. */
export function spend(earlier: Use[], cause: Cause, registration: Registration, proven: boolean, now: Instant): Spent {
  const recent = lastDay(earlier, now);
  if (!counts(cause, registration, proven, recent, now)) return 'free';
  return add(recent, { id: cause.id, place: placeOf(registration), at: now });
}

/** As `spend`, for a mail that anyone can ask for and that is about no registration. It always counts. */
export function spendOnRequest(earlier: Use[], id: string, now: Instant): Spent {
  return add(lastDay(earlier, now), { id, place: '', at: now });
}
