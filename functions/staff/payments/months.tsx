/** What the pages that go by month have in common. */
import type { FC } from 'hono/jsx';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href, type Query } from '../../../shared/platform/pages/links.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { formErrors } from '../frame/form-errors.ts';
import { at } from '../frame/paths.ts';
import type { Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';

export const AS_CSV = { accept: 'text/csv' };

const LABELS: Record<string, string> = { from: 'First month', to: 'Last month', month: 'Month' };
const monthNames = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });

export const monthName = (month: string): string => monthNames.format(new Date(month));

/** A month that cannot be read is shown on the page's own form. */
export async function unlessMistyped<Answer>(
  call: Promise<Answer>,
): Promise<{ answer?: Answer; errors?: Record<string, string> }> {
  try {
    return { answer: await call };
  } catch (error) {
    if (error instanceof Refusal && error.errors.length > 0) return { errors: formErrors(error, LABELS) };
    throw error;
  }
}

export const MonthForm: FC<{ visit: Visit; months: Typed; errors?: Record<string, string> }> = ({
  visit,
  months,
  errors,
}) => (
  <Form action={href(visit.path)} method="get" layout="row" values={months} errors={errors}>
    {Object.keys(months).map((name) => (
      <TextField name={name} label={LABELS[name]} type="month" />
    ))}
    <Button>Show</Button>
  </Form>
);

export const Downloads: FC<{ path: string; query: Query }> = ({ path, query }) => (
  <>
    <LinkButton href={at(`${path}.csv`, query)}>Download as CSV</LinkButton>
    <LinkButton kind="quiet" href={at(`${path}.csv`, { ...query, separator: 'semicolon' })}>
      With semicolons and decimal commas
    </LinkButton>
  </>
);
