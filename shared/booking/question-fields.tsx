/** An offering's questions as form fields. */
import type { FC } from 'hono/jsx';
import type { Question } from '../catalog/rules/questions.ts';
import { Checkbox, SelectField, TextArea } from '../platform/pages/forms.tsx';
import { fieldOf } from './posted-application.ts';

const ENGLISH = { required: 'Required', choose: 'Choose…' };

export const QuestionField: FC<{ question: Question; words?: typeof ENGLISH }> = ({ question, words = ENGLISH }) => {
  const { kind, label, required, options = [] } = question;
  const field = { name: fieldOf(question), label };
  if (kind === 'checkbox') return <Checkbox {...field} required={required} hint={required && words.required} />;
  if (kind === 'text') return <TextArea {...field} optional={!required} rows={2} maxlength={500} />;
  return <SelectField {...field} optional={!required} options={[{ value: '', label: words.choose }, ...options]} />;
};
