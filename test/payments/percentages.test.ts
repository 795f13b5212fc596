import { expect, test } from 'vitest';
import { discountTermsSchema } from '../../shared/booking/rules/discount.ts';
import { priceSchema } from '../../shared/catalog/rules/price.ts';

const takesDiscount = (percent) => discountTermsSchema.safeParse({ percent }).success;
const takesTax = (taxPercent) =>
  priceSchema.safeParse({ amount: 100, currency: 'EUR', methods: ['invoice'], taxPercent }).success;

test('a percentage that is too small for the table to store is refused', () => {
  expect([0, 5e-324, 1e-200, 0.01].map(takesDiscount)).toEqual([false, false, false, true]);
  expect([0, 5e-324, 1e-200, 0.001].map(takesTax)).toEqual([true, false, false, true]);
});
