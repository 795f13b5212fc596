/** The price with a discount code, which a form shows before it books by invoice. */
import type { FC } from 'hono/jsx';
import { discountKey, discounts } from '../../../shared/booking/discount-rows.ts';
import { objectionsOf, type Typed } from '../../../shared/booking/posted-application.ts';
import { reduced } from '../../../shared/booking/rules/charge.ts';
import { reductionOf } from '../../../shared/booking/rules/discount.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import type { Store } from '../../../shared/platform/store/table.ts';
import { codeSchema } from '../../../shared/platform/values/fields.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import type { Refusal } from '../../../shared/platform/values/refusal.ts';
import { weave } from '../booking/weave.tsx';
import { useSay } from '../frame/visitor.ts';

export interface Quote {
  code: string;
  /** For one student. */
  amount: number;
  currency: string;
}

async function quoteFor({ table, now }: Store, offering: Offering, typed: Typed): Promise<Quote | undefined> {
  const { price } = offering.details;
  const code = codeSchema.safeParse(typed.discountCode?.trim()).data;
  const discount = price && code && (await table.get(discounts, discountKey(code)))?.value;
  if (!discount || objectionsOf(() => reductionOf(discount, offering, 1, now())).length > 0) return undefined;
  const { currency } = price;
  return { code: discount.code, amount: reduced(amountAt(price, now()), discount, currency), currency };
}

/** What a form that comes back has to say. A price that was yet to be shown is no mistake, so the quote replaces it. */
export async function withQuote(
  store: Store,
  offering: Offering,
  typed: Typed,
  refusal: Refusal | undefined,
): Promise<{ quote?: Quote; refusal?: Refusal }> {
  const quote = await quoteFor(store, offering, typed);
  return quote && refusal?.code === 'price-changed' ? { quote } : { quote, refusal };
}

export const QuoteNotice: FC<Quote> = ({ code, amount, currency }) => {
  const say = useSay();
  const price = formatMoney(amount, currency, say.locale);
  return (
    <Notice title={weave((slot) => say('pay.form.quote', { code: slot(code), amount: price }))}>
      <p>{say('pay.form.quote-advice')}</p>
    </Notice>
  );
};
