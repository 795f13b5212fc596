import * as z from 'zod';
import { resourcePrefix } from './names.ts';

/** What the deployment's settings have turned on. */
export const paymentsSchema = z.enum(['off', 'invoices', 'cards']);

export type Payments = z.infer<typeof paymentsSchema>;

/** How long invoices are kept, unless the settings say otherwise. */
export const INVOICE_YEARS = 10;

export function stripeSecretOf(stage: string): string {
  return `${resourcePrefix(stage)}stripe-keys`;
}

export const moneyEnvironment = z.object({
  PAYMENTS: paymentsSchema.default('off'),
  /** The name of the secret with Stripe's keys, if cards are on. */
  STRIPE_SECRET: z.string().default(''),
  INVOICE_YEARS: z.string().default(String(INVOICE_YEARS)).transform(Number),
});
export type MoneyEnvironment = z.output<typeof moneyEnvironment>;
