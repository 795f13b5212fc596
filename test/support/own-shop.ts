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
