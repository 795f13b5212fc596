/** What the desk's forms have in common. */
import type { FC } from 'hono/jsx';
import { fieldOf } from '../../../shared/booking/posted-application.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { digest } from '../../../shared/platform/values/ids.ts';
import type { Labels } from '../frame/form-errors.ts';
import type { Typed } from '../frame/posted-form.ts';
import { hasBegun } from './consequences.ts';

/** The same form sent twice is one request, so a double click adds one student or sends one message. */
export function once(typed: Typed): Record<string, string> {
  return { 'idempotency-key': digest(JSON.stringify(typed)) };
}

export function labelsOf(questions: Question[], prefix = ''): Labels {
  return Object.fromEntries(questions.map((question) => [fieldOf(question), `${prefix}${question.label}`]));
}

export const Sentences: FC<{ items: string[] }> = ({ items }) => (
  <ul>
    {items.map((sentence) => (
      <li>{sentence}</li>
    ))}
  </ul>
);

export const ReasonField: FC<{ name?: string; label?: string; optional?: boolean }> = (field) => (
  <TextField
    name="override"
    label="Reason"
    hint="Kept with the registration, beside your name. Only staff see it."
    autocomplete="off"
    {...field}
  />
);

export const NotBegun: FC<{ offering: OfferingView }> = ({ offering }) =>
  hasBegun(offering) ? null : (
    <Notice tone="warning" title="This course has not begun">
      <p>A certificate would say that it was completed. Check that you have the right date.</p>
    </Notice>
  );
