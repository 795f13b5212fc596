import type { Key, Kind, Row, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import { foldCode } from '../platform/values/fields.ts';
import type { Discount } from './rules/discount.ts';
import { discountSchema } from './rules/discount.ts';

export const ALL_DISCOUNTS = 'DISCOUNTS';

export function discountKey(code: string): Key {
  return { pk: `DISCOUNT#${foldCode(code)}`, sk: 'STATE' };
}

export const discounts: Kind<Discount> = {
  schema: discountSchema,
  place: ({ code }) => ({ key: discountKey(code), indexes: { list: { pk: ALL_DISCOUNTS, sk: foldCode(code) } } }),
};

/** Counts uses, or gives them back, on the condition that nobody else has meanwhile. A code without a limit needs no write. */
export function countUses(row: Row<Discount> | undefined, uses: number): Write[] {
  if (row?.value.uses === undefined || uses === 0) return [];
  return [put(discounts, { ...row.value, used: Math.max(0, row.value.used + uses) }, row)];
}
