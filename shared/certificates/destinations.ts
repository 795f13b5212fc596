import type { Destination } from '../operations/destinations.ts';
import { MAILBOX } from '../platform/deployment/names.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import { CERTIFICATES } from './messages.ts';

export const certificates: Destination = (event) => {
  const body = JSON.stringify(cloudEvent(event, 'certificate.requested', { confirmationNumber: event.subject }));
  return [{ queue: CERTIFICATES, message: { body, group: event.subject } }];
};

/** A print partner hears of a completion only once its PDF exists, so it never holds an order that it cannot fetch. */
export const printPartners: Destination = (event, partners) => {
  const body = JSON.stringify(cloudEvent(event, 'registration.completed', event.data));
  return partners.filter((partner) => partner.certificates).map(({ name }) => ({ queue: { name }, message: { body } }));
};

export const staffMail: Destination = ({ data }) =>
  'report' in data ? [{ queue: MAILBOX, message: { body: JSON.stringify(data.report) } }] : [];
