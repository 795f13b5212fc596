import { notify } from '../booking/change-registration.ts';
import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { courseKey, courses, getOffering } from '../catalog/catalog-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Write } from '../platform/store/table.ts';
import { type Certificate, certificateId, linksOf, type Statement } from './certificate.ts';
import { certificateFile, certificateKey, certificateRows, writeCertificate } from './certificate-rows.ts';
import { drawCertificate } from './pdf/draw-certificate.ts';
import { reportToStaff } from './report.ts';

export interface Issuer {
  store: Store;
  bucket: Pick<Bucket, 'put' | 'delete'>;
  organisation: string;
  publicUrl: string;
  staffEmail: string;
}

async function statementFor({ store, organisation }: Issuer, registration: Registration): Promise<Statement> {
  const { details } = (await getOffering(store.table, registration.offering)).value;
  const course = (await store.table.get(courses, courseKey(details.course)))?.value;
  if (!course) throw new Undeliverable(`There is no course ${details.course}.`);
  const { startsAt, endsAt, timeZone, location } = details;
  return {
    id: certificateId(registration),
    organisation,
    name: registration.name,
    title: course.details.title,
    ...{ startsAt, endsAt, timeZone, location },
    issuedAt: registration.completedAt ?? store.now(),
  };
}

/** Draws the PDF and stores it. Returns the writes that announce it, or that report why there is none. */
async function draw(
  issuer: Issuer,
  registration: Registration,
  before: Row<Certificate> | undefined,
  origin: Origin,
): Promise<Write[]> {
  const { store, bucket, publicUrl } = issuer;
  const { confirmationNumber, offering } = registration;
  const { wording = {}, edition = 1 } = before?.value ?? {};
  const statement = { ...(await statementFor(issuer, registration)), ...wording };
  const draft = { confirmationNumber, offering, statement, wording, edition };
  const links = linksOf(draft, publicUrl);
  const { verificationUrl } = links;

  const drawing = await drawCertificate({ ...statement, verificationUrl });
  if ('undrawable' in drawing) {
    const stuck: Certificate = { ...draft, status: 'undrawable', undrawable: drawing.undrawable };
    const data = { confirmationNumber, report: reportToStaff(stuck, issuer, store.now()) };
    return writeCertificate(before, stuck, { type: 'certificate.undrawable', data }, origin, store.now());
  }

  const file = certificateFile(confirmationNumber);
  await bucket.put(file, drawing.pdf, 'application/pdf');
  const now = store.now();
  const order = {
    ...{ confirmationNumber, offering, name: statement.name, title: statement.title, ...links },
    status: 'completed',
    printedUrl: `${publicUrl}/v1/registrations/${confirmationNumber}/certificate/printed`,
    version: edition,
  } as const;
  return [
    ...writeCertificate(
      before,
      { ...draft, status: 'issued' },
      { type: 'certificate.issued', data: order },
      origin,
      now,
    ),
    notify(
      { template: 'certificate', confirmationNumber, offering, certificate: { file, verificationUrl } },
      origin,
      now,
    ),
  ];
}

/** Issues the certificate that a registration is due, if any. A repeated message finds none due. */
export function issueCertificate(issuer: Issuer, confirmationNumber: string, origin: Origin): Promise<void> {
  const { table } = issuer.store;
  const keys = [registrationKey(confirmationNumber), certificateKey(confirmationNumber)] as const;
  return untilCommitted(async () => {
    const rows = await table.getMany([...keys]);
    const registration = rows.find(registrations, keys[0]);
    // Cancelled or erased meanwhile. An earlier try may have stored the file after the erasure looked for it.
    if (registration?.value.status !== 'completed') return issuer.bucket.delete(certificateFile(confirmationNumber));
    const before = rows.find(certificateRows, keys[1]);
    if (before && before.value.status !== 'drawing') return;
    const writes = await draw(issuer, registration.value, before, origin);
    await table.commit([...writes, { action: 'check', key: registration.key, seen: registration }]);
  });
}
