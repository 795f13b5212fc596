import type * as z from 'zod';
import { moveFact } from '../booking/facts.ts';
import type { Partner } from '../platform/deployment/partner-settings.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination, Dispatch } from '../platform/events/destination.ts';
import { on } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';
import { CERTIFICATES, certificateFact, issuedFact, undrawableFact, withdrawnFact } from './messages.ts';

function draw(event: RecordedEvent): Dispatch[] {
  const body = JSON.stringify(cloudEvent(event, 'certificate.requested', { confirmationNumber: event.subject }));
  return [{ queue: CERTIFICATES, message: { body, group: event.subject } }];
}

/** Whether a certificate may have to be issued, corrected or withdrawn. */
function touchesCertificate({ type, data }: z.infer<typeof moveFact>): boolean {
  if (type === 'registration.completed' || type === 'registration.reopened') return true;
  const isChange = type === 'registration.corrected' || type === 'registration.cancelled';
  return isChange && data.completedAt !== undefined && data.code !== 'erased';
}

function toPrintPartners(event: RecordedEvent, type: string, partners: Partner[]): Dispatch[] {
  const body = JSON.stringify(cloudEvent(event, type, event.data));
  return partners.filter((partner) => partner.certificates).map(({ name }) => ({ queue: { name }, message: { body } }));
}

export const certificateDestinations: Destination[] = [
  on(moveFact, (event) => (touchesCertificate(event) ? draw(event) : [])),
  on(certificateFact, (event) => (event.type === 'certificate.requested' ? draw(event) : [])),
  // A print partner hears of a completion only once its PDF exists, so it never holds an order that it cannot fetch.
  on(issuedFact, (event, partners) => toPrintPartners(event, 'registration.completed', partners)),
  on(withdrawnFact, (event, partners) => (event.wasOrdered ? toPrintPartners(event, event.type, partners) : [])),
  on(undrawableFact, ({ data }) => [{ queue: MAILBOX, message: { body: JSON.stringify(data.report) } }]),
];
