import { bookedBy } from '../booking/group-rows.ts';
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

/** The account keeps its figures for the books. Whatever staff typed on it could name anyone in the booking. */
function dropReferences(table: Table, registration: Registration): Promise<void> {
  return untilCommitted(async () => {
    const row = await accountOf(table, registration);
    if (!row) return;
    const bare = {
      ...row.value,
      payments: row.value.payments.map((payment) => ({ ...payment, reference: undefined })),
      refunds: row.value.refunds.map((refund) => ({ ...refund, reference: undefined })),
    };
    if (!isSame(bare, row.value)) await table.commit([writeAccount(bare, row)]);
  });
}

export const paymentErasurePart: ErasurePart = {
  registration: ({ store }, registration) => dropReferences(store.table, registration),
  async person({ store: { table } }, email) {
    for (const { value } of await bookedBy(table, email)) await dropReferences(table, value);
  },
};
