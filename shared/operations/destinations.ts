/** Where each event goes. The relay and a replay both go by this one table. */

import { nudgeSchema } from '../booking/messages.ts';
import { noticeFor } from '../booking/notice-for.ts';
import { certificates, printPartners, staffMail } from '../certificates/destinations.ts';
import { IMPORTS } from '../imports/names.ts';
import { replies } from '../partners/destinations.ts';
import { SNAPSHOTS } from '../partners/queue-names.ts';
import { ERASURES } from '../personal-data/messages.ts';
import { MAILBOX, type QueueName, REQUESTS, WAITLIST } from '../platform/deployment/names.ts';
import type { Partner } from '../platform/deployment/partner-settings.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import type { Outgoing, Publication } from '../platform/queues/queues.ts';
import { foldCode } from '../platform/values/fields.ts';

export type Dispatch =
  | { queue: QueueName; message: Outgoing /** Of several with the same key, one is enough. */; mergeKey?: string }
  | { topic: 'catalog'; message: Publication };

export type Destination = (event: RecordedEvent, partners: Partner[]) => Dispatch[];

const catalog: Destination = (event) => {
  const courses = [
    'course' in event.data ? String(event.data.course) : event.subject,
    ...('formerCourse' in event && event.formerCourse ? [event.formerCourse] : []),
  ];
  const body = JSON.stringify(cloudEvent(event, event.type, event.data));
  return [{ topic: 'catalog', message: { body, attributes: { type: [event.type], course: courses.map(foldCode) } } }];
};

const mailbox: Destination = (event) => {
  const notice = noticeFor(event);
  if (!notice) return [];
  const body = JSON.stringify(cloudEvent(event, 'mail.requested', { ...notice, requestedAt: event.requestedAt }));
  return [{ queue: MAILBOX, message: { body } }];
};

function offeringOf(event: RecordedEvent): string {
  return 'offering' in event.data ? String(event.data.offering) : event.subject;
}

function nudge(queue: QueueName): Destination {
  return (event) => {
    const offering = offeringOf(event);
    const body = JSON.stringify(nudgeSchema.parse(cloudEvent(event, event.type, { offering })));
    return [{ queue, message: { body, group: offering }, mergeKey: offering }];
  };
}

const waitlist = nudge(WAITLIST);
const requests = nudge(REQUESTS);

/** Passes the event on as it is. A FIFO queue is grouped by offering. */
function forward(queue: QueueName, delaySeconds?: number): Destination {
  return (event) => {
    const body = JSON.stringify(cloudEvent(event, event.type, event.data));
    return [{ queue, message: { body, group: queue.fifo ? offeringOf(event) : undefined, delaySeconds } }];
  };
}

/** An erasure finds ended registrations through an index, which must first catch up with the last writes. */
const INDEX_LAG_SECONDS = 2;

const ROUTES: Record<RecordedEvent['type'], Destination[]> = {
  'course.changed': [catalog],
  'course.removed': [catalog],
  'offering.changed': [catalog, waitlist],
  'offering.cancelled': [catalog, waitlist],
  'offering.due': [waitlist],
  'registration.queued': [requests],
  'registration.confirmed': [mailbox, replies],
  'registration.waitlisted': [mailbox, replies],
  'registration.refused': [mailbox, replies],
  'registration.offered': [mailbox, replies],
  'registration.promoted': [mailbox, replies],
  'registration.expired': [mailbox, replies],
  'registration.cancelled': [mailbox, waitlist, replies],
  'registration.completed': [certificates],
  'registration.notified': [mailbox],
  'registration.cancellation-requested': [forward(WAITLIST)],
  'certificate.requested': [certificates],
  'certificate.issued': [printPartners],
  'certificate.undrawable': [staffMail],
  'certificate.printed': [],
  'erasure.requested': [forward(ERASURES, INDEX_LAG_SECONDS)],
  'import.due': [forward(IMPORTS)],
  'partner.answered': [replies],
  'snapshot.due': [forward(SNAPSHOTS)],
};

export function dispatchesFor(event: RecordedEvent, partners: Partner[]): Dispatch[] {
  return ROUTES[event.type].flatMap((destination) => destination(event, partners));
}
