import * as z from 'zod';
import { personPartition } from '../booking/registration-rows.ts';
import { mailboxOf } from '../booking/rules/mailbox.ts';
import type { Key, Placement, Seen, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import type { Use } from './rules/allowance.ts';
import { useSchema } from './rules/allowance.ts';

export const allowances = { schema: z.object({ uses: z.array(useSchema) }) };

export function allowanceKey(email: string): Key {
  return { pk: personPartition(mailboxOf(email)), sk: 'ALLOWANCE#mail' };
}

export function writeAllowance(email: string, uses: Use[], seen: Seen, now: Instant): Write {
  const place = (): Placement => ({ key: allowanceKey(email), expiresAt: plusSeconds(now, DAY) });
  return put({ ...allowances, place }, { uses }, seen);
}
