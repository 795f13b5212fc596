/** How a booking that staff make is paid. */
import type { FC } from 'hono/jsx';
import type { Billing } from '../../../shared/booking/rules/charge.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { Fieldset, SelectField, TextArea, TextField, useFormState } from '../../../shared/platform/pages/forms.tsx';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { filled, type Typed } from '../frame/posted-form.ts';

export const ORDER_LABELS = {
  method: 'Way of paying',
  discountCode: 'Discount code',
  'billing.name': 'Name on the invoice',
  'billing.address': 'Billing address',
  'billing.taxId': 'Tax id',
  'billing.reference': 'Their reference',
};

export const METHOD_CHOICES = {
  account: 'On account: they owe it, and get no invoice from us',
  invoice: 'By invoice: one is mailed at once',
  card: 'By card: the seat is on hold, and they are mailed a link',
  free: 'Free of charge',
};

export const BillingFields: FC = () => (
  <>
    <TextField name="billing.name" label={ORDER_LABELS['billing.name']} autocomplete="off" required={false} />
    <TextArea name="billing.address" label={ORDER_LABELS['billing.address']} rows={3} required={false} />
    <div class="columns">
      <TextField name="billing.taxId" label={ORDER_LABELS['billing.taxId']} autocomplete="off" optional />
      <TextField name="billing.reference" label={ORDER_LABELS['billing.reference']} autocomplete="off" optional />
    </div>
  </>
);

export function billingValues(billing: Partial<Billing> = {}): Typed {
  return Object.fromEntries(Object.entries(billing).map(([name, value]) => [`billing.${name}`, value]));
}

/** An invoice without any is sent empty, so that the API names each missing field. */
export function billingIn(typed: Typed): object | undefined {
  const [name, address, taxId, reference] = ['name', 'address', 'taxId', 'reference'].map((field) =>
    filled(typed[`billing.${field}`]),
  );
  const isWanted = typed.method === 'invoice' || name || address || taxId || reference;
  return isWanted ? { name, address, taxId, reference } : undefined;
}

export const OrderFields: FC<{ offering: OfferingView }> = ({ offering: { price } }) => {
  const { values = {} } = useFormState();
  if (!price) return null;
  const methods = ['account', ...price.methods, 'free'] as const;
  return (
    <Fieldset legend={`Payment: ${formatMoney(amountAt(price, new Date().toISOString()), price.currency)} a seat`}>
      <SelectField
        name="method"
        label={ORDER_LABELS.method}
        options={methods.map((value) => ({ value, label: METHOD_CHOICES[value] }))}
      />
      <TextField name="discountCode" label={ORDER_LABELS.discountCode} autocomplete="off" optional />
      <Disclosure summary="Billing details, for an invoice" open={billingIn(values) !== undefined}>
        <div class="form-stack">
          <BillingFields />
        </div>
      </Disclosure>
    </Fieldset>
  );
};

export function orderIn(typed: Typed): object {
  return { method: filled(typed.method), discountCode: filled(typed.discountCode), billing: billingIn(typed) };
}
