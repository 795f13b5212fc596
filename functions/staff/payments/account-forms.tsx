import { getRegistrationRoute } from '../../../shared/booking/routes.ts';
import { isLive, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import type { AccountView } from '../../../shared/payments/account-view.ts';
import {
  correctChargeRoute,
  recordTransferRoute,
  refundRoute,
  removeTransferRoute,
} from '../../../shared/payments/routes.ts';
import { sumOf } from '../../../shared/payments/rules/account.ts';
import { Fieldset, SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import type { Link } from '../../../shared/platform/pages/page.tsx';
import { newSecret } from '../../../shared/platform/values/ids.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { invalidFields, notFound } from '../../../shared/platform/values/refusal.ts';
import { once } from '../desk/form-parts.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { type FormPage, serveForm } from '../frame/form-page.tsx';
import { filled, type Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { openAccount } from './account.tsx';
import { payerOf } from './account-parts.tsx';
import { AmountField, amountIn, amountText } from './amounts.tsx';
import { ACCOUNTS, accountAt, MONEY } from './areas.ts';
import { BillingFields, billingIn, billingValues, METHOD_CHOICES, ORDER_LABELS } from './order-fields.tsx';
import { METHODS } from './payment-card.tsx';

interface OpenLine {
  account: AccountView;
  line: AccountView['lines'][number];
  /** Absent after an erasure. */
  registration?: RegistrationView;
  params: { confirmationNumber: string };
  trail: Link[];
  money(amount: number): string;
}

async function openLine(visit: Visit): Promise<OpenLine> {
  const account = await openAccount(visit);
  const line = account.lines.find(({ number }) => number === (visit.query.student ?? account.id));
  if (!line) throw notFound('such student in this booking');
  return {
    account,
    line,
    registration: await visit.api.find(getRegistrationRoute, { params: { confirmationNumber: line.number } }),
    params: { confirmationNumber: account.id },
    trail: [areaLink(MONEY), { label: payerOf(account), href: accountAt(account.id) }],
    money: (amount) => formatMoney(amount, account.currency),
  };
}

function enteredIn(typed: Typed, { account, line }: OpenLine): { amount: number; reference?: string; student: string } {
  const amount = amountIn(typed, 'amount', account.currency);
  if (!amount) throw invalidFields([{ field: 'amount', message: 'Must be more than 0' }]);
  return { amount, reference: filled(typed.reference), student: line.number };
}

const LABELS = { amount: 'Amount', reference: 'Reference', via: 'How it goes back' };

function transferForm(visit: Visit, open: OpenLine): FormPage {
  const { account, params, trail, money } = open;
  const { id, due, currency } = account;
  return {
    title: 'Record a payment',
    trail,
    lead: `A transfer or cash that you have received. ${due > 0 ? `${money(due)} is` : 'Nothing is'} due on this booking.`,
    labels: LABELS,
    values: { amount: amountText(due || undefined, currency) },
    hidden: { showing: newSecret('') },
    content: (
      <>
        <AmountField name="amount" label="Amount" hint={`In ${currency}. It can be a part of what is due.`} />
        <TextField name="reference" label="Reference" hint="Such as the bank statement’s line." optional />
      </>
    ),
    button: 'Record payment',
    async submit(typed) {
      const body = enteredIn(typed, open);
      const after = await visit.api.call(recordTransferRoute, { params, headers: once(typed), body });
      const rest = after.due > 0 ? `${money(after.due)} is still due.` : 'Nothing more is due.';
      const over = after.owedBack > 0 ? ` That is ${money(after.owedBack)} too much.` : '';
      return visit.goTo(accountAt(id), `${money(body.amount)} is recorded. ${rest}${over}`);
    },
  };
}

function refundForm(visit: Visit, open: OpenLine): FormPage {
  const { account, line, registration, params, trail, money } = open;
  const owed = Math.max(0, -line.balance);
  const hasCard = account.payments.some(({ via, shares }) => via === 'card' && line.number in shares);
  return {
    title: `Refund ${registration?.name ?? line.number}`,
    trail,
    lead: `Up to ${money(line.paid - line.refunded)} can be refunded${owed > 0 ? `, and ${money(owed)} is owed back` : ''}.`,
    labels: LABELS,
    values: { amount: amountText(owed || undefined, account.currency) },
    hidden: { showing: newSecret('') },
    content: (
      <>
        <p>
          Whatever was not owed back lowers the price, and is not due again. A refund cancels no seat, and cannot be
          undone.
        </p>
        <AmountField name="amount" label="Amount" hint={`In ${account.currency}.`} />
        {hasCard ? (
          <SelectField
            name="via"
            label={LABELS.via}
            options={[
              { value: 'card', label: 'Send it back to the card' },
              { value: 'transfer', label: 'I have paid it back myself' },
            ]}
          />
        ) : (
          <p>This was not paid by card, so no money moves from here. Pay it back first, then record it.</p>
        )}
        <TextField name="reference" label="Reference" hint="Such as the reason." optional />
      </>
    ),
    button: hasCard ? 'Refund' : 'Record refund',
    destroys: true,
    async submit(typed) {
      const body = { ...enteredIn(typed, open), via: typed.via };
      await visit.api.call(refundRoute, { params, headers: once(typed), body });
      const news = typed.via === 'card' ? 'is on its way back to the card' : 'is recorded as paid back';
      return visit.goTo(accountAt(account.id), `${money(body.amount)} ${news}.`);
    },
  };
}

function correctionForm(visit: Visit, { account, line, registration, params, trail, money }: OpenLine): FormPage {
  const { currency, lines } = account;
  const payment = registration && isLive(registration) ? registration.payment : undefined;
  const label = payment ? 'Price' : 'Still charged';
  const method = registration?.payment?.method;
  const { card: _, ...choices } = METHOD_CHOICES;
  const options = Object.entries({ ...(method === 'card' && { card: METHODS.card }), ...choices });
  const less = line.waived > 0 ? ` Refunds have taken another ${money(line.waived)} off it.` : '';
  return {
    title: 'Correct price or billing',
    trail,
    lead: `For ${registration?.name ?? line.number}. An invoice never changes, so they are mailed a credit note and, where needed, a new invoice.`,
    labels: { amount: label, ...ORDER_LABELS },
    values: {
      amount: amountText(payment?.amount ?? line.cost, currency),
      method,
      ...billingValues(registration?.billing),
    },
    content: (
      <>
        <AmountField
          name="amount"
          label={label}
          hint={`In ${currency}, with tax. What was paid beyond it goes back.${less}`}
        />
        {registration && (
          <Fieldset legend={lines.length > 1 ? 'For the whole group' : 'Billing'}>
            <SelectField
              name="method"
              label={ORDER_LABELS.method}
              options={options.map(([value, text]) => ({ value, label: text }))}
            />
            <BillingFields />
          </Fieldset>
        )}
      </>
    ),
    button: 'Save',
    async submit(typed) {
      const body = {
        student: line.number,
        amount: amountIn(typed, 'amount', currency),
        method: typed.method === method ? undefined : typed.method,
        billing: billingIn(typed),
      };
      await visit.api.call(correctChargeRoute, { params, body });
      return visit.goTo(
        accountAt(account.id),
        'It is corrected. Any credit note, invoice or refund follows in a moment.',
      );
    },
  };
}

function takeBackForm(visit: Visit, { account, params, trail, money }: OpenLine): FormPage {
  const payment = account.payments.find(({ id, via }) => id === visit.query.id && via === 'transfer');
  if (!payment) throw notFound('such payment');
  return {
    title: 'Take this payment back?',
    trail,
    content: (
      <p>
        This is for a payment that was recorded by mistake. <strong>{money(sumOf(payment.shares))}</strong> then counts
        as never paid. No money moves, and nobody is mailed.
      </p>
    ),
    button: 'Take it back',
    destroys: true,
    async submit() {
      await visit.api.call(removeTransferRoute, { params: { ...params, id: payment.id } });
      return visit.goTo(accountAt(account.id), 'The payment is taken back.');
    },
  };
}

export function serveAccountForms(pages: Pages): void {
  const forms = { transfer: transferForm, refund: refundForm, correct: correctionForm, 'take-back': takeBackForm };
  for (const [path, form] of Object.entries(forms))
    serveForm(pages, `${ACCOUNTS}/:number/${path}`, async (visit) => form(visit, await openLine(visit)));
}
