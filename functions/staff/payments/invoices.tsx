import type { FC } from 'hono/jsx';
import { getIssuedRoute, type Issued, listIssuedRoute } from '../../../shared/payments/book-routes.ts';
import { invoicePdfRoute } from '../../../shared/payments/routes.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { Aside, Pager } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import { Day, KINDS } from './account-parts.tsx';
import { moneyColumn } from './amounts.tsx';
import { accountAt, INVOICES, invoiceAt, MONEY } from './areas.ts';
import { AS_CSV, Downloads, MonthForm, unlessMistyped } from './months.tsx';

const FIND = `${MONEY.path}/find`;

/** A bank statement names the invoice, and not the student. */
export const InvoiceSearch: FC<{ sought?: string }> = ({ sought }) => (
  <Form
    id="find"
    action={at(FIND)}
    method="get"
    layout="row"
    values={{ invoice: sought }}
    errors={
      sought === undefined ? undefined : { invoice: 'No invoice has this number. Type all of it, as it is printed' }
    }
  >
    <TextField name="invoice" label="Invoice number" autocomplete="off" spellcheck={false} />
    <Button kind="quiet">Find its booking</Button>
  </Form>
);

export function serveInvoicePages(pages: Pages): void {
  pages.get(INVOICES.path, async (visit) => {
    const month = visit.query.month || new Date().toISOString().slice(0, 7);
    const query = { month, cursor: visit.query.cursor };
    const { answer, errors } = await unlessMistyped(visit.api.call(listIssuedRoute, { query }));
    return visit.show(
      INVOICES.label,
      <>
        <PageHeading
          title={INVOICES.label}
          lead="The download has net, tax and gross for each invoice and credit note."
          actions={answer && <Downloads path={INVOICES.path} query={{ month }} />}
        />
        <MonthForm visit={visit} months={{ month }} errors={errors} />
        {answer && (
          <Table<Issued>
            caption="Invoices and credit notes"
            empty="None was issued in this month"
            rows={answer.items}
            columns={[
              {
                label: 'PDF',
                cell: ({ kind, number, corrects }) => (
                  <>
                    <a href={invoiceAt(number)}>{`${KINDS[kind]} ${number}`}</a>
                    {corrects && <Aside>for {corrects}</Aside>}
                  </>
                ),
              },
              { label: 'Issued', cell: ({ issuedAt }) => <Day at={issuedAt} /> },
              { label: 'To', cell: ({ account, buyer }) => <a href={accountAt(account)}>{buyer}</a> },
              moneyColumn('Amount', ({ kind, amount }) => (kind === 'invoice' ? amount : -amount)),
            ]}
          />
        )}
        <Pager visit={visit} next={answer?.next ?? null} />
      </>,
      answer ? 200 : 422,
    );
  });

  pages.get(`${INVOICES.path}.csv`, async ({ api, query }) =>
    download(await api.fetch(listIssuedRoute, { query, headers: AS_CSV }), 'invoices.csv'),
  );

  pages.get(`${INVOICES.path}/:invoice`, async (visit) => {
    const { account, number } = await visit.api.call(getIssuedRoute, { params: { number: visit.param('invoice') } });
    const params = { confirmationNumber: account, number };
    return download(await visit.api.fetch(invoicePdfRoute, { params }), `${number}.pdf`);
  });

  pages.get(FIND, async (visit) => {
    const { invoice = '' } = visit.query;
    const found = await visit.api.find(getIssuedRoute, { params: { number: invoice.trim() } });
    if (found) return visit.goTo(accountAt(found.account));
    const title = 'Find an invoice';
    return visit.show(
      title,
      <>
        <PageHeading title={title} />
        <InvoiceSearch sought={invoice} />
      </>,
      404,
    );
  });
}
