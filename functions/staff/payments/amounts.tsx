/** Staff read and type 12.50, and the API counts 1250. */
import type { FC } from 'hono/jsx';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import type { Column } from '../../../shared/platform/pages/table.tsx';
import { decimalsOf, decimalText, formatMoney } from '../../../shared/platform/values/money.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { FormReader } from '../catalog/clock-fields.ts';
import { filled, type Typed } from '../frame/posted-form.ts';

export function amountText(amount: number | undefined, currency: string): string | undefined {
  return amount === undefined ? undefined : decimalText(amount, currency);
}

/** A point or a comma is the decimal mark. Marks between thousands are refused, because 1,200 could mean either. */
export function readAmount(form: FormReader, name: string, currency: string): number | undefined {
  const text = filled(form.typed[name]);
  if (text === undefined) return undefined;
  const decimals = decimalsOf(currency);
  const [, whole, fraction = ''] = /^(\d{1,11})(?:[.,](\d+))?$/.exec(text) ?? [];
  if (whole !== undefined && fraction.length <= decimals) return Number(whole + fraction.padEnd(decimals, '0'));
  return form.object(name, `Must be an amount such as ${decimalText(1200 * 10 ** decimals, currency)}`);
}

export function readPercent(form: FormReader, name: string): number | undefined {
  const text = filled(form.typed[name]);
  if (text === undefined) return undefined;
  const [, digits] = /^(\d{1,3}(?:[.,]\d{1,3})?) ?%?$/.exec(text) ?? [];
  return digits ? Number(digits.replace(',', '.')) : form.object(name, 'Must be a percentage such as 19 or 7.7');
}

/** For a form with one amount. */
export function amountIn(typed: Typed, name: string, currency: string): number | undefined {
  const form = new FormReader(typed, 'UTC');
  const amount = readAmount(form, name, currency);
  if (form.errors.length > 0) throw invalidFields(form.errors);
  return amount;
}

export const AmountField: FC<{ name: string; label: string; hint?: string; optional?: boolean }> = (field) => (
  <TextField inputmode="decimal" autocomplete="off" {...field} />
);

/** A headline figure. The stylesheet gives it a whole row on a phone. */
export const Amount: FC<{ amount: number; currency: string }> = ({ amount, currency }) => (
  <span class="amount">{formatMoney(amount, currency)}</span>
);

export function moneyColumn<Row extends { currency: string }>(
  label: string,
  amountOf: (row: Row) => number,
): Column<Row> {
  return { label, kind: 'number', cell: (row) => formatMoney(amountOf(row), row.currency) };
}
