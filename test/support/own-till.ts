/** An offering with a price on a table of its own, with the payments listener and a Stripe in memory. */

import { attendToOffering } from '../../shared/booking/waitlist.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { serveOrganisation } from '../../shared/organisation/staff-handlers.ts';
import { serveBooks } from '../../shared/payments/book-handlers.ts';
import { handlePayments } from '../../shared/payments/listener.ts';
import { paymentsMessageSchema } from '../../shared/payments/messages.ts';
import { servePayments } from '../../shared/payments/open-handlers.ts';
import { settleAccount, sweep } from '../../shared/payments/settle-account.ts';
import { serveAccounts, serveDiscounts } from '../../shared/payments/staff-handlers.ts';
import { fakeCards } from './fake-cards.ts';
import { ownApi } from './own-api.ts';
import { PROVIDER } from './own-mail.ts';

export const PRICE = { amount: 10_000, currency: 'EUR', taxPercent: 19, methods: ['card', 'invoice'] };
export const BILLING = { name: 'Acme Ltd', address: '1 High Street\nLeeds', taxId: 'GB123', reference: 'PO-7' };

export async function ownTill(fields = {}, price = {}) {
  const stripe = fakeCards();
  const files = new Map();
  const bucket = {
    get: async (key) => files.get(key),
    put: async (key, content) => void files.set(key, content),
    delete: async (key) => void files.delete(key),
  };
  const cashier = { cards: async () => stripe.port, keepYears: 10, organisation: 'Northlight' };
  const printer = { bucket, draw: async ({ number }) => Buffer.from(`%PDF ${number}`) };
  const served = {};
  function serveMore(api) {
    served.api = api;
    cashier.store = api.store;
    servePayments(api, cashier, bucket, PROVIDER.publicUrl);
    serveAccounts(api, cashier, PROVIDER.publicUrl);
    serveBooks(api, PROVIDER.publicUrl);
    serveDiscounts(api);
    serveOrganisation(api);
  }
  const run = await ownApi({ price: { ...PRICE, ...price }, ...fields }, { bucket, serveMore });

  const handled = new Set();
  const delivery = () => ({ sentAt: run.clock.now, hasTime: () => true });
  /** Has the wait-list and payments listeners handle all that is queued, and what that causes. */
  async function work() {
    const events = (await run.allEvents()).filter(({ id }) => !handled.has(id));
    for (const { id } of events) handled.add(id);
    for (const { queue, message } of events.flatMap((event) => dispatchesFor(event, []))) {
      if (queue?.name === 'payments')
        await handlePayments(cashier, printer, paymentsMessageSchema.parse(JSON.parse(message.body)), delivery());
      if (queue?.name === 'waitlist') await attendToOffering(run.store, JSON.parse(message.body), delivery());
    }
    if (events.length > 0) await work();
  }
  const checkout = ({ path, token }) => run.call('POST', `${path}/checkout`, undefined, token);
  /** Stripe's webhook about this student's account. */
  async function webhook({ payment }) {
    await settleAccount(cashier, { account: payment.account }, run.origin('stripe'));
    await work();
  }

  return {
    ...run,
    stripe,
    cashier,
    bucket,
    files,
    work,
    checkout,
    webhook,
    sweep: () => sweep(cashier, run.origin('system'), () => true).then(work),
    async paid(who, code) {
      const student = await run.enrol(who, code);
      stripe.pay((await checkout(student)).url);
      await webhook(student);
      return student;
    },
    /** The lines of a CSV file. */
    async csv(path) {
      const headers = { authorization: 'Bearer staff', accept: 'text/csv' };
      return (await (await served.api.app.request(`/v1${path}`, { headers })).text()).trim().split('\r\n');
    },
    read: ({ path }) => run.staff('GET', path),
    documents: async ({ path }) =>
      (await run.staff('GET', `${path}/invoices`)).items.map(
        ({ number, kind, amount }) => `${number} ${kind} ${amount}`,
      ),
  };
}
