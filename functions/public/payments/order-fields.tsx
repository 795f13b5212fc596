import type { FC } from 'hono/jsx';
import type { Price } from '../../../shared/catalog/rules/price.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { RadioGroup, TextArea, TextField, useFormState } from '../../../shared/platform/pages/forms.tsx';
import { TEXTS } from '../booking/form-errors.ts';
import { useSay } from '../frame/visitor.ts';

const Method: FC<{ methods: Price['methods']; waits: boolean }> = ({ methods, waits }) => {
  const say = useSay();
  const options = [...new Set(methods)].sort().map((value) => ({
    value,
    label: say(`pay.form.${value}`),
    hint: waits && value === 'card' ? undefined : say(`pay.form.${value}-hint`),
  }));
  const [first, second] = options;
  if (second) return <RadioGroup name="method" legend={say('pay.form.method')} options={options} />;
  return (
    <>
      {first?.hint && <p>{first.hint}</p>}
      <input type="hidden" name="method" value={first?.value} />
    </>
  );
};

const BillingFields: FC<{ needed: boolean }> = ({ needed }) => {
  const say = useSay();
  const field = (name: keyof typeof TEXTS) => ({ name, label: say(TEXTS[name].label), maxlength: TEXTS[name].max });
  return (
    <>
      <TextField
        {...field('billing.name')}
        hint={say('pay.form.billing.name-hint')}
        optional
        autocomplete="organization"
      />
      <TextArea {...field('billing.address')} required={needed} rows={3} />
      <TextField {...field('billing.taxId')} optional spellcheck={false} />
      <TextField {...field('billing.reference')} hint={say('pay.form.billing.reference-hint')} optional />
    </>
  );
};

/** How to pay. What few people need is folded away, until it holds something or is wrong. */
export const OrderFields: FC<{ price: Price | undefined; waits: boolean }> = ({ price, waits }) => {
  const say = useSay();
  const { values = {}, errors = {} } = useFormState();
  if (!price) return null;
  const isInUse = (start: string): boolean =>
    Object.entries({ ...values, ...errors }).some(([name, text]) => name.startsWith(start) && text);
  const needsBilling = !price.methods.includes('card') || values.method === 'invoice';
  return (
    <>
      {waits && <p>{say('pay.waiting-is-free')}</p>}
      <Method methods={price.methods} waits={waits} />
      <Disclosure summary={say('pay.form.billing')} open={needsBilling || isInUse('billing')}>
        <BillingFields needed={needsBilling} />
      </Disclosure>
      <Disclosure summary={say('pay.form.have-code')} open={isInUse('discountCode')}>
        <TextField name="discountCode" label={say('pay.form.code')} optional autocomplete="off" spellcheck={false} />
      </Disclosure>
    </>
  );
};
