import type { FC } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { lastMomentOf } from '../../../shared/platform/time/in-words.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { useSay } from '../frame/visitor.ts';

/** What a seat costs today. Nothing for an offering without a price, whose provider may charge for it elsewhere. */
export const PriceTag: FC<{ offering: Offering; now: Instant; brief?: boolean }> = ({ offering, now, brief }) => {
  const say = useSay();
  const { price, timeZone } = offering.details;
  if (!price) return null;
  const money = (amount: number): string => formatMoney(amount, price.currency, say.locale);
  const amount = amountAt(price, now);
  const until = !brief && amount < price.amount && price.early?.until;
  return (
    <span class="price">
      <bdi>{money(amount)}</bdi>{' '}
      {until && (
        <span class="hint">
          {say('catalog.early', {
            date: formatTime(lastMomentOf({ startsAt: now, endsAt: until }), timeZone, 'date', say.locale),
            price: money(price.amount),
          })}
        </span>
      )}
    </span>
  );
};
