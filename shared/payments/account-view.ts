import * as z from 'zod';
import { methodSchema } from '../booking/rules/charge.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { DAY, type Instant, plusSeconds } from '../platform/values/fields.ts';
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
    method: methodSchema.optional().describe('Absent after an erasure.'),
    due: z.int(),
    owedBack: z.int(),
    dueOn: z.iso.datetime().optional().describe('The day by which its open invoice is to be paid.'),
    overdue: z.boolean(),
    remindedAt: z.iso.datetime().optional(),
    needs: z.array(z.enum(NEEDS)).describe('What only a person can settle.'),
    lines: z.array(
      z.object({
        number: z.string(),
        offering: z.string(),
        cost: z.int(),
        waived: z.int().describe('Taken off the cost by refunds that were not owed.'),
        paid: z.int(),
        refunded: z.int(),
        balance: z.int().describe('Above 0 it is due, and below 0 it is to be paid back.'),
      }),
    ),
    payments: z.array(paymentSchema),
    refunds: z.array(refundSchema),
    invoices: z.array(invoiceViewSchema),
  })
  .meta({ id: 'Account' });
export type AccountView = z.infer<typeof accountViewSchema>;

export function invoiceUrl(publicUrl: string, confirmationNumber: string, invoice: string): string {
  return `${publicUrl}/v1/registrations/${confirmationNumber}/invoices/${invoice}`;
}

export function viewInvoices({ documents, currency }: Account, number: string, publicUrl: string): InvoiceView[] {
  return documents.map((document) => ({
    ...document,
    currency,
    pdfUrl: invoiceUrl(publicUrl, number, document.number),
  }));
}

/** An invoice is overdue once its day is over. */
export function lastOverdue(now: Instant): Instant {
  return plusSeconds(now, -DAY);
}

export function viewAccount(
  account: Account,
  payer: Registration | undefined,
  publicUrl: string,
  now: Instant,
): AccountView {
  const dueOn = dueDateOf(account);
  const lines = account.lines.map((line) => ({
    ...line,
    ...figuresOf(account, line.number),
    balance: balanceOn(account, line),
  }));
  return accountViewSchema.parse({
    ...account,
    lines,
    payer: payer && (payer.charge?.billing ?? payer.contact ?? payer).name,
    method: payer?.charge?.method,
    due: sumOf(dueShares(account)),
    owedBack: total(lines.map(({ balance }) => Math.max(0, -balance))),
    dueOn,
    overdue: dueOn !== undefined && dueOn <= lastOverdue(now),
    needs: needsOf(account),
    invoices: viewInvoices(account, account.id, publicUrl),
  });
}
