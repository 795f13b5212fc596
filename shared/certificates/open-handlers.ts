import { openRegistration } from '../booking/open-registration.ts';
import { openBucket } from '../platform/aws/s3-bucket.ts';
import { type Api, FileBody } from '../platform/http/api.ts';
import type { Caller } from '../platform/http/caller.ts';
import type { PublicEnvironment } from '../platform/http/environments.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { viewCertificate } from './certificate.ts';
import { certificateFile } from './certificate-rows.ts';
import { getCertificate, markPrinted, requirePdf, verifyCertificate, wasWithdrawn } from './certificates.ts';
import { certificatePdfRoute, getCertificateRoute, printedRoute, verifyCertificateRoute } from './routes.ts';

export function serveCertificates(api: Api, env: PublicEnvironment): void {
  const { store } = api;
  const { table } = store;
  const bucket = openBucket(env.BUCKET_NAME);

  async function admit(caller: Caller, confirmationNumber: string): Promise<void> {
    if (caller.role === 'student') await openRegistration(table, confirmationNumber, caller);
    if (caller.role === 'partner' && !caller.partner.certificates) {
      throw new Refusal('forbidden', 'This needs the key of a partner that prints certificates.');
    }
  }

  api.serve(verifyCertificateRoute, async ({ params: { id } }) => {
    const statement = await verifyCertificate(table, id);
    if (statement) return { status: 200, body: statement };
    if (await wasWithdrawn(table, id))
      throw new Refusal('certificate-withdrawn', 'This certificate has been withdrawn.');
    throw notFound(`certificate ${id}`);
  });

  api.serve(getCertificateRoute, async ({ params: { confirmationNumber }, caller }) => {
    await admit(caller, confirmationNumber);
    const { value } = await getCertificate(table, confirmationNumber);
    return { status: 200, body: viewCertificate(value, env.PUBLIC_URL) };
  });

  api.serve(certificatePdfRoute, async ({ params: { confirmationNumber }, caller }) => {
    await admit(caller, confirmationNumber);
    requirePdf((await getCertificate(table, confirmationNumber)).value);
    const pdf = await bucket.get(certificateFile(confirmationNumber));
    if (!pdf) throw notFound(`certificate for registration ${confirmationNumber}`);
    return {
      status: 200,
      headers: { 'content-disposition': `attachment; filename="certificate-${confirmationNumber}.pdf"` },
      body: new FileBody('application/pdf', pdf),
    };
  });

  api.serve(printedRoute, async ({ params: { confirmationNumber }, caller, origin }) => {
    await admit(caller, confirmationNumber);
    return { status: 200, body: viewCertificate(await markPrinted(store, confirmationNumber, origin), env.PUBLIC_URL) };
  });
}
