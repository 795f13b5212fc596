/** All the money of one booking. */
import type { Child, FC } from 'hono/jsx';
import { getRegistrationRoute } from '../../../shared/booking/routes.ts';
import type { AccountView, InvoiceView } from '../../../shared/payments/account-view.ts';
import { getAccountRoute, remindRoute } from '../../../shared/payments/routes.ts';
import type { Payment, Refund } from '../../../shared/payments/rules/account.ts';
import { sumOf } from '../../../shared/payments/rules/account.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Stats } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Badge, Notice, type Tone } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { formatMoney, total } from '../../../shared/platform/values/money.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { Aside, PostButton, Unseen } from '../frame/parts.tsx';
import { at, offeringAt, registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { actorName } from '../frame/wording.ts';
import { canBeReminded, Day, DueDate, KINDS, payerOf, WHAT_TO_DO } from './account-parts.tsx';
import { Amount, moneyColumn } from './amounts.tsx';
import { ACCOUNTS, accountAt, invoiceAt, MONEY, OWING } from './areas.ts';
import { METHODS } from './payment-card.tsx';

const REFUND_STATES: Record<Refund['state'], [string, Tone]> = {
  requested: ['Being sent', 'info'],
  pending: ['With the bank', 'info'],
  succeeded: ['Refunded', 'neutral'],
  failed: ['Failed', 'bad'],
};

const REFUNDED_BY = new Map([
  ['system', 'automatic'],
  ['stripe', 'made in Stripe’s dashboard'],
  ['dispute', 'taken back by the bank after a dispute'],
]);

interface Happening {
  at: string;
  what: Child;
  amount: number;
  currency: string;
  action?: Child;
}

function paymentRow(
  { id: account, currency }: AccountView,
  { id, via, shares, reference, at, disputed }: Payment,
): Happening {
  const what = (
    <>
      {via === 'card' ? 'Card payment' : 'Transfer or cash'} {disputed && <Badge tone="bad">Disputed</Badge>}
      <Aside>{via === 'card' ? `In Stripe: ${id}` : reference}</Aside>
    </>
  );
  const action = via === 'transfer' && (
    <LinkButton kind="quiet" small href={accountAt(account, '/take-back', { id })}>
      Take back<Unseen>{formatMoney(sumOf(shares), currency)}</Unseen>
    </LinkButton>
  );
  return { at, what, amount: sumOf(shares), currency, action };
}

function refundRow(
  { currency }: AccountView,
  { payment, state, by, reference, failure, amount, at }: Refund,
): Happening {
  const [label, tone] = REFUND_STATES[state];
  const notes = [REFUNDED_BY.get(by) ?? `by ${actorName(by)}`, reference, failure?.replaceAll('_', ' ')];
  const what = (
    <>
      {payment ? 'Refund to the card' : 'Paid back by you'}{' '}
      {state !== 'succeeded' && <Badge tone={tone}>{label}</Badge>}
      <Aside>{notes.filter(Boolean).join(', ')}</Aside>
    </>
  );
  return { at, what, amount: -amount, currency };
}

type Student = AccountView['lines'][number] & { name?: string; currency: string };

const Students: FC<{ account: AccountView; names: (string | undefined)[] }> = ({ account, names }) => (
  <Table<Student>
    caption="The students of this booking"
    rows={account.lines.map((line, index) => ({ ...line, name: names[index], currency: account.currency }))}
    columns={[
      {
        label: 'Student',
        cell: ({ number, name, offering }) => (
          <>
            {name ? <a href={registrationAt(number)}>{name}</a> : `${number} (erased)`}
            <Aside>
              <a href={offeringAt(offering)}>{offering}</a>
            </Aside>
          </>
        ),
      },
      moneyColumn('Charged', ({ cost, waived }) => Math.max(0, cost - waived)),
      moneyColumn('Paid', ({ paid }) => paid),
      moneyColumn('Refunded', ({ refunded }) => refunded),
      moneyColumn('Due', ({ balance }) => Math.max(0, balance)),
      {
        label: 'Actions',
        kind: 'actions',
        cell: ({ number: student, name = student, paid, refunded }) => (
          <>
            {paid > refunded && (
              <LinkButton kind="quiet" small href={accountAt(account.id, '/refund', { student })}>
                Refund<Unseen>{name}</Unseen>
              </LinkButton>
            )}
            <LinkButton kind="quiet" small href={accountAt(account.id, '/correct', { student })}>
              Correct price or billing<Unseen>of {name}</Unseen>
            </LinkButton>
          </>
        ),
      },
    ]}
  />
);

const Figures: FC<AccountView> = (account) => {
  const { lines, due, owedBack, currency } = account;
  const money = (amount: number): Child => <Amount amount={amount} currency={currency} />;
  return (
    <Stats
      items={[
        { label: 'Paid', value: money(total(lines.map(({ paid }) => paid))) },
        { label: 'Refunded', value: money(total(lines.map(({ refunded }) => refunded))) },
        { label: 'Due', value: money(due), note: due > 0 && <DueDate {...account} /> },
        ...(owedBack > 0 ? [{ label: 'To pay back', value: money(owedBack) }] : []),
      ]}
    />
  );
};

export function openAccount(visit: Visit): Promise<AccountView> {
  return visit.api.call(getAccountRoute, { params: { confirmationNumber: visit.param('number') } });
}

export function serveAccountPage(pages: Pages): void {
  pages.get(`${ACCOUNTS}/:number`, async (visit) => {
    const account = await openAccount(visit);
    const { id, lines, method, needs, payments, refunds, invoices } = account;
    const students = await Promise.all(
      lines.map(({ number }) => visit.api.find(getRegistrationRoute, { params: { confirmationNumber: number } })),
    );
    const happenings = [
      ...payments.map((payment) => paymentRow(account, payment)),
      ...refunds.map((refund) => refundRow(account, refund)),
    ].sort((one, other) => one.at.localeCompare(other.at));
    return visit.show(
      `Money of booking ${id}`,
      <>
        <PageHeading
          title={payerOf(account)}
          trail={[areaLink(MONEY)]}
          eyebrow={id}
          lead={method && METHODS[method]}
          actions={
            <>
              <LinkButton kind={account.due > 0 ? 'primary' : 'quiet'} href={accountAt(id, '/transfer')}>
                Record a payment
              </LinkButton>
              {canBeReminded(account) && (
                <PostButton visit={visit} action={accountAt(id, '/reminders')}>
                  Send a reminder
                </PostButton>
              )}
            </>
          }
        />
        {needs.map((need) => (
          <Notice tone="warning" title={WHAT_TO_DO[need].title}>
            <p>{WHAT_TO_DO[need].advice}</p>
          </Notice>
        ))}
        <Figures {...account} />
        <Section title="Students">
          <Students account={account} names={students.map((student) => student?.name)} />
        </Section>
        <Section title="Payments and refunds">
          <Table<Happening>
            caption="Payments and refunds"
            empty="Nothing has been paid"
            rows={happenings}
            columns={[
              { label: 'Day', cell: (row) => <Day at={row.at} /> },
              { label: 'What', cell: ({ what }) => what },
              moneyColumn('Amount', ({ amount }) => amount),
              { label: 'Actions', kind: 'actions', cell: ({ action }) => action },
            ]}
          />
        </Section>
        <Section title="Invoices">
          <Table<InvoiceView>
            caption="Invoices and credit notes"
            empty="None has been issued"
            rows={invoices}
            columns={[
              { label: 'Issued', cell: ({ issuedAt }) => <Day at={issuedAt} /> },
              {
                label: 'PDF',
                cell: ({ kind, number }) => <a href={invoiceAt(number)}>{`${KINDS[kind]} ${number}`}</a>,
              },
              moneyColumn('Amount', ({ kind, amount }) => (kind === 'invoice' ? amount : -amount)),
            ]}
          />
        </Section>
      </>,
    );
  });

  pages.post(`${ACCOUNTS}/:number/reminders`, async (visit) => {
    const confirmationNumber = visit.param('number');
    await visit.api.call(remindRoute, { params: { confirmationNumber } });
    const back = visit.typed.from === 'list' ? at(OWING.path) : accountAt(confirmationNumber);
    return visit.goTo(back, 'The reminder is on its way.');
  });
}
