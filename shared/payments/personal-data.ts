import type { ErasurePart, ExportPart } from '../booking/personal-data.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { isSame } from '../catalog/rules/editing.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Table } from '../platform/store/table.ts';
import { getAll } from '../platform/store/table.ts';
import { accountKey, accountRows, writeAccount } from './account-rows.ts';
import { invoiceKey, invoiceRows } from './invoices.ts';
import type { Account } from './rules/account.ts';
import type { Invoice } from './rules/invoice.ts';

async function accountOf(table: Table, { charge }: Registration): Promise<Row<Account> | undefined> {
  return charge && table.get(accountRows, accountKey(charge.account));
}

/** The invoices and credit notes that name a student, without the others on them. An erasure keeps these. */
export async function invoicesNaming(table: Table, registration: Registration): Promise<Invoice[]> {
  const { documents = [] } = (await accountOf(table, registration))?.value ?? {};
  const rows = await getAll(
    table,
    invoiceRows,
    documents.map(({ number }) => invoiceKey(number)),
  );
  const isOwn = ({ number }: { number: string }): boolean => number === registration.confirmationNumber;
  return rows
    .map(({ value }) => ({ ...value, items: value.items.filter(isOwn) }))
    .filter(({ items }) => items.length > 0);
}

export const paymentExportPart: ExportPart = {
  async registration({ store: { table } }, registration) {
    const account = (await accountOf(table, registration))?.value;
    if (!account) return {};
    const { confirmationNumber: number } = registration;
    return {
      payments: account.payments
        .filter(({ shares }) => number in shares)
        .map(({ shares, ...payment }) => ({ ...payment, amount: shares[number] })),
      refunds: account.refunds.filter((refund) => refund.number === number),
      invoices: await invoicesNaming(table, registration),
    };
  },
};

/** The account keeps its figures for the books, without what staff typed. */
export const paymentErasurePart: ErasurePart = {
  registration: ({ store }, { confirmationNumber: number, charge }) =>
    untilCommitted(async () => {
      const row = charge && (await store.table.get(accountRows, accountKey(charge.account)));
      if (!row) return;
      const { payments, refunds } = row.value;
      const bare = {
        ...row.value,
        payments: payments.map((payment) =>
          number in payment.shares ? { ...payment, reference: undefined } : payment,
        ),
        refunds: refunds.map((refund) => (refund.number === number ? { ...refund, reference: undefined } : refund)),
      };
      if (!isSame(bare, row.value)) await store.table.commit([writeAccount(bare, row)]);
    }),
};
