import * as z from 'zod';
import { personPartition } from '../booking/registration-rows.ts';
import { DEAD_LETTER_DAYS } from '../platform/queues/dead-letters.ts';
import { RETENTION_DAYS } from '../platform/queues/retry-policy.ts';
import type { Key, Kind, Write } from '../platform/store/table.ts';
import { put, remove } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';

/** An address that gets no mail, and why. */
export const suppressionSchema = z.object({
  email: z.string(),
  kind: z.enum(['bounce', 'complaint']),
  detail: z.string().describe('As SES put it.'),
  at: z.iso.datetime(),
});
export type Suppression = z.infer<typeof suppressionSchema>;

/** In the `list` index: every suppressed address, by time. */
export const ALL_SUPPRESSIONS = 'SUPPRESSIONS';

export function suppressionKey(email: string): Key {
  return { pk: personPartition(email), sk: 'SUPPRESSION' };
}

export const suppressions: Kind<Suppression> = {
  schema: suppressionSchema,
  place: ({ email, at }) => ({ key: suppressionKey(email), indexes: { list: { pk: ALL_SUPPRESSIONS, sk: at } } }),
};

/** When staff last cleared an address, so that a report that arrives twice or late does not stop it again. */
export const clearances = { schema: z.object({ at: z.iso.datetime() }) };

export function clearanceKey(email: string): Key {
  return { pk: personPartition(email), sk: 'SUPPRESSION-CLEARED' };
}

export function clear(email: string, at: Instant): Write[] {
  const placement = { key: clearanceKey(email), expiresAt: plusSeconds(at, (RETENTION_DAYS + DEAD_LETTER_DAYS) * DAY) };
  return [remove(suppressionKey(email)), put({ ...clearances, place: () => placement }, { at }, 'any')];
}
