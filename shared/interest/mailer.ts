/** Interest has no queue of its own. Its messages travel with the mail, and these two take either. */
import * as z from 'zod';
import { readMail, sendMail } from '../mail/mailer.ts';
import type { Mailroom } from '../mail/mailroom.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { parseJson, parseOrRefuse } from '../platform/values/refusal.ts';
import { interestKey } from './interest-rows.ts';
import { mailConfirmation, mailNextDate } from './mails.ts';
import { type InterestMessage, interestMessageSchema } from './messages.ts';
import { advanceRound } from './round.ts';

type Message = InterestMessage | ReturnType<typeof readMail>;

const ours = z.object({ specversion: z.string(), type: z.string().startsWith('interest.') });

export function readMailbox(body: string): Message {
  const message = parseJson(body);
  return ours.safeParse(message).success ? parseOrRefuse(interestMessageSchema, message) : readMail(body);
}

export function handleMailbox(
  mailroom: Mailroom,
  message: Message,
  delivery: Pick<Delivery, 'messageId' | 'sentAt'>,
): Promise<void> {
  if (!('specversion' in message) || message.type === 'mail.requested') return sendMail(mailroom, message, delivery);
  const requestedAt = message.time ?? delivery.sentAt;
  if (message.type === 'interest.round') {
    const origin = { actor: 'system', correlationId: message.correlationid ?? message.id, requestedAt };
    return advanceRound(mailroom.store, message.data, origin);
  }
  const mail = message.type === 'interest.asked' ? mailConfirmation : mailNextDate;
  return mail(mailroom, interestKey(message.data.person, message.data.course), requestedAt);
}
