import type { Api } from '../platform/http/api.ts';
import { download } from '../platform/http/download.ts';
import { getAll } from '../platform/store/table.ts';
import { notFound } from '../platform/values/refusal.ts';
import { invoiceUrl } from './account-view.ts';
import { booksFile, invoicesFile, partnerFile } from './book-files.ts';
import type { Issued } from './book-routes.ts';
import { booksRoute, getIssuedRoute, listIssuedRoute, partnerMonthRoute } from './book-routes.ts';
import { readBooks, readPartnerMonth } from './books.ts';
import { invoiceKey, invoiceRows, invoicesOf } from './invoices.ts';
import type { Invoice } from './rules/invoice.ts';

const wantsFile = ({ accept = '' }: { accept?: string }): boolean => /\btext\/csv\b/i.test(accept);

export function serveBooks(api: Api, publicUrl: string): void {
  const { store } = api;
  const { table } = store;
  const thisMonth = (): string => store.now().slice(0, 7);

  function view({ number, kind, amount, currency, issuedAt, dueOn, account, buyer, corrects }: Invoice): Issued {
    const pdfUrl = invoiceUrl(publicUrl, account, number);
    return { number, kind, amount, currency, issuedAt, dueOn, account, buyer: buyer.name, corrects, pdfUrl };
  }

  api.serve(booksRoute, async ({ query: { separator = 'comma', ...months }, headers }) => {
    const books = await readBooks(store, months);
    if (!wantsFile(headers)) return { status: 200, body: books };
    return download({ name: `books-${books.from}-to-${books.to}.csv`, content: booksFile(books, separator) });
  });

  api.serve(partnerMonthRoute, async ({ query: { month = thisMonth(), partner, separator = 'comma' }, headers }) => {
    const statement = await readPartnerMonth(table, month, partner);
    if (!wantsFile(headers)) return { status: 200, body: statement };
    const name = `${partner?.replace(/[^\w-]/g, '') ?? 'partners'}-${month}.csv`;
    return download({ name, content: partnerFile(statement, separator) });
  });

  api.serve(listIssuedRoute, async ({ query: { month = thisMonth(), separator = 'comma', ...paging }, headers }) => {
    const { items, next } = await table.queryIndex('list', {
      pk: invoicesOf(month),
      ...(!wantsFile(headers) && paging),
    });
    const keys = items.map(({ key }) => key);
    const invoices = (await getAll(table, invoiceRows, keys)).map(({ value }) => value);
    if (!wantsFile(headers)) return { status: 200, body: { items: invoices.map(view), next } };
    return download({ name: `invoices-${month}.csv`, content: invoicesFile(invoices, separator) });
  });

  api.serve(getIssuedRoute, async ({ params: { number } }) => {
    const row = await table.get(invoiceRows, invoiceKey(number));
    if (!row) throw notFound(`invoice ${number}`);
    return { status: 200, body: view(row.value) };
  });
}
