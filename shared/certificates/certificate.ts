import * as z from 'zod';
import { NUMBER_ALPHABET, type Registration } from '../booking/rules/registration.ts';
import { scheduleSchema } from '../catalog/rules/offering-details.ts';
import { lineSchema } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';

/** What staff want printed in place of the registration's or the catalog's text. */
export const wordingSchema = z.strictObject({
  name: lineSchema(200).optional(),
  title: lineSchema(200).optional(),
  location: lineSchema(300).optional(),
});
export type Wording = z.infer<typeof wordingSchema>;

const undrawableSchema = z.object({ field: z.string(), characters: z.array(z.string()) });
/** The letters of one field that no font has. */
export type Undrawable = z.infer<typeof undrawableSchema>;

/** What a certificate says. It is fixed when drawn, so that the verification matches the paper after a course is edited. */
export const statementSchema = z
  .object({
    id: z.string().describe('The certificate’s number. Whoever has it can verify the certificate.'),
    organisation: z.string(),
    name: z.string(),
    title: z.string(),
    ...scheduleSchema.omit({ sessions: true, allDay: true }).shape,
    issuedAt: z.iso.datetime(),
  })
  .meta({ id: 'CertificateStatement' });
export type Statement = z.infer<typeof statementSchema>;

const commonSchema = z.object({
  confirmationNumber: z.string(),
  offering: z.string(),
  status: z.enum(['drawing', 'undrawable', 'issued', 'printed', 'withdrawn']),
  edition: z.int().describe('Rises each time it is drawn again or withdrawn.'),
  undrawable: z.array(undrawableSchema).optional(),
  printedAt: z.iso.datetime().optional(),
  printedBy: z.string().optional(),
});

export const certificateSchema = commonSchema.extend({
  statement: statementSchema,
  wording: z.object({ name: z.string(), title: z.string(), location: z.string() }).partial(),
  /** The registration's name when it was drawn, which `wording` may have respelt. Release 0.1.0 noted none. */
  drawnFor: z.string().optional(),
});
export type Certificate = z.infer<typeof certificateSchema>;

export const certificateViewSchema = z
  .object({
    ...commonSchema.shape,
    ...statementSchema.shape,
    pdfUrl: z.string().optional().describe('Present once there is a PDF. It needs a key or the student’s token.'),
    verificationUrl: z.string().optional(),
  })
  .meta({ id: 'Certificate' });
export type CertificateView = z.infer<typeof certificateViewSchema>;

export function hasPdf({ status }: Pick<Certificate, 'status'>): boolean {
  return status === 'issued' || status === 'printed';
}

/** Whether anyone can hold a copy, of this edition or an earlier one. */
export function mayBeOut(certificate: Certificate): boolean {
  return hasPdf(certificate) || certificate.edition > 1;
}

export type Edition = Pick<Certificate, 'edition' | 'wording'>;

/** The edition that a completed registration is due, or undefined if its certificate is up to date. */
export function editionDue(
  { name, completedAt }: Pick<Registration, 'name' | 'completedAt'>,
  before: Certificate | undefined,
): Edition | undefined {
  if (!before) return { edition: 1, wording: {} };
  const { status, edition, statement, drawnFor } = before;
  const { name: respelt, ...ofCourse } = before.wording;
  const isRenamed = name !== (drawnFor ?? (respelt === undefined ? statement.name : name));
  // A respelling of the old name says nothing about the new one.
  const wording = isRenamed ? ofCourse : before.wording;
  if (status === 'drawing') return { edition, wording };
  const isCompletedAgain = status === 'withdrawn' || (completedAt ?? statement.issuedAt) !== statement.issuedAt;
  return isCompletedAgain || (isRenamed && name !== statement.name) ? { edition: edition + 1, wording } : undefined;
}

export function linksOf(
  { confirmationNumber, statement }: Pick<Certificate, 'confirmationNumber' | 'statement'>,
  publicUrl: string,
): { pdfUrl: string; verificationUrl: string } {
  return {
    pdfUrl: `${publicUrl}/v1/registrations/${confirmationNumber}/certificate.pdf`,
    verificationUrl: `${publicUrl}/certificates/${statement.id}`,
  };
}

export function viewCertificate(certificate: Certificate, publicUrl: string): CertificateView {
  const links = hasPdf(certificate) ? linksOf(certificate, publicUrl) : {};
  return certificateViewSchema.parse({ ...certificate, ...certificate.statement, ...links });
}

/**
 * The confirmation number, to find the certificate by, and eight characters that cannot be guessed from it. They are
 * derived from the token, so that a second try after a crash draws the same number. Later editions keep the first
 * one's number, whatever becomes of the token.
 */
export function certificateId({
  confirmationNumber,
  token,
}: Pick<Registration, 'confirmationNumber' | 'token'>): string {
  const bytes = Buffer.from(digest(`certificate ${token}`), 'hex').subarray(0, 8);
  const secret = Array.from(bytes, (byte) => NUMBER_ALPHABET[byte % NUMBER_ALPHABET.length]).join('');
  return `${confirmationNumber}-${secret.slice(0, 4)}-${secret.slice(4)}`;
}

/** Takes a certificate's number as people type it from paper: in any case, with or without hyphens. */
export const certificateIdSchema = z
  .string()
  .regex(/^([A-Za-z0-9]{4}[ -]?){4}$/, 'Must be a certificate’s number, such as 7K4M-9XQ2-B8RW-3HVT')
  .transform((typed) =>
    typed
      .replace(/[ -]/g, '')
      .replace(/.{4}(?=.)/g, '$&-')
      .toUpperCase(),
  );
