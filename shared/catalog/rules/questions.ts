import * as z from 'zod';
import { lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';
import { type FieldError, invalidFields } from '../../platform/values/refusal.ts';

const questionIdSchema = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9_-]{0,39}$/, 'Must be 1 to 40 letters, digits, "_" or "-", starting with a letter');

const questionSchema = z
  .strictObject({
    id: questionIdSchema,
    label: lineSchema(200),
    kind: z.enum(['text', 'choice', 'checkbox']),
    required: z.boolean().default(false).describe('A required checkbox must be ticked.'),
    options: z.array(lineSchema(80)).min(1).max(30).optional().describe('What a `choice` question offers.'),
  })
  .refine((question) => (question.kind === 'choice') === (question.options !== undefined), {
    path: ['options'],
    message: 'A choice question needs options, and the other kinds take none',
  })
  .meta({ id: 'Question' });
export type Question = z.infer<typeof questionSchema>;

const MAX_QUESTIONS = 20;

export const questionsSchema = z
  .array(questionSchema)
  .max(MAX_QUESTIONS)
  .refine(
    (questions) => new Set(questions.map(({ id }) => id.toLowerCase())).size === questions.length,
    'Each question needs an id of its own',
  );

export const answersSchema = z
  .record(z.string().max(40), z.union([paragraphsSchema(500), z.boolean()]))
  .describe("Answers by question id: text, one of a choice's options, or true or false for a checkbox.");
export type Answers = z.infer<typeof answersSchema>;

export function objection(question: Question, answer: string | boolean | undefined): string | undefined {
  if (answer === undefined) return question.required ? `"${question.label}" needs an answer` : undefined;
  if (question.kind === 'checkbox') {
    if (typeof answer !== 'boolean') return 'Must be true or false';
    return question.required && !answer ? `"${question.label}" must be ticked` : undefined;
  }
  if (typeof answer !== 'string') return 'Must be text';
  if (question.options && !question.options.includes(answer)) return `Must be one of: ${question.options.join(', ')}`;
  return undefined;
}

/** The one check of answers, whichever way a registration arrives. An empty text counts as no answer. */
export function checkAnswers(questions: Question[] = [], answers: Answers = {}): Answers | undefined {
  const given = new Map(Object.entries(answers).filter(([, answer]) => answer !== ''));
  const errors: FieldError[] = [];
  for (const question of questions) {
    const message = objection(question, given.get(question.id));
    if (message) errors.push({ field: `answers.${question.id}`, message });
  }
  for (const id of given.keys()) {
    if (!questions.some((question) => question.id === id)) {
      errors.push({ field: `answers.${id}`, message: 'This offering does not ask that question' });
    }
  }
  if (errors.length > 0) throw invalidFields(errors);
  return given.size > 0 ? Object.fromEntries(given) : undefined;
}

export const formerQuestionSchema = z.object({ id: z.string(), label: z.string() });
export type FormerQuestion = z.infer<typeof formerQuestionSchema>;

/** Bounds the offering's row. Beyond it, the oldest are forgotten. */
const MAX_FORMER_QUESTIONS = 100;

/** Answers are filed under a question's id, so the id of a removed question is never given to another. */
export function formerQuestionsAfter(
  former: FormerQuestion[] = [],
  before: Question[] = [],
  after: Question[] = [],
): FormerQuestion[] | undefined {
  const errors = after.flatMap(({ id, label }, at): FieldError[] => {
    const earlier = former.find((question) => question.id === id && question.label !== label);
    const message = `The answers to "${earlier?.label}" are kept under this id. Give the new question another`;
    return earlier ? [{ field: `questions.${at}.id`, message }] : [];
  });
  if (errors.length > 0) throw invalidFields(errors);
  const removed = [...former, ...before].filter(({ id }) => !after.some((question) => question.id === id));
  return removed.length > 0 ? removed.slice(-MAX_FORMER_QUESTIONS).map(({ id, label }) => ({ id, label })) : undefined;
}

/** Changes the answers that are given and keeps the others, those to removed questions too. */
export function correctAnswers(questions: Question[] = [], before: Answers = {}, given: Answers): Answers | undefined {
  const held = new Map(Object.entries(before));
  const changed = new Map(Object.entries(given).filter(([id, answer]) => answer !== (held.get(id) ?? '')));
  const checked = checkAnswers(
    questions.filter(({ id }) => changed.has(id)),
    Object.fromEntries(changed),
  );
  const answers = [...[...held].filter(([id]) => !changed.has(id)), ...Object.entries(checked ?? {})];
  return answers.length > 0 ? Object.fromEntries(answers) : undefined;
}
