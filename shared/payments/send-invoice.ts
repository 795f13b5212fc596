import type { Origin } from '../platform/events/events.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { invoiceKey, invoiceRows, writeInvoice } from './invoices.ts';
import type { Till } from './ledger.ts';
import { openLedger, tellPayer } from './ledger.ts';
import { invoiceFile } from './messages.ts';
import type { Invoice } from './rules/invoice.ts';

export interface Printer {
  bucket: Pick<Bucket, 'put'>;
  draw(invoice: Invoice): Promise<Uint8Array>;
}

/** Draws an invoice or a credit note, stores the PDF and has it mailed, once. */
export function sendInvoice(
  { store, keepYears }: Till,
  { bucket, draw }: Printer,
  number: string,
  origin: Origin,
): Promise<void> {
  return untilCommitted(async () => {
    const row = await store.table.get(invoiceRows, invoiceKey(number));
    if (!row) throw new Undeliverable(`There is no invoice ${number}.`);
    if (row.value.mailed) return;
    const { account, kind, amount, currency, dueOn, items } = row.value;
    const file = invoiceFile(number);
    await bucket.put(file, await draw(row.value), 'application/pdf');
    const ledger = await openLedger(store, account);
    const notice = { template: kind, money: { amount, currency, number, dueOn, file } };
    await store.table.commit([
      writeInvoice({ ...row.value, mailed: true }, row, keepYears),
      ...(ledger
        ? tellPayer(
            ledger,
            items.map((item) => item.number),
            notice,
            origin,
            store.now(),
          )
        : []),
    ]);
  });
}
