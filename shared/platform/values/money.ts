/** Money is a whole number of a currency's minor units, such as cents. */
import * as z from 'zod';

// Not from Intl, which shows HUF, IDR and COP without the decimals that they are counted in.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW MGA PYG RWF UGX VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

export function decimalsOf(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

/** A card can be charged or refunded only multiples of this. */
export function cardStep(currency: string): number {
  return decimalsOf(currency) === 3 ? 10 : 1;
}

// Stripe's own figures. It measures any other currency in the one that it pays out in, so there only it can tell.
const SMALLEST_CHARGES: [least: number, currencies: string][] = [
  [30, 'GBP'],
  [50, 'AUD BRL CAD CHF EUR INR JPY NZD SGD USD'],
  [200, 'AED MYR PLN RON'],
  [250, 'DKK'],
  [300, 'NOK SEK'],
  [400, 'HKD'],
  [1000, 'MXN THB'],
  [1500, 'CZK'],
  [17_500, 'HUF'],
];

/** Undefined if a card can be charged this, or nothing is to be charged. */
export function whyTooLittle(amount: number, currency: string): string | undefined {
  const [least = 0] = SMALLEST_CHARGES.find(([, currencies]) => currencies.includes(currency)) ?? [];
  return amount > 0 && amount < least
    ? `${formatMoney(amount, currency)} is too little for a card, which takes at least ${formatMoney(least, currency)}`
    : undefined;
}

export const amountSchema = z.int().min(0).max(99_999_999_999).describe('In minor units, such as cents.');

export const currencySchema = z
  .string()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'Must be an ISO 4217 code, such as EUR')
  .meta({ example: 'EUR' });

export function total(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** `part` in `whole` of an amount, to the nearest unit. Percentages have up to three decimals, so no float decides it. */
export function shareOf(amount: number, part: number, whole: number): number {
  const [top, bottom] = [BigInt(Math.round(part * 1000)), BigInt(Math.round(whole * 1000))];
  return Number((2n * BigInt(amount) * top + bottom) / (2n * bottom));
}

/** As 1234.50, for a form field or a spreadsheet. */
export function decimalText(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  return (amount / 10 ** decimals).toFixed(decimals);
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatMoney(amount: number, currency: string, locale = 'en-GB'): string {
  const decimals = decimalsOf(currency);
  const key = `${locale} ${currency}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(key, format);
  return format.format(amount / 10 ** decimals);
}
