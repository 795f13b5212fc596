import * as z from 'zod';
import type { Instant } from '../../platform/values/fields.ts';
import { instantSchema } from '../../platform/values/fields.ts';
import { amountSchema, cardStep, currencySchema, whyTooLittle } from '../../platform/values/money.ts';
import { invalidFields } from '../../platform/values/refusal.ts';

const fieldsSchema = z.strictObject({
  amount: amountSchema.describe('For one student, with tax, in minor units such as cents.'),
  currency: currencySchema,
  taxPercent: z
    .number()
    .min(0)
    .max(100)
    .multipleOf(0.001)
    // A tiny number passes for a multiple, and DynamoDB cannot store it.
    .refine((percent) => percent === 0 || percent >= 0.001, 'Must be 0, or at least 0.001')
    .optional()
    .describe('The tax that the amount includes.'),
  methods: z
    .array(z.enum(['card', 'invoice']))
    .min(1)
    .max(2),
  early: z
    .strictObject({ amount: amountSchema, until: instantSchema })
    .optional()
    .describe('The price for whoever registers before this time.'),
  cancellationFee: amountSchema.optional().describe('Kept when a confirmed seat is cancelled in time.'),
  holdMinutes: z
    .int()
    .min(1)
    .max(90 * 24 * 60)
    .optional()
    .describe('How long a seat is kept for paying by card. 30 if absent.'),
});

export const priceSchema = fieldsSchema.superRefine(
  ({ amount, currency, methods, early, cancellationFee }, context) => {
    const object = (path: string[], message: string): void => context.addIssue({ code: 'custom', path, message });
    const amounts: [string[], number | undefined][] = [
      [['amount'], amount],
      [['early', 'amount'], early?.amount],
      [['cancellationFee'], cancellationFee],
    ];
    for (const [path, each = 0] of amounts) {
      if (each > amount) object(path, 'Must not be more than the price');
      if (methods.includes('card') && each % cardStep(currency) !== 0)
        object(path, `Must end in 0, because cards take ${currency} in tens`);
      // The fee is kept from a payment, and not charged by itself.
      const tooLittle = methods.includes('card') && path.includes('amount') && whyTooLittle(each, currency);
      if (tooLittle) object(path, tooLittle);
    }
  },
);
export type Price = z.infer<typeof priceSchema>;

export const keptPriceSchema = z.object({
  amount: z.int(),
  currency: z.string(),
  taxPercent: z.number().optional(),
  methods: fieldsSchema.shape.methods,
  early: z.object({ amount: z.int(), until: z.iso.datetime() }).optional(),
  cancellationFee: z.int().optional(),
  holdMinutes: z.int().optional(),
});

export function amountAt({ amount, early }: Price, moment: Instant): number {
  return early && moment < early.until ? early.amount : amount;
}

export function refuseUnpayable(price: Price | null | undefined, payments: 'off' | 'invoices' | 'cards'): void {
  if (price && payments === 'off') {
    throw invalidFields([{ field: 'price', message: 'Payments are off. Add "payments" to the settings, and deploy' }]);
  }
  if (price?.methods.includes('card') && payments !== 'cards') {
    throw invalidFields([
      {
        field: 'price.methods',
        message: 'Card payments are off. Set "payments": {"cards": true} in the settings, and deploy',
      },
    ]);
  }
}
