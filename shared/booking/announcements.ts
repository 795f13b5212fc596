import * as z from 'zod';
import type { Announcement } from '../catalog/rules/round.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { type Kind, put, type Store } from '../platform/store/table.ts';
import { DAY, foldCode, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { RECEIPT_DAYS, receiptKey } from './receipts.ts';
import { startRound } from './rounds.ts';

const markSchema = z.object({ key: z.string(), fingerprint: z.string(), expiresAt: z.string() });
const marks: Kind<z.infer<typeof markSchema>> = {
  schema: markSchema,
  place: ({ key, expiresAt }) => ({ key: receiptKey(key), expiresAt }),
};

/** With an idempotency key, a repeat mails nobody again. */
export function announce(
  store: Store,
  offering: string,
  announcement: Announcement & { invitation?: string },
  origin: Origin,
  idempotencyKey?: string,
): Promise<void> {
  const task = { kind: 'announce', ...announcement } as const;
  const key = digest(`announcement/${foldCode(offering)}/${idempotencyKey ?? origin.correlationId}`);
  const fingerprint = digest(
    JSON.stringify([task.audience, task.subject, task.body, ...(task.invitation ? [task.invitation] : [])]),
  );
  return untilCommitted(async () => {
    const earlier = await store.table.get(marks, receiptKey(key));
    if (earlier?.value.fingerprint === fingerprint) return;
    if (earlier) throw new Refusal('idempotency-key-reused', 'This key was already used for a different message.');
    const mark = { key, fingerprint, expiresAt: plusSeconds(store.now(), RECEIPT_DAYS * DAY) };
    await startRound(store, offering, task, origin, put(marks, mark, undefined));
  });
}
