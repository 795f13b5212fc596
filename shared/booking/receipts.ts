/** A receipt keeps the first answer to a request, so that a repeat gets the same answer and changes nothing. */
import * as z from 'zod';
import type { Key, Kind } from '../platform/store/table.ts';
import { foldCode, foldEmail } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { refusalCodeSchema } from '../platform/values/refusal.ts';
import type { Student } from './rules/registration.ts';

export const RECEIPT_DAYS = 30;

export const admissionSchema = z.object({
  confirmationNumber: z.string(),
  status: z.enum(['confirmed', 'waitlisted', 'pending']),
  position: z.int().optional().describe('The place in line, from 1, when wait-listed.'),
});
export type Admission = z.infer<typeof admissionSchema>;

const receiptSchema = z.object({
  key: z.string(),
  fingerprint: z.string(),
  answer: z.union([admissionSchema, z.object({ refusal: refusalCodeSchema, detail: z.string() })]),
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
  return digest(JSON.stringify([key, foldCode(offering), name, foldEmail(email), Object.entries(answers).sort()]));
}
