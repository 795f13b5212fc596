/** What the desk's pages show of a registration's money. */
import type { FC } from 'hono/jsx';
import type { Method, PaymentView } from '../../../shared/booking/rules/charge.ts';
import { isLive, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { OFFICE } from '../../../shared/platform/http/roles.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Badge, type Tone } from '../../../shared/platform/pages/status.tsx';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import type { Visit } from '../frame/visit.tsx';
import { accountAt } from './areas.ts';

export const METHODS: Record<Method, string> = {
  card: 'By card',
  invoice: 'By invoice',
  account: 'On account',
  free: 'Free of charge',
};

function stateOf({ status, amount, due, cost, paid, refunded, currency }: PaymentView): [string, Tone] | undefined {
  if (status === 'processing') return ['With the bank', 'info'];
  if (due > 0) return [`${formatMoney(due, currency)} due`, 'warning'];
  if (paid - refunded > cost) return ['To be paid back', 'warning'];
  if (status === 'refunded') return ['Refunded', 'neutral'];
  if (paid > 0) return ['Paid', 'good'];
  return amount === 0 && status === 'paid' ? ['Free', 'neutral'] : undefined;
}

export const PaymentState: FC<Pick<RegistrationView, 'payment'>> = ({ payment }) => {
  const state = payment && stateOf(payment);
  return state ? <Badge tone={state[1]}>{state[0]}</Badge> : null;
};

export const PaymentCard: FC<{ visit: Visit; registration: RegistrationView }> = ({ visit, registration }) => {
  const { payment, billing, partner, confirmationNumber: student } = registration;
  if (!payment || !visit.may(OFFICE)) return null;
  const money = (amount: number): string | false => amount > 0 && formatMoney(amount, payment.currency);
  const paidBy = partner && payment.method === 'account' ? `On the account of ${partner}` : METHODS[payment.method];
  return (
    <Card title="Payment">
      <Facts
        items={[
          ['State', stateOf(payment) ? <PaymentState payment={payment} /> : 'Nothing is due'],
          ['Price', formatMoney(payment.amount, payment.currency)],
          ['Discount code', payment.discountCode],
          ['Still charged', !isLive(registration) && money(payment.cost)],
          ['Way of paying', paidBy],
          ['Billed to', billing?.name],
          ['Paid', money(payment.paid)],
          ['Refunded', money(payment.refunded)],
        ]}
      />
      <Actions>
        {payment.due > 0 && (
          <LinkButton small href={accountAt(payment.account, '/transfer', { student })}>
            Record a payment
          </LinkButton>
        )}
        <LinkButton kind="quiet" small href={accountAt(payment.account)}>
          Payments, refunds and invoices
        </LinkButton>
      </Actions>
    </Card>
  );
};
