/**
 * SQS cannot show a message without receiving it, cannot read a FIFO queue to its end, and forgets after 14 days. So
 * dead letters are moved from their queue into the table, where they can be paged through and picked out.
 */
import * as z from 'zod';
import { deadLettersOf, type QueueDescription } from '../deployment/names.ts';
import { type Key, type Kind, put, type Range, type Store } from '../store/table.ts';
import { DAY, plusSeconds } from '../values/fields.ts';
import { idPrefix } from '../values/ids.ts';
import { type Queues, REASON_ATTRIBUTE, type Received } from './queues.ts';

export const DEAD_LETTER_DAYS = 90;
const HIDE_SECONDS = 30;

export const deadLetterSchema = z
  .object({
    id: z.string(),
    queue: z.string(),
    body: z.string(),
    reason: z.string(),
    attributes: z.record(z.string(), z.string()),
    group: z.string().optional(),
    sentAt: z.iso.datetime(),
  })
  .meta({ id: 'DeadLetter' });
export type DeadLetter = z.infer<typeof deadLetterSchema>;

export function filedFor(queue: string): Range {
  return { pk: `DEAD-LETTERS#${queue}` };
}

export function deadLetterKey(queue: string, id: string): Key {
  return { pk: filedFor(queue).pk, sk: id };
}

export const deadLetters: Kind<DeadLetter> = {
  schema: deadLetterSchema,
  place: ({ queue, id, sentAt }) => ({
    key: deadLetterKey(queue, id),
    expiresAt: plusSeconds(sentAt, DEAD_LETTER_DAYS * DAY),
  }),
};

/** The reason for a message that SQS, SNS or Lambda moved by itself. */
function presumedReason({ readBy, streamed }: QueueDescription): string {
  if (streamed) return 'The relay could not send this part of the stream for 23 hours. Replay its time range.';
  if (readBy) return `${readBy} received it too many times without deleting it.`;
  return 'Its listener crashed or timed out on every try. The function’s log has the cause.';
}

function toDeadLetter(queue: QueueDescription, { id, body, group, sentAt, attributes: all }: Received): DeadLetter {
  // SNS says in these three why it could not deliver.
  const {
    [REASON_ATTRIBUTE]: reason,
    ErrorMessage: undelivered,
    ErrorCode: _code,
    RequestID: _request,
    ...attributes
  } = all;
  return {
    id: `${idPrefix(sentAt)}-${id}`,
    queue: queue.name,
    body,
    group,
    sentAt,
    attributes,
    reason: reason ?? undelivered ?? presumedReason(queue),
  };
}

/**
 * Files a queue's dead letters for as long as there is time, and returns whether all are. Each is stored before it is
 * deleted, unless it `mustGo`.
 */
export async function fileDeadLetters(
  { table }: Store,
  queues: Queues,
  queue: QueueDescription,
  hasTime: () => boolean,
  mustGo: (letter: DeadLetter) => Promise<boolean>,
): Promise<boolean> {
  const source = deadLettersOf(queue);
  let expected = (await queues.depth(source)).waiting;
  while (expected > 0) {
    if (!hasTime()) return false;
    const messages = await queues.receive(source, HIDE_SECONDS);
    await Promise.all(
      messages.map(async (message) => {
        const letter = toDeadLetter(queue, message);
        if (!(await mustGo(letter))) await table.commit([put(deadLetters, letter, 'any')]);
        await queues.delete(source, message.receipt);
      }),
    );
    expected = messages.length === 0 ? 0 : expected - messages.length;
  }
  return true;
}
