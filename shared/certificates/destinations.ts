import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination, Dispatch } from '../platform/events/destination.ts';
import { on } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';
import { CERTIFICATES, certificateFact, issuedFact, undrawableFact } from './messages.ts';

function draw(event: RecordedEvent): Dispatch[] {
  const body = JSON.stringify(cloudEvent(event, 'certificate.requested', { confirmationNumber: event.subject }));
  return [{ queue: CERTIFICATES, message: { body, group: event.subject } }];
}

export const certificateDestinations: Destination[] = [
  (event) => (event.type === 'registration.completed' ? draw(event) : undefined),
  on(certificateFact, (event) => (event.type === 'certificate.requested' ? draw(event) : [])),
  // A print partner hears of a completion only once its PDF exists, so it never holds an order that it cannot fetch.
  on(issuedFact, (event, partners) => {
    const body = JSON.stringify(cloudEvent(event, 'registration.completed', event.data));
    return partners
      .filter((partner) => partner.certificates)
      .map(({ name }) => ({ queue: { name }, message: { body } }));
  }),
  on(undrawableFact, ({ data }) => [{ queue: MAILBOX, message: { body: JSON.stringify(data.report) } }]),
];
