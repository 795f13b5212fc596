/** An erasure cannot wait for a partner to read its queue, so what a partner leaves there is caught as it is filed. */
import * as z from 'zod';
import { erasedAddressKey, erasedKey, erasedMarks, wasErasedSince } from '../mail/erased-rows.ts';
import type { QueueDescription } from '../platform/deployment/names.ts';
import { type DeadLetter, fileDeadLetters } from '../platform/queues/dead-letters.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { getAll, type Store, type Table } from '../platform/store/table.ts';
import { addressesIn } from '../platform/values/mentions.ts';

const newsSchema = z.object({
  subject: z.string(),
  time: z.iso.datetime(),
  data: z.object({ code: z.unknown().optional() }),
});

function newsIn(body: string): z.infer<typeof newsSchema> | undefined {
  try {
    return newsSchema.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

async function isAboutSomeoneErased(table: Table, { body, sentAt }: DeadLetter): Promise<boolean> {
  const news = newsIn(body);
  const keys = [...new Set(addressesIn(body))].map(erasedAddressKey);
  // The cancellation that an erasure causes names nobody, and the partner still has to hear of it.
  if (news && news.data.code !== 'erased') keys.push(erasedKey(news.subject));
  return (await getAll(table, erasedMarks, keys)).some(({ value }) => wasErasedSince(value, news?.time ?? sentAt));
}

/** Returns whether there was time for all of them. */
export function fileUnlessErased(
  store: Store,
  queues: Queues,
  queue: QueueDescription,
  hasTime: () => boolean,
): Promise<boolean> {
  const isToPartner = queue.partner !== undefined && queue.sentBy === undefined;
  const mustGo = async (letter: DeadLetter) => isToPartner && isAboutSomeoneErased(store.table, letter);
  return fileDeadLetters(store, queues, queue, hasTime, mustGo);
}
