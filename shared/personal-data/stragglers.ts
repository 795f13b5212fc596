/** SQS cannot delete a message by its content, so an erasure waits for the messages that could hold the address. */

import { MAIL_FEEDBACK } from '../mail/feedback-messages.ts';
import { URGENT_MAIL } from '../mail/messages.ts';
import { deadLettersOf, type QueueDescription, type QueueName, RELAY_RETRIES } from '../platform/deployment/names.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';
import type { DeadLetterDesk } from './holdings.ts';

/** The other queues carry our own messages, which name a registration and not a person. */
function carriesAddresses({ name, sentBy }: QueueDescription): boolean {
  return (
    sentBy !== undefined || [MAILBOX, URGENT_MAIL, MAIL_FEEDBACK, RELAY_RETRIES].some((queue) => queue.name === name)
  );
}

async function notEmpty({ queues }: DeadLetterDesk, candidates: QueueName[]): Promise<string[]> {
  const depths = await Promise.all(candidates.map(async (queue) => ({ ...queue, ...(await queues.depth(queue)) })));
  return depths.filter(({ waiting, inFlight }) => waiting + inFlight > 0).map(({ name }) => name);
}

/** A queue that was once seen empty has nothing left from before the request, so `among` leaves those out. */
export function undrainedQueues(desk: DeadLetterDesk, among: string[] | undefined): Promise<string[]> {
  return notEmpty(
    desk,
    desk.allQueues.filter((queue) => carriesAddresses(queue) && (among?.includes(queue.name) ?? true)),
  );
}

/** A dead letter that someone else has received, and not yet filed, can be found neither in SQS nor in the table. */
export async function hasUnfiledDeadLetters(desk: DeadLetterDesk): Promise<boolean> {
  return (await notEmpty(desk, desk.allQueues.map(deadLettersOf))).length > 0;
}
