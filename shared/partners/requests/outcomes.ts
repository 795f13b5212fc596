/** What became of each request id, so that a repeat is answered the same however the state has moved on. */
import * as z from 'zod';
import type { Key, Kind } from '../../platform/store/table.ts';
import { DAY, plusSeconds } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import type { ReplyAddress } from '../../platform/values/reply-address.ts';
import { refusalViewSchema } from '../facts.ts';

export const KEEP_DAYS = 30;

/** It names the registration and not the student. The reply itself is with the registration, and is erased with it. */
const outcomeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('applied'), confirmationNumber: z.string() }),
  z.object({ kind: z.literal('refused'), refusal: refusalViewSchema }),
  z.object({ kind: z.literal('snapshot') }),
]);
export type Outcome = z.infer<typeof outcomeSchema>;

const keptSchema = z.object({
  request: z.string(),
  fingerprint: z.string(),
  outcome: outcomeSchema,
  at: z.iso.datetime(),
});
export type KeptOutcome = z.infer<typeof keptSchema>;

export function requestDigest({ partner, requestId }: ReplyAddress): string {
  return digest(`${partner}/${requestId}`);
}

export function outcomeKey(request: string): Key {
  return { pk: `PARTNER-REQUEST#${request}`, sk: 'STATE' };
}

export const outcomes: Kind<KeptOutcome> = {
  schema: keptSchema,
  place: ({ request, at }) => ({ key: outcomeKey(request), expiresAt: plusSeconds(at, KEEP_DAYS * DAY) }),
};
