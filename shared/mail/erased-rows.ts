/** Marks by which a message that arrives after an erasure is known. A registration that a restore has lost has none. */
import * as z from 'zod';
import { DEAD_LETTER_DAYS } from '../platform/queues/dead-letters.ts';
import { RETENTION_DAYS } from '../platform/queues/retry-policy.ts';
import { type Key, type Kind, put, type Write } from '../platform/store/table.ts';
import { DAY, foldEmail, type Instant, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';

/** As long as a message about the registration can last, in a queue and then as a dead letter. */
const KEEP_DAYS = RETENTION_DAYS + DEAD_LETTER_DAYS;

const erasedMarkSchema = z.object({ digest: z.string(), erasedAt: z.iso.datetime() });
type ErasedMark = z.infer<typeof erasedMarkSchema>;

function keyOf(numberDigest: string): Key {
  return { pk: `ERASED#${numberDigest}`, sk: 'MARK' };
}

export function erasedKey(confirmationNumber: string): Key {
  return keyOf(digest(confirmationNumber));
}

export function erasedMark(confirmationNumber: string, erasedAt: Instant): ErasedMark {
  return { digest: digest(confirmationNumber), erasedAt };
}

export const erasedMarks: Kind<ErasedMark> = {
  schema: erasedMarkSchema,
  place: (mark) => ({ key: keyOf(mark.digest), expiresAt: plusSeconds(mark.erasedAt, KEEP_DAYS * DAY) }),
};

/** Longer than a queue keeps a message, and no longer than the table's backup holds the address itself. */
const KEEP_ADDRESS_DAYS = 35;

export function erasedAddressKey(email: string): Key {
  return erasedKey(foldEmail(email));
}

export function markErasedAddress(email: string, erasedAt: Instant): Write {
  const placement = { key: erasedAddressKey(email), expiresAt: plusSeconds(erasedAt, KEEP_ADDRESS_DAYS * DAY) };
  return put({ ...erasedMarks, place: () => placement }, erasedMark(foldEmail(email), erasedAt), 'any');
}

/** What came about after the erasure is new, and is kept. */
export function wasErasedSince(mark: ErasedMark | undefined, moment: Instant): boolean {
  return mark !== undefined && Date.parse(moment) <= Date.parse(mark.erasedAt);
}
