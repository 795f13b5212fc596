import * as z from 'zod';

/** What the deployment's settings have turned on. */
export const paymentsSchema = z.enum(['off', 'invoices', 'cards']);

export type Payments = z.infer<typeof paymentsSchema>;

export const moneyEnvironment = z.object({
  PAYMENTS: paymentsSchema.default('off'),
  /** The name of the secret with Stripe's keys, if cards are on. */
  STRIPE_SECRET: z.string().default(''),
  INVOICE_YEARS: z.string().default('10').transform(Number),
});
export type MoneyEnvironment = z.output<typeof moneyEnvironment>;
