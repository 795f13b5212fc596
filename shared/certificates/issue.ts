import { notify } from '../booking/change-registration.ts';
import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { courseKey, courses, getOffering } from '../catalog/catalog-rows.ts';
import { inLanguage } from '../catalog/rules/course.ts';
import { languageFor } from '../languages/choice.ts';
import { getOrganisation, languagesOf } from '../organisation/organisation.ts';
import type { Origin } from '../platform/events/events.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import type { Language } from '../platform/values/language.ts';
import { readLetterhead } from '../print/letterhead.ts';
import {
  type Certificate,
  certificateId,
  type Edition,
  editionDue,
  linksOf,
  mayBeOut,
  type Statement,
} from './certificate.ts';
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

async function statementFor(
  { store, organisation }: Issuer,
  registration: Registration,
  language: Language,
): Promise<Omit<Statement, 'id'>> {
  const { details } = (await getOffering(store.table, registration.offering)).value;
  const course = (await store.table.get(courses, courseKey(details.course)))?.value;
  if (!course) throw new Undeliverable(`There is no course ${details.course}.`);
  const { startsAt, endsAt, timeZone, location } = details;
  return {
    organisation,
    name: registration.name,
    title: inLanguage(course, language).details.title,
    ...{ startsAt, endsAt, timeZone, location },
    issuedAt: registration.completedAt ?? store.now(),
  };
}

/** Draws the PDF and stores it. Returns the writes that announce it, or that report why there is none. */
async function draw(
  issuer: Issuer,
  registration: Registration,
  before: Row<Certificate> | undefined,
  { edition, wording }: Edition,
  origin: Origin,
): Promise<Write[]> {
  const { store, bucket, publicUrl } = issuer;
  const { confirmationNumber, offering } = registration;
  const organisation = await getOrganisation(store.table);
  const language = languageFor(registration.language, languagesOf(organisation));
  const id = before?.value.statement.id ?? certificateId(registration);
  const statement = { id, ...(await statementFor(issuer, registration, language)), ...wording };
  const draft = { confirmationNumber, offering, statement, wording, edition, drawnFor: registration.name };
  const links = linksOf(draft, publicUrl);
  const { verificationUrl } = links;

  const drawing = await drawCertificate(
    { ...statement, verificationUrl, language },
    await readLetterhead(store.table, organisation),
  );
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

function withdraw(before: Row<Certificate>, origin: Origin, now: Instant): Write[] {
  const { confirmationNumber, offering, statement, wording, drawnFor } = before.value;
  const edition = before.value.edition + 1;
  const status = 'withdrawn';
  const data = { confirmationNumber, offering, status, version: edition } as const;
  return writeCertificate(
    before,
    { confirmationNumber, offering, statement, wording, drawnFor, edition, status },
    { type: 'certificate.withdrawn', data, wasOrdered: mayBeOut(before.value) },
    origin,
    now,
  );
}

/** Brings a certificate into line with its registration: issues, corrects or withdraws it. A repeat finds nothing to do. */
export function issueCertificate(issuer: Issuer, confirmationNumber: string, origin: Origin): Promise<void> {
  const { table, now } = issuer.store;
  const keys = [registrationKey(confirmationNumber), certificateKey(confirmationNumber)] as const;
  return untilCommitted(async () => {
    const rows = await table.getMany([...keys]);
    const registration = rows.find(registrations, keys[0]);
    const before = rows.find(certificateRows, keys[1]);
    const commit = (writes: Write[], seen: Row<Registration>): Promise<unknown> =>
      table.commit([...writes, { action: 'check', key: seen.key, seen }]);

    if (registration?.value.status === 'completed') {
      const due = editionDue(registration.value, before?.value);
      if (due) await commit(await draw(issuer, registration.value, before, due, origin), registration);
      return;
    }
    if (registration && registration.value.code !== 'erased' && before && before.value.status !== 'withdrawn')
      await commit(withdraw(before, origin, now()), registration);
    // Also without a row: an earlier try may have stored the file after an erasure looked for it.
    await issuer.bucket.delete(certificateFile(confirmationNumber));
  });
}
