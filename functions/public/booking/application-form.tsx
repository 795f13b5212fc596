/** What the form for one student and the form for several have in common. */
import type { FC, PropsWithChildren } from 'hono/jsx';
import type { Typed } from '../../../shared/booking/posted-application.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import { Checkbox, Form } from '../../../shared/platform/pages/forms.tsx';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { newSecret } from '../../../shared/platform/values/ids.ts';
import { useOrganisation, useSay } from '../frame/visitor.ts';
import { type Quote, QuoteNotice } from '../payments/quote.tsx';
import type { Errors } from './form-errors.ts';

export interface Filling {
  offering: Offering;
  now: Instant;
  /** Every seat is taken. */
  waits: boolean;
  values?: Typed;
  errors?: Errors;
  quote?: Quote;
}

export const ApplicationForm: FC<PropsWithChildren<Filling & { action: string; hidden?: Typed }>> = (form) => {
  const { price } = form.offering.details;
  const hidden = {
    ...form.hidden,
    // Each showing of the form gets a key of its own, which makes a second click a repeat of the first.
    formKey: newSecret(''),
    language: useSay().language,
    shownAmount: price && String(amountAt(price, form.now)),
    shownDiscounted: form.quote && String(form.quote.amount),
  };
  return (
    <Form action={form.action} hidden={hidden} values={{ method: 'card', ...form.values }} errors={form.errors}>
      {form.quote && <QuoteNotice {...form.quote} />}
      {form.children}
    </Form>
  );
};

export const TermsField: FC = () => {
  const say = useSay();
  const terms = useOrganisation().links?.terms;
  if (!terms) return null;
  const link = (
    <a href={terms} target="_blank" rel="noreferrer">
      {say('booking.form.read-terms')}
    </a>
  );
  return <Checkbox name="terms" label={say('booking.form.terms')} hint={link} required />;
};
