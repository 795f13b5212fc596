import { noticeFor } from '../booking/notice-for.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination } from '../platform/events/destination.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';

const mailbox: Destination = (event) => {
  const notice = noticeFor(event);
  if (!notice) return undefined;
  const body = JSON.stringify(cloudEvent(event, 'mail.requested', { ...notice, requestedAt: event.requestedAt }));
  return [{ queue: MAILBOX, message: { body } }];
};

export const mailDestinations: Destination[] = [mailbox];
