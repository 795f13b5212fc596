import { paymentsEnvironment } from '../../shared/payments/environment.ts';
import type { Cashier } from '../../shared/payments/ledger.ts';
import { handlePayments } from '../../shared/payments/listener.ts';
import { invoiceFile, type PaymentsMessage, paymentsMessageSchema } from '../../shared/payments/messages.ts';
import { openTill } from '../../shared/payments/open-till.ts';
import { drawInvoice } from '../../shared/payments/pdf/draw-invoice.ts';
import type { Printer } from '../../shared/payments/send-invoice.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { openBucket } from '../../shared/platform/aws/s3-bucket.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { json, listener } from '../../shared/platform/queues/listener.ts';
import { INSISTENT } from '../../shared/platform/queues/retry-policy.ts';
import { readLetterhead } from '../../shared/print/letterhead.ts';

const env = paymentsEnvironment.parse(process.env);
const bucket = openBucket(env.BUCKET_NAME);
const cashier: Cashier = {
  ...openTill(openStore(env.TABLE_NAME), env),
  organisation: env.ORGANISATION,
  isDrawn: async (number) => (await bucket.get(invoiceFile(number))) !== undefined,
};
const printer: Printer = {
  bucket,
  draw: async (invoice) => drawInvoice(invoice, await readLetterhead(cashier.store.table)),
};

export const handler = listener({
  queues: openQueues(env.QUEUE_URL_PREFIX),
  retry: INSISTENT,
  read: json<PaymentsMessage>(paymentsMessageSchema),
  handle: (message, delivery) => handlePayments(cashier, printer, message, delivery),
});
