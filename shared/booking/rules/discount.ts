import * as z from 'zod';
import type { Offering } from '../../catalog/rules/offering.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { codeSchema, foldCode, instantSchema } from '../../platform/values/fields.ts';
import { amountSchema, currencySchema } from '../../platform/values/money.ts';
import { invalidFields } from '../../platform/values/refusal.ts';
import type { Reduction } from './charge.ts';
import { reductionSchema } from './charge.ts';

export const discountTermsSchema = z
  .strictObject({
    percent: z.number().min(0.01).max(100).multipleOf(0.01).optional(),
    amount: amountSchema.min(1).optional().describe("Off each student's price, in its minor units."),
    currency: currencySchema.optional().describe('Only for prices in this currency.'),
    uses: z.int().min(0).optional().describe('For how many students it can be used. No limit if absent.'),
    course: codeSchema.optional(),
    until: instantSchema.optional(),
  })
  .refine(({ percent, amount }) => (percent === undefined) !== (amount === undefined), {
    path: ['percent'],
    message: 'Give either percent or amount',
  });

export const discountSchema = reductionSchema
  .omit({ counted: true })
  .extend({
    currency: z.string().optional(),
    uses: z.int().optional(),
    course: z.string().optional(),
    until: z.iso.datetime().optional(),
    used: z.int().describe('Counted while it has a limit. A registration that ends unpaid gives its use back.'),
  })
  .meta({ id: 'DiscountCode' });
export type Discount = z.infer<typeof discountSchema>;

export function hasUsesFor({ uses, used }: Discount, students: number): boolean {
  return uses === undefined || used + students <= uses;
}

/** Refuses a code that these students cannot use on this offering. */
export function reductionOf(
  discount: Discount | undefined,
  { details }: Offering,
  students: number,
  at: Instant,
): Reduction {
  const refuse = (code: string, message: string): never => {
    throw invalidFields([{ field: 'discountCode', message, code }]);
  };
  if (!discount) return refuse('unknown', 'There is no such code');
  const { code, percent, amount, until, course = details.course, currency = details.price?.currency } = discount;
  if (until !== undefined && at >= until) refuse('expired', 'This code has run out');
  if (foldCode(course) !== foldCode(details.course) || currency !== details.price?.currency)
    refuse('other-course', 'This code is not for this course');
  if (!hasUsesFor(discount, 1)) refuse('used-up', 'This code has been used up');
  if (!hasUsesFor(discount, students)) refuse('too-few-uses', 'This code is not good for so many students');
  return { code, percent, amount, counted: discount.uses !== undefined };
}
