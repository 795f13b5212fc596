import * as z from 'zod';
import type { QueueName } from '../platform/deployment/names.ts';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';

export const PAYMENTS: QueueName = { name: 'payments' };

/** In the deployment's own bucket. */
export const INVOICES_FOLDER = 'invoices/';

export function invoiceFile(number: string): string {
  return `${INVOICES_FOLDER}${number}.pdf`;
}

const nudgeDataSchema = z.object({
  account: z.string(),
  /** What a registration cost when it ended, because it may be erased before the listener looks. */
  ended: z.object({ number: z.string(), cost: z.int(), version: z.int() }).optional(),
  /** The id of the event with which Stripe told us. */
  stripeEvent: z.string().optional(),
});
export type AccountNudge = z.infer<typeof nudgeDataSchema>;
const byInvoice = z.object({ invoice: z.string() });

/** Only says which account to look at. Repeated, late or out of order, it has the same effect. */
export const accountDueFact = z.object({ type: z.literal('account.due'), data: nudgeDataSchema });
export const invoiceIssuedFact = z.object({ type: z.literal('invoice.issued'), data: byInvoice });
export type PaymentFact = z.infer<typeof accountDueFact | typeof invoiceIssuedFact>;

export const paymentsMessageSchema = z.discriminatedUnion('type', [
  cloudEventSchema('account.due', nudgeDataSchema),
  cloudEventSchema('invoice.issued', byInvoice),
  cloudEventSchema('sweep.due', z.object({})),
]);
export type PaymentsMessage = z.infer<typeof paymentsMessageSchema>;

/** What the schedule sends. */
export const SWEEP_DUE: PaymentsMessage = {
  specversion: '1.0',
  id: 'sweep',
  source: '/course-manager/schedule',
  type: 'sweep.due',
  data: {},
};
