/** Who sends what where, for everything that an outside program may send or receive. */
import type * as z from 'zod';
import { cancellationRequestSchema, nudgeSchema } from '../booking/messages.ts';
import { WAITLIST } from '../booking/queues.ts';
import { courseViewSchema } from '../catalog/rules/course.ts';
import { offeringViewSchema } from '../catalog/rules/offering.ts';
import { printOrderSchema, printWithdrawalSchema } from '../certificates/messages.ts';
import { personalSchema, stepSchema } from '../interest/messages.ts';
import { noticeMessageSchema } from '../mail/messages.ts';
import { type BOOKING_NEWS, bookingViewSchema, refusalViewSchema } from '../partners/facts.ts';
import {
  acceptanceSchema,
  bookingSchema,
  cancellationSchema,
  snapshotRequestSchema,
} from '../partners/requests/messages.ts';
import { snapshotCompletedSchema } from '../partners/snapshots/messages.ts';
import { CATALOG_TOPIC, type QueueName } from '../platform/deployment/names.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { MAILBOX, plainMailSchema } from '../platform/mail/mailbox.ts';

export interface Message {
  summary: string;
  schema: z.ZodType;
}
export type Messages = Record<string, Message>;

function event(type: string, data: z.ZodType, summary: string): Messages {
  return { [type]: { summary, schema: cloudEventSchema(type, data) } };
}

function news(type: (typeof BOOKING_NEWS)[number], summary: string): Messages {
  return event(type, bookingViewSchema, summary);
}

const catalog: Messages = {
  ...event('course.changed', courseViewSchema, 'A course was created or edited.'),
  ...event('course.removed', courseViewSchema, 'A course was removed. Its code can come back with a higher version.'),
  ...event('offering.changed', offeringViewSchema, 'An offering was created or edited, or its availability changed.'),
  ...event('offering.cancelled', offeringViewSchema, 'An offering was called off.'),
};

const replies: Messages = {
  ...news('registration.confirmed', 'The student has a seat.'),
  ...news('registration.waitlisted', 'The student is on the wait list, at `position`.'),
  ...news('registration.offered', 'A seat is held for the student until `offerExpiresAt`.'),
  ...news('registration.promoted', 'The student was moved up from the wait list, or the offer was accepted.'),
  ...news('registration.reserved', 'A seat is held until `reservedUntil`, for the student to pay by card.'),
  ...news('registration.expired', 'The offer ran out, and the student has left the wait list.'),
  ...news('registration.cancelled', 'The registration was cancelled, by anyone.'),
  ...news('registration.moved', 'The student is now on another offering, with a seat or in line.'),
  ...news('registration.corrected', "The student's name, address or answers were corrected."),
  ...event('registration.refused', refusalViewSchema, 'A request was refused.'),
};

const requests: Messages = {
  'registration.requested': { summary: 'Book a seat.', schema: bookingSchema },
  'registration.cancellation-requested': {
    summary: 'Cancel one of your bookings, or decline its offer.',
    schema: cancellationSchema,
  },
  'registration.acceptance-requested': { summary: 'Accept the seat offered to a booking.', schema: acceptanceSchema },
  'catalog.snapshot-requested': {
    summary: 'Have the whole catalog sent to your queue.',
    schema: snapshotRequestSchema,
  },
};

const toPartner: Messages = {
  ...catalog,
  'catalog.snapshot-completed': { summary: 'A snapshot has been sent in full.', schema: snapshotCompletedSchema },
  'registration.completed': { summary: 'An order to print a certificate.', schema: printOrderSchema },
  'certificate.withdrawn': { summary: 'An ordered certificate is no longer valid.', schema: printWithdrawalSchema },
  ...replies,
};

export interface Channel {
  via: 'sqs' | 'sns' | 'webhook';
  /** The short name, with parameters in braces. A webhook's address is the partner's to choose. */
  at?: QueueName;
  description: string;
  /** What Course Manager sends there. */
  sends?: Messages;
  /** What Course Manager takes from there. */
  receives?: Messages;
}

const waitlistNudge: Messages = {
  'waitlist.nudge': { summary: "The system's own: look at this offering.", schema: nudgeSchema },
};
const notice: Messages = {
  'mail.requested': { summary: "The system's own: mail a student.", schema: noticeMessageSchema },
  ...event('interest.asked', personalSchema, "The system's own: ask for consent to tell of a course's next date."),
  ...event('interest.round', stepSchema, "The system's own: go through those who wait for a course's next date."),
  ...event('interest.due', personalSchema, "The system's own: tell one of them."),
};

export const CHANNELS: Record<string, Channel> = {
  catalog: {
    via: 'sns',
    at: { name: CATALOG_TOPIC },
    description: 'Every catalog change. Subscriptions filter on the attributes `type` and `course` (in lower case).',
    sends: catalog,
  },
  partner: {
    via: 'sqs',
    at: { name: '{partner}' },
    description:
      "A partner's own queue: its part of the catalog, its print orders, and replies that `replyto` sent here.",
    sends: toPartner,
  },
  partnerRequests: {
    via: 'sqs',
    at: { name: '{partner}-requests' },
    description: 'Whatever is on this queue is done in the name of its partner. Unknown fields are dropped.',
    receives: requests,
  },
  partnerReplies: {
    via: 'sqs',
    at: { name: '{partner}-replies' },
    description:
      "News of a partner's bookings. The settings can add more such queues, as `{partner}-replies-<suffix>`.",
    sends: replies,
  },
  webhook: {
    via: 'webhook',
    description: "What reaches a webhook partner's own queue, posted to it with Standard Webhooks signatures.",
    sends: toPartner,
  },
  waitlist: {
    via: 'sqs',
    at: WAITLIST,
    description: "For the provider's own systems. The message group is the offering's code.",
    sends: waitlistNudge,
    receives: {
      ...waitlistNudge,
      'waitlist.cancellation': { summary: 'Cancel any registration, as staff.', schema: cancellationRequestSchema },
    },
  },
  mailbox: {
    via: 'sqs',
    at: MAILBOX,
    description: "For the provider's own systems: mail to send.",
    sends: notice,
    receives: { ...notice, 'mail.plain': { summary: 'Send this text as it is.', schema: plainMailSchema } },
  },
};
