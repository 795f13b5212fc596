import type { Delivery } from '../platform/queues/listener.ts';
import { originOf } from '../platform/queues/origin.ts';
import type { Cashier } from './ledger.ts';
import type { PaymentsMessage } from './messages.ts';
import type { Printer } from './send-invoice.ts';
import { sendInvoice } from './send-invoice.ts';
import { settleAccount, sweep } from './settle-account.ts';

export function handlePayments(
  cashier: Cashier,
  printer: Printer,
  message: PaymentsMessage,
  delivery: Pick<Delivery, 'sentAt' | 'hasTime'>,
): Promise<void> {
  const origin = originOf(message, delivery, 'system');
  switch (message.type) {
    case 'account.due':
      return settleAccount(cashier, message.data, origin);
    case 'invoice.issued':
      return sendInvoice(cashier, printer, message.data.invoice, origin);
    case 'sweep.due':
      return sweep(cashier, origin, delivery.hasTime);
  }
}
