import * as z from 'zod';
import { byNumber } from '../booking/routes.ts';
import { OFFICE, READERS } from '../platform/http/roles.ts';
import { byCode, listOf, paging, route } from '../platform/http/route.ts';
import { certificateIdSchema, certificateViewSchema, statementSchema, wordingSchema } from './certificate.ts';

const tag = 'Certificates';
const page = { 200: { description: 'A page of certificates', schema: listOf(certificateViewSchema) } };

export const verifyCertificateRoute = route({
  id: 'verifyCertificate',
  method: 'get',
  path: '/v1/certificates/{id}',
  access: ['anyone'],
  tag,
  summary: 'Verify a certificate by the number in its link',
  description:
    'Only a valid certificate gets a 200. One that was erased or has expired gets the same 404 as one that never existed.',
  params: z.object({ id: certificateIdSchema }),
  answers: { 200: { description: 'It is genuine, and this is what it says', schema: statementSchema } },
  refusals: ['certificate-withdrawn'],
});

export const getCertificateRoute = route({
  id: 'getCertificate',
  method: 'get',
  path: '/v1/registrations/{confirmationNumber}/certificate',
  access: ['student', ...READERS, 'partner'],
  tag,
  summary: 'Read the state of a certificate',
  description: 'It exists from a few seconds after the completion. Of partners, only print partners may read it.',
  params: byNumber,
  answers: { 200: { description: 'The certificate', schema: certificateViewSchema } },
});

export const certificatePdfRoute = route({
  id: 'getCertificatePdf',
  method: 'get',
  path: '/v1/registrations/{confirmationNumber}/certificate.pdf',
  access: ['student', ...READERS, 'partner'],
  tag,
  summary: 'Fetch a certificate as a PDF',
  description: 'Of partners, only print partners may fetch it.',
  params: byNumber,
  answers: { 200: { description: 'One A4 landscape page', files: ['application/pdf'] } },
  refusals: ['wrong-status'],
});

export const printedRoute = route({
  id: 'reportCertificatePrinted',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/certificate/printed',
  access: ['partner', ...OFFICE],
  tag,
  summary: 'Report a certificate as printed',
  params: byNumber,
  answers: { 200: { description: 'Printed, now or earlier', schema: certificateViewSchema } },
  refusals: ['wrong-status'],
});

export const rewordCertificateRoute = route({
  id: 'rewordCertificate',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/certificate/wording',
  access: OFFICE,
  tag,
  summary: 'Correct a certificate and issue it again',
  description: 'The student and the print partner get the new edition. The registration and the catalog do not change.',
  params: byNumber,
  body: wordingSchema,
  answers: { 202: { description: 'It is being drawn, or already says this', schema: certificateViewSchema } },
});

export const listCertificatesRoute = route({
  id: 'listCertificates',
  method: 'get',
  path: '/v1/offerings/{code}/certificates',
  access: READERS,
  tag,
  summary: "List an offering's certificates",
  params: byCode,
  query: paging,
  answers: page,
});

export const retryCertificatesRoute = route({
  id: 'retryCertificates',
  method: 'post',
  path: '/v1/offerings/{code}/certificates/retry',
  access: OFFICE,
  tag,
  summary: "Draw an offering's undrawable certificates again",
  description:
    'For a title or location that could not be drawn. Give another spelling here, or edit the catalog first.',
  params: byCode,
  body: wordingSchema.omit({ name: true }).optional(),
  answers: {
    202: {
      description: 'They are being drawn',
      schema: z.object({ retried: z.int(), more: z.boolean().describe('Time ran out. Call again for the rest.') }),
    },
  },
});

export const listUndrawableRoute = route({
  id: 'listUndrawableCertificates',
  method: 'get',
  path: '/v1/undrawable-certificates',
  access: READERS,
  tag,
  summary: 'List the certificates that wait for another spelling',
  query: paging,
  answers: page,
});

export const certificateRoutes = [
  verifyCertificateRoute,
  getCertificateRoute,
  certificatePdfRoute,
  printedRoute,
  rewordCertificateRoute,
  listCertificatesRoute,
  retryCertificatesRoute,
  listUndrawableRoute,
];
