/** What a change at the desk does to the money, for its dialog. */
import type { Child } from 'hono/jsx';
import { hasSeat, isLive, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { getAccountRoute } from '../../../shared/payments/routes.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import type { Labels } from '../frame/form-errors.ts';
import type { Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { AmountField, amountIn } from './amounts.tsx';

interface CancellationMoney {
  content?: Child;
  labels?: Labels;
  /** What staff chose to charge in place of the usual. */
  feeIn(typed: Typed): number | undefined;
}

const FEE = 'Charge this instead';

export async function cancellationMoney(visit: Visit, registration: RegistrationView): Promise<CancellationMoney> {
  const { confirmationNumber, payment } = registration;
  if (!payment || !isLive(registration) || payment.cost + payment.paid === 0) return { feeIn: () => undefined };
  const account = await visit.api.call(getAccountRoute, { params: { confirmationNumber } });
  const money = (amount: number): string => formatMoney(amount, payment.currency);
  const waived = account.lines.find(({ number }) => number === confirmationNumber)?.waived ?? 0;
  const kept = Math.max(0, (account.keptIfCancelled ?? 0) - waived);
  const back = payment.paid - payment.refunded - kept;
  const isByCard = account.payments.every(({ via }) => via === 'card');
  const setOff = isByCard ? 0 : Math.max(0, Math.min(back, account.due - payment.due));
  const sentences = [
    kept > 0 ? `${money(kept)} of the price is still charged.` : 'Nothing is charged.',
    setOff > 0 && `${money(setOff)} of what was paid goes to the others in the group, who still owe it.`,
    back > setOff && `${money(back - setOff)} ${isByCard ? 'goes back to their card' : 'is for you to pay back'}.`,
    back < 0 && `${money(-back)} stays due.`,
    back === 0 && kept > 0 && 'Nothing is refunded.',
    account.invoices.length > 0 && kept < payment.cost - waived && 'They get a credit note.',
  ];
  return {
    content: (
      <>
        <Notice>{sentences.filter(Boolean).join(' ')}</Notice>
        {(hasSeat(registration) || kept > 0) && (
          <AmountField name="fee" label={FEE} hint={`In ${payment.currency}. 0 lets them off entirely.`} optional />
        )}
      </>
    ),
    labels: { fee: FEE },
    feeIn(typed) {
      const fee = amountIn(typed, 'fee', payment.currency);
      if ((fee ?? 0) <= payment.amount) return fee;
      throw invalidFields([{ field: 'fee', message: `Must be at most the price, ${money(payment.amount)}` }]);
    },
  };
}

export function whatAMoveCosts({ payment }: RegistrationView): string[] {
  if (!payment || payment.method === 'free') return [];
  return [
    `Their price is ${formatMoney(payment.amount, payment.currency)}. If the new date has another, they owe the difference or get it back, and keep any discount. An invoice is replaced.`,
  ];
}

/** Ends the label of a date that staff can move someone to. */
export function priceChange({ price: from }: OfferingView, { price: to }: OfferingView): string {
  if (!to) return from ? ', free of charge' : '';
  if (from?.currency !== to.currency) return `, ${formatMoney(to.amount, to.currency)}`;
  const more = to.amount - from.amount;
  return more === 0 ? '' : `, ${formatMoney(Math.abs(more), to.currency)} ${more > 0 ? 'more' : 'less'}`;
}

/** Ends the news of a move. */
export function moneyAfterMove({ payment }: RegistrationView): string {
  if (!payment) return '';
  const { due, paid, refunded, cost, currency } = payment;
  if (due > 0) return ` ${formatMoney(due, currency)} is due.`;
  return paid - refunded > cost ? ` They get ${formatMoney(paid - refunded - cost, currency)} back.` : '';
}
