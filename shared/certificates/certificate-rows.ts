import { registrationKey } from '../booking/registration-rows.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { type Key, type Kind, put, type Range, type Row, startingWith, type Write } from '../platform/store/table.ts';
import { foldCode, type Instant } from '../platform/values/fields.ts';
import { type Certificate, certificateSchema } from './certificate.ts';
import type { CertificateFact } from './messages.ts';
import { CERTIFICATES_FOLDER } from './messages.ts';

const UNDRAWABLE = 'UNDRAWABLE-CERTIFICATES';

export function certificateKey(confirmationNumber: string): Key {
  return { pk: registrationKey(confirmationNumber).pk, sk: 'CERTIFICATE' };
}

export function certificateFile(confirmationNumber: string): string {
  return `${CERTIFICATES_FOLDER}${confirmationNumber}.pdf`;
}

/** In the `list` index. */
export function certificatesOf(offering: string): Range {
  return { pk: `CERTIFICATES#${foldCode(offering)}` };
}

/** In the `owner` index: those that wait for staff, on one offering or on all. */
export function undrawableOn(offering?: string): Range {
  return { pk: UNDRAWABLE, between: offering === undefined ? undefined : startingWith(`${foldCode(offering)}#`) };
}

export const certificateRows: Kind<Certificate> = {
  schema: certificateSchema,
  place: ({ confirmationNumber, offering, status }) => ({
    key: certificateKey(confirmationNumber),
    indexes: {
      list: { pk: certificatesOf(offering).pk, sk: confirmationNumber },
      owner:
        status === 'undrawable' ? { pk: UNDRAWABLE, sk: `${foldCode(offering)}#${confirmationNumber}` } : undefined,
    },
  }),
};

/** Stores a certificate together with the event that says what happened to it. */
export function writeCertificate(
  before: Row<Certificate> | undefined,
  after: Certificate,
  fact: CertificateFact,
  origin: Origin,
  now: Instant,
): Write[] {
  const subject = after.confirmationNumber;
  return [put(certificateRows, after, before), record({ beside: certificateKey(subject), subject, fact }, origin, now)];
}
