/** An invoice or a credit note, as it was issued. It never changes. */

import * as z from 'zod';
import { shareOf, total } from '../../platform/values/money.ts';
import { documentSchema } from './account.ts';

export const invoiceNumberSchema = z.string().regex(/^[A-Za-z-]{1,10}\d{6,12}$/);

const partySchema = z.object({ name: z.string(), address: z.string().optional(), taxId: z.string().optional() });

const itemSchema = z.object({
  number: z.string(),
  student: z.string(),
  title: z.string(),
  startsAt: z.iso.datetime(),
  endsAt: z.iso.datetime(),
  timeZone: z.string(),
  /** It is what a cancelled seat still costs. */
  isFee: z.boolean().optional(),
  taxPercent: z.number().optional(),
  /** With tax. On a credit note too, it is above 0. */
  amount: z.int(),
});
export type InvoiceItem = z.infer<typeof itemSchema>;

export const invoiceSchema = documentSchema.extend({
  account: z.string(),
  currency: z.string(),
  seller: partySchema.extend({ bank: z.string().optional(), note: z.string().optional() }),
  buyer: partySchema.extend({ reference: z.string().optional() }),
  items: z.array(itemSchema),
  /** It had been paid in full when it was issued. */
  paid: z.boolean().optional(),
  /** For a credit note: the invoice that it lowers. */
  corrects: z.string().optional(),
  language: z.string().optional(),
  mailed: z.boolean().optional(),
});
export type Invoice = z.infer<typeof invoiceSchema>;

/** Net, tax and gross for each tax rate. Tax is worked out once on a rate's total, so the three always add up. */
export function taxLinesOf({
  items,
}: Pick<Invoice, 'items'>): { taxPercent: number | undefined; net: number; tax: number; gross: number }[] {
  return [...new Set(items.map(({ taxPercent }) => taxPercent))].map((taxPercent) => {
    const gross = total(items.filter((item) => item.taxPercent === taxPercent).map(({ amount }) => amount));
    const net = shareOf(gross, 100, 100 + (taxPercent ?? 0));
    return { taxPercent, net, tax: gross - net, gross };
  });
}
