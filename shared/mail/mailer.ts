import * as z from 'zod';
import { type PlainMail, plainMailSchema } from '../platform/mail/mailbox.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { parseJson, parseOrRefuse } from '../platform/values/refusal.ts';
import type { Mailroom } from './mailroom.ts';
import { type NoticeMessage, noticeMessageSchema } from './messages.ts';
import { sendPlain } from './plain-mail.ts';
import { sendNotice } from './send-notice.ts';

const eventSchema = z.object({ specversion: z.string() });

/** Chooses the schema first, so that a dead letter's reason names the fields of the form its sender meant. */
export function readMail(body: string): NoticeMessage | PlainMail {
  const message = parseJson(body);
  const isEvent = eventSchema.safeParse(message).success;
  return isEvent ? parseOrRefuse(noticeMessageSchema, message) : parseOrRefuse(plainMailSchema, message);
}

export function sendMail(
  mailroom: Mailroom,
  message: NoticeMessage | PlainMail,
  delivery: Pick<Delivery, 'messageId' | 'sentAt'>,
): Promise<void> {
  return 'specversion' in message ? sendNotice(mailroom, message) : sendPlain(mailroom, message, delivery);
}
