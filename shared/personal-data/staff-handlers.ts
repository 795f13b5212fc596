import { describeRegistration } from '../booking/roster.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { viewCertificate } from '../certificates/certificate.ts';
import { certificateKey, certificateRows } from '../certificates/certificate-rows.ts';
import { importsMentioning } from '../imports/personal-data.ts';
import { mailRecords, mailsOf } from '../mail/mail-rows.ts';
import { openBucket } from '../platform/aws/s3-bucket.ts';
import { openQueues } from '../platform/aws/sqs-queues.ts';
import { events, eventsBeside } from '../platform/events/event-rows.ts';
import type { Api } from '../platform/http/api.ts';
import type { StaffEnvironment } from '../platform/http/environments.ts';
import type { Row } from '../platform/store/table.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { erasureViewSchema, getErasure, requestErasure } from './erasure.ts';
import { deadLettersAbout, registrationsOf } from './holdings.ts';
import { eraseRoute, exportPersonalDataRoute, getErasureRoute, type PersonalData } from './routes.ts';

const FILING_SECONDS = 12;

export function servePersonalData(api: Api, env: StaffEnvironment): void {
  const { store } = api;
  const { table } = store;
  const desk = {
    store,
    files: openBucket(env.BUCKET_NAME),
    queues: openQueues(env.QUEUE_URL_PREFIX),
    allQueues: env.QUEUES,
  };

  async function withHistory({ key, value }: Row<Registration>): Promise<PersonalData['registrations'][number]> {
    const [registration, history, mails, certificate] = await Promise.all([
      describeRegistration(table, value),
      table.query(events, eventsBeside(key)),
      table.query(mailRecords, mailsOf(value.confirmationNumber)),
      table.get(certificateRows, certificateKey(value.confirmationNumber)),
    ]);
    return {
      ...registration,
      events: history.items.map((row) => row.value),
      mails: mails.items.map((row) => row.value),
      certificate: certificate && viewCertificate(certificate.value, env.PUBLIC_URL),
    };
  }

  api.serve(exportPersonalDataRoute, async ({ body: { email } }) => {
    const rows = await registrationsOf(table, email);
    const confirmationNumbers = rows.map(({ value }) => value.confirmationNumber);
    const [registrations, letters, imports] = await Promise.all([
      Promise.all(rows.map(withHistory)),
      deadLettersAbout(desk, { email, confirmationNumbers }, timeLimit(FILING_SECONDS)),
      importsMentioning(desk, email),
    ]);
    if (!letters) throw new Refusal('conflict', 'Many dead letters had to be filed first. Ask again to go on.');
    const deadLetters = letters.map(({ value }) => value);
    return { status: 200, body: { email, exportedAt: store.now(), registrations, deadLetters, imports } };
  });

  api.serve(eraseRoute, async ({ body, origin }) => ({
    status: 202,
    body: await requestErasure(store, body.email, origin),
  }));

  api.serve(getErasureRoute, async ({ params }) => ({
    status: 200,
    // Parsing drops the address.
    body: erasureViewSchema.parse((await getErasure(table, params.id)).value),
  }));
}
