/** The price in an offering's form, and in its details. */
import type { Child, FC } from 'hono/jsx';
import type { Price } from '../../../shared/catalog/rules/price.ts';
import { SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import type { Choice } from '../frame/conflict.tsx';
import { filled, type Typed } from '../frame/posted-form.ts';
import { AmountField, amountText, readAmount, readPercent } from '../payments/amounts.tsx';
import { clockValues, type FormReader } from './clock-fields.ts';
import { durationName } from './durations.ts';
import { WallClock } from './schedule-fields.tsx';

export const PRICE_LABELS = {
  'price.amount': 'Price',
  'price.currency': 'Currency',
  'price.taxPercent': 'Tax in the price, in percent',
  'price.methods': 'Students pay',
  'price.early.amount': 'Early price',
  'price.early.until': 'Early price until',
  'price.cancellationFee': 'Cancellation fee',
  'price.holdMinutes': 'Minutes to pay by card',
};

const WAYS = new Map([
  ['card invoice', 'By card or by invoice'],
  ['card', 'By card'],
  ['invoice', 'By invoice'],
]);

export function waysToPay(takesCards: boolean): Choice[] {
  return [...WAYS].filter(([way]) => takesCards || way === 'invoice').map(([value, label]) => ({ value, label }));
}

const wayOf = ({ methods }: Pick<Price, 'methods'>): string => [...new Set(methods)].sort().join(' ');

function field(name: keyof typeof PRICE_LABELS): { name: string; label: string } {
  return { name, label: PRICE_LABELS[name] };
}

export const PriceFields: FC<{ takesCards: boolean; isSaved: boolean }> = ({ takesCards, isSaved }) => (
  <>
    {isSaved && <p class="hint">Whoever has registered keeps the price that they were shown.</p>}
    <div class="columns">
      <AmountField {...field('price.amount')} hint="For one student, with tax. Free, if empty." optional />
      <TextField {...field('price.currency')} hint="Such as EUR, GBP or USD." required={false} />
    </div>
    <div class="columns">
      <TextField {...field('price.taxPercent')} inputmode="decimal" optional />
      <SelectField {...field('price.methods')} options={waysToPay(takesCards)} />
    </div>
    <div class="columns">
      <AmountField {...field('price.early.amount')} hint="For whoever registers early." optional />
      <WallClock {...field('price.early.until')} hint="Needed with an early price." />
    </div>
    <div class="columns">
      <AmountField {...field('price.cancellationFee')} hint="Kept when a seat is cancelled in time." optional />
      {takesCards && <TextField {...field('price.holdMinutes')} hint="30, if empty." inputmode="numeric" optional />}
    </div>
  </>
);

export function priceValues(price: Partial<Price> | undefined, zone: string): Typed {
  const { amount, currency = '', taxPercent, methods, early, cancellationFee, holdMinutes } = price ?? {};
  return {
    'price.amount': amountText(amount, currency),
    'price.currency': currency,
    'price.taxPercent': taxPercent?.toString(),
    'price.methods': methods && wayOf({ methods }),
    'price.early.amount': amountText(early?.amount, currency),
    ...clockValues('price.early.until', early?.until, zone),
    'price.cancellationFee': amountText(cancellationFee, currency),
    'price.holdMinutes': holdMinutes?.toString(),
  };
}

/** Undefined, which keeps what is saved, if the form had no price. */
export function priceIn(form: FormReader, saved: Price | undefined): object | null | undefined {
  const { typed } = form;
  const has = (name: keyof typeof PRICE_LABELS): boolean => filled(typed[name]) !== undefined;
  if (typed['price.amount'] === undefined) return undefined;
  if (!has('price.amount')) return null;
  const currency = filled(typed['price.currency'])?.toUpperCase();
  if (!currency) return form.object('price.currency', 'Is needed with a price');
  const way = typed['price.methods'] ?? '';
  const hasEarly = has('price.early.amount') || has('price.early.until');
  return {
    amount: readAmount(form, 'price.amount', currency),
    currency,
    taxPercent: readPercent(form, 'price.taxPercent'),
    // Another order would be a change, and be sent to every partner.
    methods: saved && wayOf(saved) === way ? saved.methods : way.split(' '),
    early: hasEarly
      ? {
          amount: readAmount(form, 'price.early.amount', currency),
          until: form.time('price.early.until', saved?.early?.until),
        }
      : undefined,
    cancellationFee: readAmount(form, 'price.cancellationFee', currency),
    holdMinutes: form.count('price.holdMinutes'),
  };
}

export function priceFacts(price: Price | undefined, zone: string): [string, Child][] {
  if (!price) return [];
  const { amount, currency, taxPercent, early, cancellationFee, holdMinutes } = price;
  const money = (each: number): string => formatMoney(each, currency);
  return [
    ['Price', `${money(amount)}${taxPercent ? `, with ${taxPercent}% tax` : ''}`],
    [
      'Early price',
      early && (
        <>
          {money(early.amount)} until <Time at={early.until} zone={zone} />
        </>
      ),
    ],
    ['Students pay', WAYS.get(wayOf(price))],
    ['Time to pay by card', holdMinutes && durationName(holdMinutes)],
    ['Cancellation fee', cancellationFee ? money(cancellationFee) : 'None'],
  ];
}
