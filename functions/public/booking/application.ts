/** From what was typed into the registration form to a registration. */

import { answersIn, fieldOf } from '../../../shared/booking/question-fields.tsx';
import { register } from '../../../shared/booking/register.ts';
import { type Student, studentSchema } from '../../../shared/booking/rules/registration.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { checkAnswers, type Question } from '../../../shared/catalog/rules/questions.ts';
import type { Origin } from '../../../shared/platform/events/events.ts';
import type { Store } from '../../../shared/platform/store/table.ts';
import { foldCode, foldEmail } from '../../../shared/platform/values/fields.ts';
import { newSecret } from '../../../shared/platform/values/ids.ts';
import { type FieldError, invalidFields, parseOrRefuse, Refusal } from '../../../shared/platform/values/refusal.ts';

type Typed = Record<string, string | undefined>;

/** Each showing of the form gets a key of its own, which makes a second click a repeat of the first. */
export const newFormKey = (): string => newSecret('');

/** A repeat is answered with the token, so a key that others could guess is never accepted. */
const isFormKey = (text = ''): boolean => /^[0-9a-f]{40}$/.test(text);

function objectionsOf(check: () => unknown): FieldError[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Refusal) return error.errors;
    throw error;
  }
}

/** The checks are those of every other path. Only the wording is the form's, so that each message names its field. */
function studentIn(typed: Typed, questions: Question[] = []): Student {
  const given = { name: typed.name ?? '', email: typed.email ?? '', answers: answersIn(typed, questions) };
  const objections = [
    ...objectionsOf(() => parseOrRefuse(studentSchema, given)),
    ...objectionsOf(() => checkAnswers(questions, given.answers)),
  ];
  const fields = [
    { field: 'name', label: 'Name', missing: 'Enter your name' },
    { field: 'email', label: 'Email address', missing: 'Enter your email address' },
    ...questions.map((question) => ({ field: fieldOf(question), label: question.label, missing: undefined })),
  ];
  const errors = fields.flatMap(({ field, label, missing }) => {
    const message = objections.find((objection) => objection.field === field)?.message;
    if (message === undefined) return [];
    return { field, message: typed[field]?.trim() ? `${label}: ${message}` : (missing ?? message) };
  });
  if (errors.length > 0) throw invalidFields(errors);
  return studentSchema.parse(given);
}

export async function applyByForm(
  store: Store,
  offering: Offering,
  typed: Typed,
  origin: Origin,
): ReturnType<typeof register> {
  const student = studentIn(typed, offering.details.questions);
  if (!isFormKey(typed.formKey))
    throw invalidFields([{ field: '', message: 'The form was incomplete. Please send it again.' }]);
  // With the address in the key, going back to the form to register a colleague is a new request.
  const key = `form/${foldCode(offering.code)}/${typed.formKey}/${foldEmail(student.email ?? '')}`;

  return register(store, offering.code, { student, idempotency: { key } }, origin);
}
