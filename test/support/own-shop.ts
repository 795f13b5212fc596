/** The students' pages over `ownTill`'s table and its Stripe in memory. */

import { servePages } from '../../functions/public/pages.ts';
import { identifyByKey } from '../../shared/access/identify.ts';
import { servePayments } from '../../shared/payments/open-handlers.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { PROVIDER } from './own-mail.ts';
import { ownTill } from './own-till.ts';
import { ownVisitor } from './own-visitor.ts';

export async function ownShop(fields, price) {
  const till = await ownTill(fields, price);
  const api = new Api(till.store, identifyByKey(till.store.table, []));
  servePayments(api, till.cashier, till.bucket, PROVIDER.publicUrl);
  const env = { ORGANISATION: PROVIDER.organisation, PUBLIC_URL: PROVIDER.publicUrl, SENDER: PROVIDER.sender };
  servePages(api, env, { till: till.cashier, keepSeconds: 0 });
  return { ...till, api, open: ownVisitor({ api }) };
}

/** Chromium gets every answer from the shop's pages, or an empty page for another host. Nothing reaches the network. */
export function serveTo(page, { api }) {
  return page.route('**', async (route) => {
    const request = route.request();
    if (new URL(request.url()).hostname !== 'localhost') return route.fulfill({ contentType: 'text/html', body: '' });
    const init = { method: request.method(), headers: request.headers(), body: request.postData() };
    const response = await api.app.request(request.url(), init);
    return route.fulfill({ headers: Object.fromEntries(response.headers), body: await response.text() });
  });
}
