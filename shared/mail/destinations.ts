import { noticeFor } from '../booking/notice-for.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination } from '../platform/events/destination.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';
import { MAILS, templateNameSchema } from './mails.ts';
import { URGENT_MAIL } from './messages.ts';

const mailbox: Destination = (event) => {
  const notice = noticeFor(event);
  if (!notice) return undefined;
  const data = { ...notice, requestedAt: event.requestedAt, anonymous: event.actor === 'student' || undefined };
  const queue = MAILS[templateNameSchema.parse(notice.template)].urgent ? URGENT_MAIL : MAILBOX;
  return [{ queue, message: { body: JSON.stringify(cloudEvent(event, 'mail.requested', data)) } }];
};

export const mailDestinations: Destination[] = [mailbox];
