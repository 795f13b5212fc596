import { expect, test } from 'vitest';
import { completeRegistration } from '../../shared/booking/change-registration.ts';
import { registerAll } from '../../shared/booking/register.ts';
import { saveCourse } from '../../shared/catalog/courses.ts';
import { getCertificate } from '../../shared/certificates/certificates.ts';
import { issueCertificate } from '../../shared/certificates/issue.ts';
import { organisationRow } from '../../shared/organisation/organisation.ts';
import { savePicture } from '../../shared/organisation/pictures.ts';
import { put } from '../../shared/platform/store/table.ts';
import { contentOf, readPdf } from '../print/read-pdf.ts';
import { ownOffering } from '../support/own-offering.ts';
import { aStudent } from '../support/stack.ts';

const ONE_PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

test("a certificate is in the student's language, with the provider's logo, colour and contact details", async () => {
  const { store, code, origin, row } = await ownOffering({ capacity: 1 });
  const staff = origin('staff:admin');
  const logo = await savePicture(store.table, ONE_PIXEL);
  const contact = { website: 'https://northlight.example/', phone: '+49 40 1234' };
  const organisation = { logo: logo.name, colour: '#ff0000', contact, languages: ['en', 'de'] };
  await store.table.commit([put(organisationRow, organisation, 'any')]);
  await saveCourse(store, 'SQS', { title: 'Queues', translations: { de: { title: 'Warteschlangen' } } }, staff);
  const [{ confirmationNumber }] = await registerAll(store, code, [{ student: aStudent(), language: 'de' }], staff);
  await completeRegistration(store, await row(confirmationNumber), staff);

  const files = [];
  const bucket = { put: async (_, pdf) => void files.push(pdf) };
  const issuer = { store, bucket, organisation: 'Northlight', publicUrl: 'https://c.example.com' };
  await issueCertificate(issuer, confirmationNumber, origin('system'));

  const { text, language } = await readPdf(files[0]);
  expect(language).toBe('de');
  expect(text).toMatch(/abgeschlossen hat\nWarteschlangen\n\d+\. /);
  expect(text).toContain('northlight.example · +49 40 1234');
  expect(contentOf(files[0])).toContain('1 0 0 SCN');
  expect(contentOf(files[0])).toContain('/I1 Do');
  expect((await getCertificate(store.table, confirmationNumber)).value.statement.title).toBe('Warteschlangen');
});
