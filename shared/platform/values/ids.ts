import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Instant } from './fields.ts';

let issued = 0;

/** The start of every id made at this moment, for reading a range of time. */
export function idPrefix(moment: Instant): string {
  return moment.replace(/\D/g, '');
}

/** Unique, and sorts by time. Ids that one process makes within a millisecond sort in the order they were made. */
export function newId(now: Instant): string {
  issued += 1;
  return `${idPrefix(now)}-${issued.toString(36).padStart(6, '0')}${randomBytes(6).toString('hex')}`;
}

/** Tells a student's token from a key without a look in the table. */
export const TOKEN_PREFIX = 'st_';

export function newSecret(prefix: string): string {
  return `${prefix}${randomBytes(20).toString('hex')}`;
}

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function isSameSecret(one: string, other: string): boolean {
  return timingSafeEqual(Buffer.from(digest(one)), Buffer.from(digest(other)));
}
