/** From what was typed into a student's form to what the engine takes. Errors name the form's fields. */
import type { Offering } from '../catalog/rules/offering.ts';
import { type Answers, checkAnswers, type Question } from '../catalog/rules/questions.ts';
import { foldCode, foldEmail } from '../platform/values/fields.ts';
import { languageSchema } from '../platform/values/language.ts';
import { type FieldError, invalidFields, parseOrRefuse, Refusal } from '../platform/values/refusal.ts';
import type { Idempotency, Terms } from './intake.ts';
import type { Application } from './register.ts';
import { type Order, orderSchema } from './rules/charge.ts';
import { applicantSchema, type Student, studentSchema } from './rules/registration.ts';

export type Typed = Record<string, string | undefined>;

/** Whose address it is. Someone who is booked by another need not have one. */
export type Address = 'own' | 'optional' | 'none';

/** What the form was shown for. */
export interface Asked {
  offering: Offering;
  /** The organisation's terms, if it has any. They need a tick. */
  termsLink?: string;
}

export const fieldOf = ({ id }: Question): string => `answers.${id}`;

export function answersIn(typed: Typed, questions: Question[]): Answers {
  return Object.fromEntries(
    questions.map((question) => {
      const answer = typed[fieldOf(question)]?.trim() ?? '';
      return [question.id, question.kind === 'checkbox' ? answer === 'true' : answer];
    }),
  );
}

export function objectionsOf(check: () => unknown): FieldError[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Refusal) return error.errors;
    throw error;
  }
}

/** Runs every check, so that a form learns of all its mistakes at once. */
export function refuseAll(...checks: (() => unknown)[]): void {
  const errors = checks.flatMap(objectionsOf);
  if (errors.length > 0) throw invalidFields(errors);
}

export function studentIn(
  typed: Typed,
  address: Address,
  questions: Question[] = [],
  check: (answers: Answers) => unknown = (answers) => checkAnswers(questions, answers),
): Student {
  const email = address === 'none' ? undefined : typed.email?.trim() || undefined;
  const given = { name: typed.name ?? '', ...(email && { email }), answers: answersIn(typed, questions) };
  refuseAll(
    () => parseOrRefuse(address === 'own' ? studentSchema : applicantSchema, given),
    () => check(given.answers),
  );
  return applicantSchema.parse(given);
}

function orderIn(typed: Typed): Order {
  const text = (field: string): string | undefined => typed[field]?.trim() || undefined;
  const [name, address, taxId, reference] = ['name', 'address', 'taxId', 'reference'].map((part) =>
    text(`billing.${part}`),
  );
  const isBilled = typed.method === 'invoice' || name || address || taxId || reference;
  const order = parseOrRefuse(orderSchema, {
    method: text('method'),
    discountCode: text('discountCode'),
    billing: isBilled ? { name: name ?? text('name'), address, taxId, reference } : undefined,
    // A form without an amount showed no price, so nobody is charged one that was set in the meantime.
    shownAmount: Number(text('shownAmount') ?? 0),
  });
  // A card payer sees the discounted price before paying. An invoice binds at once, so the form has to show it first.
  return order.method === 'card' ? order : { ...order, shownDiscounted: Number(text('shownDiscounted')) || 0 };
}

/** What both forms say beside the people. */
export function termsIn(typed: Typed, { termsLink }: Pick<Asked, 'termsLink'>): Terms {
  refuseAll(
    () => orderIn(typed),
    () => {
      if (termsLink && typed.terms !== 'true') throw invalidFields([{ field: 'terms', message: 'Must be ticked' }]);
    },
  );
  const language = languageSchema.safeParse(typed.language).data;
  return { order: orderIn(typed), paysNow: true, language, terms: termsLink };
}

/** With the address in the key, going back to the form to register a colleague is a new request. */
export function idempotencyOf(
  form: string,
  offering: Pick<Offering, 'code'>,
  { formKey = '', email = '' }: Typed,
): Idempotency {
  // A repeat is answered with the token, so a key that others could guess is never accepted.
  if (!/^[0-9a-f]{40}$/.test(formKey)) throw invalidFields([{ field: 'formKey', message: 'Is missing' }]);
  return { key: `${form}/${foldCode(offering.code)}/${formKey}/${foldEmail(email)}` };
}

/** The form for one student. `proven` says that the visitor has shown the address to be theirs. */
export function postedApplication(typed: Typed, asked: Asked, proven = false): Application {
  const student = (): Student => studentIn(typed, 'own', asked.offering.details.questions);
  refuseAll(student, () => termsIn(typed, asked));
  return {
    student: student(),
    ...termsIn(typed, asked),
    // A form that is sent again after its address was proved must not get the first answer.
    idempotency: idempotencyOf(proven ? 'proven-form' : 'form', asked.offering, typed),
    proven,
  };
}
