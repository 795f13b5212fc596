/** Tells an erased registration, whose mail is dropped, from one that a restored table lacks, whose mail is not. */
import * as z from 'zod';
import { DEAD_LETTER_DAYS } from '../platform/queues/dead-letters.ts';
import { RETENTION_DAYS } from '../platform/queues/retry-policy.ts';
import type { Key, Kind } from '../platform/store/table.ts';
import { DAY, type Instant, plusSeconds } from '../platform/values/fields.ts';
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
