import { isBooker, openRegistration } from '../booking/open-registration.ts';
import { registrationKey, registrations } from '../booking/registration-rows.ts';
import { type Api, FileBody } from '../platform/http/api.ts';
import type { Caller } from '../platform/http/caller.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { accountKey, accountRows } from './account-rows.ts';
import { viewInvoices } from './account-view.ts';
import { startCheckout, takeCardEvent } from './checkout.ts';
import type { Till } from './ledger.ts';
import { invoiceFile } from './messages.ts';
import { checkoutRoute, invoicePdfRoute, listInvoicesRoute, stripeEventRoute } from './routes.ts';
import type { Account } from './rules/account.ts';

export function servePayments(api: Api, till: Till, bucket: Pick<Bucket, 'get'>, publicUrl: string): void {
  const { store } = api;

  /** Undefined for a registration that has no price, or a caller who may not see its invoices. */
  async function accountFor(confirmationNumber: string, caller: Caller): Promise<Account | undefined> {
    const own =
      caller.role === 'staff'
        ? (await store.table.get(registrations, registrationKey(confirmationNumber)))?.value
        : (await openRegistration(store.table, confirmationNumber, caller)).value;
    const account = (await store.table.get(accountRows, accountKey(own?.charge?.account ?? confirmationNumber)))?.value;
    if (!own && !account) throw notFound(`registration ${confirmationNumber}`);
    const isAlone = !own?.group && account?.lines.length === 1;
    return caller.role === 'staff' || isAlone || (own && isBooker(caller, own)) ? account : undefined;
  }

  api.serve(checkoutRoute, async ({ params, caller, origin }) => {
    const { value } = await openRegistration(store.table, params.confirmationNumber, caller);
    const payer = { token: caller.role === 'student' ? caller.token : value.token, forGroup: isBooker(caller, value) };
    const { url, created } = await startCheckout(till, value, payer, publicUrl, origin);
    return { status: created ? 201 : 200, body: { url } };
  });

  api.serve(stripeEventRoute, async ({ file, headers, origin }) => {
    await takeCardEvent(till, file, headers['stripe-signature'] ?? '', { ...origin, actor: 'stripe' });
    return { status: 204 };
  });

  api.serve(listInvoicesRoute, async ({ params: { confirmationNumber }, caller }) => {
    const account = await accountFor(confirmationNumber, caller);
    return {
      status: 200,
      body: { items: account ? viewInvoices(account, confirmationNumber, publicUrl) : [], next: null },
    };
  });

  api.serve(invoicePdfRoute, async ({ params: { confirmationNumber, number }, caller }) => {
    const account = await accountFor(confirmationNumber, caller);
    if (!account?.documents.some((document) => document.number === number)) throw notFound(`invoice ${number}`);
    const pdf = await bucket.get(invoiceFile(number));
    if (!pdf) throw new Refusal('wrong-status', 'This PDF is being drawn. Try again in a few seconds.');
    return {
      status: 200,
      headers: { 'content-disposition': `attachment; filename="${number}.pdf"` },
      body: new FileBody('application/pdf', pdf),
    };
  });
}
