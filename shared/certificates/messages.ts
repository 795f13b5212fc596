import * as z from 'zod';
import { confirmationNumberSchema } from '../booking/rules/registration.ts';
import type { QueueName } from '../platform/deployment/names.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';
import { plainMailSchema } from '../platform/mail/mailbox.ts';

/** Grouped by registration, so that an earlier edition's file can never overwrite a later one. */
export const CERTIFICATES: QueueName = { name: 'certificates', fifo: true };

export const certificateRequestSchema = cloudEventSchema(
  'certificate.requested',
  z.object({ confirmationNumber: confirmationNumberSchema }),
);
export type CertificateRequest = z.infer<typeof certificateRequestSchema>;

const orderSchema = z.object({
  confirmationNumber: z.string(),
  offering: z.string(),
  status: z.literal('completed'),
  name: z.string().describe('As it is printed.'),
  title: z.string(),
  pdfUrl: z.string().describe('GET this with your key.'),
  printedUrl: z.string().describe('POST to this with your key once it is printed.'),
  verificationUrl: z.string(),
  version: z.int().describe('A higher version is a corrected certificate, which replaces the earlier one.'),
});

/** What a print partner finds on its queue. */
export const printOrderSchema = cloudEventSchema('registration.completed', orderSchema);

const withdrawalSchema = orderSchema.pick({ confirmationNumber: true, offering: true }).extend({
  status: z.literal('withdrawn'),
  version: z
    .int()
    .describe('Every order with a lower version is void. One with a higher version is a new certificate.'),
});

/** Tells a print partner not to print or post a certificate. */
export const printWithdrawalSchema = cloudEventSchema('certificate.withdrawn', withdrawalSchema);

/** In the deployment's own bucket. */
export const CERTIFICATES_FOLDER = 'certificates/';

export const certificateFact = z.object({
  type: z.enum(['certificate.requested', 'certificate.printed']),
  data: z.object({ confirmationNumber: z.string() }),
});
export const issuedFact = z.object({ type: z.literal('certificate.issued'), data: orderSchema });
export const undrawableFact = z.object({
  type: z.literal('certificate.undrawable'),
  data: z.object({ confirmationNumber: z.string(), report: plainMailSchema }),
});
export const withdrawnFact = z.object({
  type: z.literal('certificate.withdrawn'),
  data: withdrawalSchema,
  wasOrdered: z.boolean(),
});
export type CertificateFact = z.infer<
  typeof certificateFact | typeof issuedFact | typeof undrawableFact | typeof withdrawnFact
>;
