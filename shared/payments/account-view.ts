import * as z from 'zod';
import type { Registration } from '../booking/rules/registration.ts';
import { total } from '../platform/values/money.ts';
import type { Account } from './rules/account.ts';
import {
  balanceOn,
  documentSchema,
  dueDateOf,
  dueShares,
  figuresOf,
  paymentSchema,
  refundSchema,
  sumOf,
} from './rules/account.ts';
import { NEEDS, needsOf } from './rules/refunds.ts';

export const invoiceViewSchema = documentSchema
  .extend({ currency: z.string(), pdfUrl: z.string().describe("It needs the registration's token or a staff key.") })
  .meta({ id: 'Invoice' });
export type InvoiceView = z.infer<typeof invoiceViewSchema>;

export const accountViewSchema = z
  .object({
    id: z.string().describe('The confirmation number of the first student.'),
    currency: z.string(),
    payer: z.string().optional().describe('Absent after an erasure.'),
    partner: z.string().optional(),
    due: z.int(),
    owedBack: z.int(),
    dueOn: z.iso.datetime().optional().describe('The day by which its open invoice is to be paid.'),
    remindedAt: z.iso.datetime().optional(),
    needs: z.array(z.enum(NEEDS)).describe('What only a person can settle.'),
    lines: z.array(
      z.object({
        number: z.string(),
        offering: z.string(),
        cost: z.int(),
        paid: z.int(),
        refunded: z.int(),
        balance: z.int(),
      }),
    ),
    payments: z.array(paymentSchema),
    refunds: z.array(refundSchema),
    invoices: z.array(invoiceViewSchema),
  })
  .meta({ id: 'Account' });
export type AccountView = z.infer<typeof accountViewSchema>;

export function viewInvoices({ documents, currency }: Account, number: string, publicUrl: string): InvoiceView[] {
  return documents.map((document) => ({
    ...document,
    currency,
    pdfUrl: `${publicUrl}/v1/registrations/${number}/invoices/${document.number}`,
  }));
}

export function viewAccount(account: Account, payer: Registration | undefined, publicUrl: string): AccountView {
  const lines = account.lines.map((line) => ({
    ...line,
    ...figuresOf(account, line.number),
    balance: balanceOn(account, line),
  }));
  return accountViewSchema.parse({
    ...account,
    lines,
    payer: payer && (payer.charge?.billing ?? payer.contact ?? payer).name,
    due: sumOf(dueShares(account)),
    owedBack: total(lines.map(({ balance }) => Math.max(0, -balance))),
    dueOn: dueDateOf(account),
    needs: needsOf(account),
    invoices: viewInvoices(account, account.id, publicUrl),
  });
}
