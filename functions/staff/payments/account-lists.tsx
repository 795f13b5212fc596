import type { Child } from 'hono/jsx';
import { getOrganisationRoute } from '../../../shared/organisation/routes.ts';
import type { AccountView } from '../../../shared/payments/account-view.ts';
import { listAccountsRoute, remindRoute } from '../../../shared/payments/routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { type Column, Table } from '../../../shared/platform/pages/table.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { Aside, Pager, PostButton, Unseen } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { INVOICES as INVOICE_DETAILS } from '../organisation/forms.tsx';
import { canBeReminded, DueDate, payerOf, WHAT_TO_DO } from './account-parts.tsx';
import { moneyColumn } from './amounts.tsx';
import { accountAt, NEEDS, OWING } from './areas.ts';
import { InvoiceSearch } from './invoices.tsx';

const REMINDERS = `${OWING.path}/reminders`;
const DAYS_BETWEEN_REMINDERS = 7;
const REMINDED_AT_ONCE = 50;

const WHO: Column<AccountView> = {
  label: 'Who pays',
  cell: (account) => (
    <>
      <a href={accountAt(account.id)}>{payerOf(account)}</a>
      <Aside>
        {account.id}, {[...new Set(account.lines.map(({ offering }) => offering))].join(', ')}
      </Aside>
    </>
  ),
};

/** The longest overdue of those who were not reminded lately. */
async function dueForAReminder({ api }: Visit): Promise<AccountView[]> {
  const lately = plusSeconds(new Date().toISOString(), -DAYS_BETWEEN_REMINDERS * DAY);
  const found: AccountView[] = [];
  let cursor: string | undefined;
  do {
    const { items, next } = await api.call(listAccountsRoute, { query: { which: 'overdue', cursor } });
    found.push(...items.filter((account) => canBeReminded(account) && (account.remindedAt ?? '') < lately));
    cursor = next ?? undefined;
  } while (cursor && found.length < REMINDED_AT_ONCE);
  return found.slice(0, REMINDED_AT_ONCE);
}

/** Whether it went. Someone may have paid meanwhile, or have no address. */
async function remind({ api }: Visit, confirmationNumber: string): Promise<boolean> {
  try {
    await api.call(remindRoute, { params: { confirmationNumber } });
    return true;
  } catch (error) {
    if (error instanceof Refusal && error.code === 'wrong-status') return false;
    throw error;
  }
}

async function missingDetails({ api }: Visit): Promise<Child> {
  const { invoice, contact } = await api.call(getOrganisationRoute);
  const missing = [!(invoice?.address ?? contact?.address) && 'address', !invoice?.bank && 'bank details'].filter(
    Boolean,
  );
  if (missing.length === 0) return undefined;
  return (
    <Notice tone="warning">
      Invoices go out without your {missing.join(' and ')}.{' '}
      <a href={at(INVOICE_DETAILS.path)}>Enter your invoice details</a>
    </Notice>
  );
}

export function serveOwing(pages: Pages): void {
  pages.get(OWING.path, async (visit) => {
    const which = visit.query.which === 'overdue' ? 'overdue' : undefined;
    const { items, next } = await visit.api.call(listAccountsRoute, { query: { which, cursor: visit.query.cursor } });
    const title = which ? 'Who is overdue' : 'Who owes';
    const actions: Column<AccountView>['cell'] = (account) => (
      <>
        <LinkButton kind="quiet" small href={accountAt(account.id, '/transfer')}>
          Record a payment<Unseen>from {payerOf(account)}</Unseen>
        </LinkButton>
        {account.overdue && canBeReminded(account) && (
          <PostButton visit={visit} action={accountAt(account.id, '/reminders')} hidden={{ from: 'list' }} small>
            Remind<Unseen>{payerOf(account)}</Unseen>
          </PostButton>
        )}
      </>
    );
    return visit.show(
      title,
      <>
        <PageHeading
          title={title}
          lead="The earliest due date comes first."
          actions={
            <>
              {items.some(({ overdue }) => overdue) && <LinkButton href={at(REMINDERS)}>Remind all overdue</LinkButton>}
              <LinkButton kind="quiet" href={at(OWING.path, { which: which ? undefined : 'overdue' })}>
                {which ? 'Show all who owe' : 'Show only overdue'}
              </LinkButton>
            </>
          }
        />
        {await missingDetails(visit)}
        <InvoiceSearch />
        <Table<AccountView>
          caption={title}
          empty={which ? 'Nobody is overdue' : 'Nobody owes anything'}
          rows={items}
          columns={[
            WHO,
            {
              label: 'Invoice',
              cell: ({ invoices }) => invoices.findLast(({ kind }) => kind === 'invoice')?.number ?? 'None',
            },
            { label: 'Due on', cell: (account) => <DueDate {...account} /> },
            moneyColumn('Due', ({ due }) => due),
            { label: 'Actions', kind: 'actions', cell: actions },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  serveForm(pages, REMINDERS, async (visit) => {
    const accounts = await dueForAReminder(visit);
    return {
      title: 'Remind all who are overdue?',
      trail: [areaLink(OWING)],
      lead: `Each gets a mail with what is due. Whoever was reminded in the last ${DAYS_BETWEEN_REMINDERS} days is left out, and up to ${REMINDED_AT_ONCE} go at a time.`,
      hidden: { shown: accounts.map(({ id }) => id).join(' ') },
      content: (
        <Table<AccountView>
          caption="Who is reminded"
          empty="Nobody is due for a reminder"
          rows={accounts}
          columns={[WHO, moneyColumn('Due', ({ due }) => due)]}
        />
      ),
      button: 'Send reminders',
      async submit({ shown = '' }) {
        let sent = 0;
        for (const { id } of accounts) if (shown.split(' ').includes(id) && (await remind(visit, id))) sent += 1;
        return visit.goTo(at(OWING.path), `${counted(sent, 'reminder is', 'reminders are')} on the way.`);
      },
    };
  });
}

export function serveNeeds(pages: Pages): void {
  pages.get(NEEDS.path, async (visit) => {
    const query = { which: 'needing-a-person', cursor: visit.query.cursor };
    const { items, next } = await visit.api.call(listAccountsRoute, { query });
    return visit.show(
      NEEDS.label,
      <>
        <PageHeading title={NEEDS.label} lead="Card payments are refunded by themselves. These cannot be." />
        <Table<AccountView>
          caption="Bookings whose money needs a person"
          empty="Nothing needs you"
          rows={items}
          columns={[
            WHO,
            {
              label: 'What to do',
              cell: ({ needs }) =>
                needs.map((need) => (
                  <>
                    {WHAT_TO_DO[need].title}
                    <Aside>{WHAT_TO_DO[need].advice}</Aside>
                  </>
                )),
            },
            moneyColumn('To pay back', ({ owedBack }) => owedBack),
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });
}
