/** A receipt keeps the first answer to a request, so that a repeat gets the same answer and changes nothing. */

import * as z from 'zod';
import type { Key, Kind } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { DAY, foldCode, foldEmail, HOUR, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { refusalCodeSchema } from '../platform/values/refusal.ts';
import { paymentViewSchema } from './rules/charge.ts';
import type { Student } from './rules/registration.ts';

export const RECEIPT_DAYS = 30;

export const admissionSchema = z.object({
  confirmationNumber: z.string(),
  status: z.enum(['confirmed', 'reserved', 'waitlisted', 'pending']),
  reservedUntil: z.iso.datetime().optional(),
  payment: paymentViewSchema.optional(),
  position: z.int().optional().describe('The place in line, from 1, when wait-listed.'),
});
export type Admission = z.infer<typeof admissionSchema>;

const receiptSchema = z.object({
  key: z.string(),
  fingerprint: z.string(),
  answer: z.union([
    admissionSchema,
    z.object({ status: z.literal('unverified') }),
    z.object({ group: z.array(admissionSchema) }),
    z.object({ refusal: refusalCodeSchema, detail: z.string() }),
  ]),
  /** Until when a repeat by a caller without a key gets the token. */
  tokenUntil: z.string().optional(),
  expiresAt: z.string(),
});
export type Receipt = z.infer<typeof receiptSchema>;

export function receiptKey(keyDigest: string): Key {
  return { pk: `RECEIPT#${keyDigest}`, sk: 'STATE' };
}

export const receipts: Kind<Receipt> = {
  schema: receiptSchema,
  place: ({ key, expiresAt }) => ({ key: receiptKey(key), expiresAt }),
};

/** Salted with the caller's key, which is itself stored only as a digest: a receipt identifies nobody. */
export function fingerprintOf(key: string, offering: string, { name, email, answers = {} }: Student): string {
  return digest(
    JSON.stringify([key, foldCode(offering), name, foldEmail(email ?? ''), Object.entries(answers).sort()]),
  );
}

/** Long enough for any retry of a lost answer. */
const RETRY_SECONDS = HOUR;

/** A key such as a UUID cannot be guessed. One such as `1` or `order-2041-0007` can, so it earns the token only briefly. */
export function tokenUntil(callersKey: string, now: Instant): Instant {
  const looksRandom =
    /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(?=[a-z]*\d)(?=\d*[a-z])[\da-z]{20}/i.test(callersKey) &&
    new Set(callersKey).size >= 10;
  return plusSeconds(now, looksRandom ? RECEIPT_DAYS * DAY : RETRY_SECONDS);
}

/** Release 0.1.0 noted no such time, so its receipts go by the length of the key. */
export function mayRepeatToken({ tokenUntil: until, expiresAt }: Receipt, callersKey: string, now: Instant): boolean {
  if (until !== undefined) return now < until;
  return callersKey.length >= 12 || now < plusSeconds(expiresAt, RETRY_SECONDS - RECEIPT_DAYS * DAY);
}
