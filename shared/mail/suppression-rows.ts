import * as z from 'zod';
import { personPartition } from '../booking/registration-rows.ts';
import type { Key, Kind } from '../platform/store/table.ts';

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
