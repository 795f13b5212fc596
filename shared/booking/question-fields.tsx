/** An offering's questions as form fields, and the way back from what was typed to answers. */
import type { FC } from 'hono/jsx';
import type { Answers, Question } from '../catalog/rules/questions.ts';
import { Checkbox, SelectField, TextArea } from '../platform/pages/forms.tsx';

export const fieldOf = ({ id }: Question): string => `answers.${id}`;

export function answersIn(typed: Record<string, string | undefined>, questions: Question[]): Answers {
  return Object.fromEntries(
    questions.map((question) => {
      const answer = typed[fieldOf(question)]?.trim() ?? '';
      return [question.id, question.kind === 'checkbox' ? answer === 'true' : answer];
    }),
  );
}

export const QuestionField: FC<{ question: Question }> = ({ question }) => {
  const { kind, label, required, options = [] } = question;
  const field = { name: fieldOf(question), label };
  if (kind === 'checkbox') return <Checkbox {...field} required={required} hint={required ? 'Required' : undefined} />;
  if (kind === 'text') return <TextArea {...field} optional={!required} rows={2} maxlength={500} />;
  return <SelectField {...field} optional={!required} options={[{ value: '', label: 'Choose…' }, ...options]} />;
};
