/** What cancelling or moving would do to the money, by the rules that will decide it. */
import type { FC } from 'hono/jsx';
import { balanceOf, type Charge, costOf } from '../../../shared/booking/rules/charge.ts';
import { keptOnCancelling } from '../../../shared/booking/rules/seating.ts';
import { chargeAfter } from '../../../shared/booking/rules/transfer.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import type { Standing } from '../booking/standing.tsx';
import { useSay } from '../frame/visitor.ts';
import { chargeOf } from './bill.ts';

export const feeNow = ({ offering, registration, now }: Standing): number =>
  keptOnCancelling(offering, registration, {}, now);

/** Throws the refusal that the move would get, as for another currency. */
export const chargeOn = (to: Offering, { offering, registration, now }: Standing): Charge | undefined =>
  chargeAfter(offering, to, registration, { byStaff: false, askedAt: now });

function settlementOf(
  say: Say,
  charge: Charge,
  cost: number,
  due: 'pay.after.due' | 'pay.after.pay-first',
): string | undefined {
  if (charge.processing) return say('pay.after.processing');
  const balance = balanceOf(cost, charge);
  const amount = formatMoney(Math.abs(balance), charge.currency, say.locale);
  if (balance === 0) return undefined;
  return balance > 0 ? say(due, { amount }) : `${say('pay.after.back', { amount })} ${say('pay.refund-time')}`;
}

export const CostOfCancelling: FC<Standing> = (standing) => {
  const say = useSay();
  const charge = chargeOf(standing);
  if (!charge) return null;
  const fee = feeNow(standing);
  const amount = formatMoney(fee, charge.currency, say.locale);
  const settlement =
    settlementOf(say, charge, fee, 'pay.after.due') ?? (charge.paid > charge.refunded && say('pay.after.nothing-back'));
  return (
    <Notice
      tone={fee > 0 ? 'warning' : 'info'}
      title={fee > 0 ? say('pay.cancel.costs', { amount }) : say('pay.cancel.free')}
    >
      {settlement && <p>{settlement}</p>}
    </Notice>
  );
};

export const CostOfMoving: FC<{ standing: Standing; to: Offering; waits: boolean }> = ({ standing, to, waits }) => {
  const say = useSay();
  const charge = chargeOf({ registration: { ...standing.registration, charge: chargeOn(to, standing) } });
  if (!charge) return null;
  const difference = charge.amount - (standing.registration.charge?.amount ?? 0);
  const amount = formatMoney(Math.abs(difference), charge.currency, say.locale);
  const title =
    difference === 0 ? say('pay.move.same') : say(difference > 0 ? 'pay.move.dearer' : 'pay.move.cheaper', { amount });
  const fee = costOf({ status: 'waitlisted', charge });
  const settlement = settlementOf(
    say,
    charge,
    waits ? fee : charge.amount,
    charge.method === 'card' && !waits ? 'pay.after.pay-first' : 'pay.after.due',
  );
  return (
    <Notice tone={difference > 0 ? 'warning' : 'info'} title={title}>
      {waits && fee === 0 && <p>{say('pay.waiting-is-free')}</p>}
      {settlement && <p>{settlement}</p>}
      {fee > 0 && <p>{say('pay.fee-stays', { amount: formatMoney(fee, charge.currency, say.locale) })}</p>}
    </Notice>
  );
};
