/** One person's part of a form, and the way from what was typed there to a student. */
import type { FC } from 'hono/jsx';
import { answersIn, fieldOf, QuestionField } from '../../../shared/booking/question-fields.tsx';
import { applicantSchema, type Student, studentSchema } from '../../../shared/booking/rules/registration.ts';
import { type Answers, checkAnswers, type Question } from '../../../shared/catalog/rules/questions.ts';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { type FieldError, invalidFields, parseOrRefuse, Refusal } from '../../../shared/platform/values/refusal.ts';

export type Typed = Record<string, string | undefined>;

/** Whose address it is. Someone who is booked by another need not have one. */
type Address = 'own' | 'optional' | 'none';

interface PersonProps {
  questions?: Question[];
  address: Address;
  /** Ends each field's name, where a form has several people. */
  suffix?: string;
  autofocus?: boolean;
}

export const PersonFields: FC<PersonProps> = ({ questions = [], address, suffix = '', autofocus }) => {
  const isOther = address === 'optional';
  return (
    <>
      <TextField
        name={`name${suffix}`}
        label="Name"
        hint="As it should appear on a certificate"
        autocomplete={isOther ? 'off' : 'name'}
        maxlength={200}
        autofocus={autofocus}
      />
      {address !== 'none' && (
        <TextField
          name={`email${suffix}`}
          label="Email address"
          optional={isOther}
          hint={isOther ? 'With an address, they get their own mail and link' : 'We send your confirmation here'}
          type="email"
          autocomplete={isOther ? 'off' : 'email'}
          spellcheck={false}
        />
      )}
      {questions.map((question) => (
        <QuestionField question={{ ...question, id: question.id + suffix }} />
      ))}
    </>
  );
};

export function objectionsOf(check: () => unknown): FieldError[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Refusal) return error.errors;
    throw error;
  }
}

/** The checks are those of every other path. Only the wording is the form's, so that each message names its field. */
export function studentIn(
  typed: Typed,
  address: Address,
  questions: Question[] = [],
  check: (answers: Answers) => unknown = (answers) => checkAnswers(questions, answers),
): Student {
  const email = address === 'none' ? undefined : typed.email?.trim() || undefined;
  const given = { name: typed.name ?? '', ...(email && { email }), answers: answersIn(typed, questions) };
  const schema = address === 'own' ? studentSchema : applicantSchema;
  const objections = [...objectionsOf(() => parseOrRefuse(schema, given)), ...objectionsOf(() => check(given.answers))];
  const fields = [
    { field: 'name', label: 'Name', missing: address === 'optional' ? 'Enter their name' : 'Enter your name' },
    { field: 'email', label: 'Email address', missing: 'Enter your email address' },
    ...questions.map((question) => ({ field: fieldOf(question), label: question.label, missing: undefined })),
  ];
  const errors = fields.flatMap(({ field, label, missing }) => {
    const message = objections.find((objection) => objection.field === field)?.message;
    if (message === undefined) return [];
    return { field, message: typed[field]?.trim() ? `${label}: ${message}` : (missing ?? message) };
  });
  if (errors.length > 0) throw invalidFields(errors);
  return applicantSchema.parse(given);
}

export function byField(errors: FieldError[]): Record<string, string> {
  return Object.fromEntries(errors.map(({ field, message }) => [field, message]));
}
