import type { Child, FC } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { amountAt, type Price } from '../../../shared/catalog/rules/price.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Time } from '../../../shared/platform/pages/time.tsx';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { weave } from '../booking/weave.tsx';
import { useSay } from '../frame/visitor.ts';

export const PriceWithTax: FC<Pick<Price, 'amount' | 'currency' | 'taxPercent'>> = ({
  amount,
  currency,
  taxPercent,
}) => {
  const say = useSay();
  const style = { style: 'percent', maximumFractionDigits: 3 } as const;
  const percent = taxPercent && amount > 0 ? (taxPercent / 100).toLocaleString(say.locale, style) : undefined;
  return (
    <p>
      <strong>{formatMoney(amount, currency, say.locale)}</strong>{' '}
      {percent && <span class="hint">{say('pay.with-tax', { percent })}</span>}
    </p>
  );
};

/** What a seat costs now, and what giving it up would. */
export function priceFacts(say: Say, { details }: Offering, now: Instant): [string, Child][] {
  const { price, timeZone, cancelBy = details.startsAt } = details;
  if (!price) return [];
  const { early, cancellationFee = 0 } = price;
  const amount = amountAt(price, now);
  const money = (sum: number): string => formatMoney(sum, price.currency, say.locale);
  const time = (at: Instant): Child => <Time at={at} zone={timeZone} />;
  const cancelling = weave((slot) => {
    if (now >= cancelBy || (cancellationFee > 0 && cancellationFee >= amount)) return say('pay.cancel-never');
    const deadline = slot(time(cancelBy));
    return cancellationFee > 0
      ? say('pay.cancel-fee', { deadline, fee: money(cancellationFee) })
      : say('pay.cancel-free', { deadline });
  });
  return [
    [
      say('pay.price'),
      <>
        <PriceWithTax {...price} amount={amount} />
        {early && amount < price.amount && (
          <p class="hint">
            {weave((slot) => say('pay.early', { until: slot(time(early.until)), amount: money(price.amount) }))}
          </p>
        )}
      </>,
    ],
    [say('pay.cancelling'), cancelling],
  ];
}
