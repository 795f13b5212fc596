import type { QueueDescription } from '../platform/deployment/names.ts';
import { PARTNER_MAX_RECEIVES, type Queues, type Received } from '../platform/queues/queues.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { Refusal } from '../platform/values/refusal.ts';
import type { MessageView } from './queue-routes.ts';

const SEARCH_SECONDS = 10;
/** Longer than any look, so that none meets a message twice. If we crash, the messages come back after this. */
const HIDE_SECONDS = 30;
/** Keeps a message's id across its replacement by a copy. */
const FIRST_ID = 'first-message-id';

function viewMessage({
  id,
  body,
  sentAt,
  receiveCount,
  attributes: { [FIRST_ID]: firstId, ...attributes },
}: Received): MessageView {
  return { id: firstId ?? id, body, attributes, sentAt, receiveCount };
}

/**
 * Each look counts as a receive, and too many of those would dead-letter the message. So once half are used up, it is
 * replaced by a fresh copy. The copy is sent before the original is deleted.
 */
async function putBack(queues: Queues, queue: QueueDescription, message: Received): Promise<void> {
  if (message.receiveCount < PARTNER_MAX_RECEIVES / 2) return queues.release(queue, message.receipt, 0);
  await queues.send(queue, [{ body: message.body, attributes: { [FIRST_ID]: message.id, ...message.attributes } }]);
  await queues.delete(queue, message.receipt);
}

export interface Look {
  atMost: number;
  /** Stop at the message with this id. */
  until?: string;
  /** Delete that message instead of putting it back. */
  remove?: boolean;
}

/** Receives messages and puts them back. */
export async function look(
  queues: Queues,
  queue: QueueDescription,
  { atMost, until, remove }: Look,
): Promise<MessageView[]> {
  if (queue.readBy === undefined) {
    throw new Refusal(
      'conflict',
      `A listener reads ${queue.name}, and SQS cannot show a message without taking it from that listener. Its dead letters can be read.`,
    );
  }
  const hasTime = timeLimit(SEARCH_SECONDS);
  const isWanted = (message: Received): boolean => viewMessage(message).id === until;
  const held = new Map<string, Received>();
  try {
    while (held.size < atMost && hasTime()) {
      const messages = await queues.receive(queue, HIDE_SECONDS);
      for (const message of messages) held.set(message.id, message);
      if (messages.length === 0 || messages.some(isWanted)) break;
    }
  } finally {
    await Promise.all(
      [...held.values()].map((message) =>
        remove && isWanted(message) ? queues.delete(queue, message.receipt) : putBack(queues, queue, message),
      ),
    );
  }
  return [...held.values()]
    .map(viewMessage)
    .sort((a, b) => a.sentAt.localeCompare(b.sentAt))
    .slice(0, until === undefined ? atMost : undefined);
}
