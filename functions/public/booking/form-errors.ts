/** What a form says about a refusal. The engine's English is never shown: the field and the code choose the words. */
import { fieldOf, type Typed } from '../../../shared/booking/posted-application.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import type { FieldError, Refusal } from '../../../shared/platform/values/refusal.ts';

export type Errors = Record<string, string>;

/** The fields of free text, with the most that each takes. */
export const TEXTS = {
  name: { label: 'booking.name', max: 200 },
  'billing.name': { label: 'pay.form.billing.name', max: 200 },
  'billing.address': { label: 'pay.form.billing.address', max: 500 },
  'billing.taxId': { label: 'pay.form.billing.taxId', max: 50 },
  'billing.reference': { label: 'pay.form.billing.reference', max: 100 },
} as const;
const MAX_ANSWER = 500;

const CODE_FAULTS = ['expired', 'other-course', 'too-few-uses', 'too-little', 'used-up'] as const;

const faultOfText = (say: Say, text: string, max: number): string =>
  text.length > max ? say('booking.field.too-long', { max }) : say('booking.field.not-plain');

function aboutAnswer(say: Say, { kind, label, options }: Question, text: string): string {
  if (kind === 'checkbox') return say('booking.field.unticked', { label });
  if (!text) return say('booking.field.unanswered', { label });
  const fault = options
    ? say('booking.field.not-a-choice', { options: options.join(', ') })
    : faultOfText(say, text, MAX_ANSWER);
  return `${label}: ${fault}`;
}

/** Undefined where another field's error says it all. */
function aboutField(say: Say, { field, code }: FieldError, text: string, isOwn: boolean): string | undefined {
  if (code === 'twice') return say('booking.field.twice');
  if (code === 'already-registered') return say('booking.field.registered');
  if (field === 'terms') return say('booking.field.terms');
  if (field === 'method') return say('pay.form.no-method');
  if (field === 'discountCode')
    return `${say('pay.form.code')}: ${say(`pay.code.${CODE_FAULTS.find((fault) => fault === code) ?? 'unknown'}`)}`;
  if (field === 'email')
    return text ? `${say('booking.email')}: ${say('booking.field.not-an-address')}` : say('booking.field.your-email');
  const [, limit] = Object.entries(TEXTS).find(([name]) => name === field) ?? [];
  if (limit && text) return `${say(limit.label)}: ${faultOfText(say, text, limit.max)}`;
  if (field === 'name') return say(isOwn ? 'booking.field.your-name' : 'booking.field.their-name');
  return field === 'billing.address' ? say('pay.form.no-address') : undefined;
}

/** In a form for several people, each one's fields end in their number. */
export function fieldErrors(
  say: Say,
  errors: FieldError[],
  typed: Typed,
  questions: Question[] = [],
  isOwn = true,
): Errors {
  const worded = errors.flatMap((error): [string, string][] => {
    const name = error.field === 'billing' ? 'billing.address' : error.field;
    const [, field = name, person] = /^(.+)\.(\d+)$/.exec(name) ?? [];
    const text = typed[name]?.trim() ?? '';
    const question = questions.find((each) => fieldOf(each) === field);
    const message = question
      ? aboutAnswer(say, question, text)
      : aboutField(say, { ...error, field }, text, isOwn && !person);
    if (message === undefined) return [];
    return [[name, person ? `${say('booking.group.person', { number: Number(person) })}: ${message}` : message]];
  });
  return worded.length > 0 ? Object.fromEntries(worded) : { '': say('booking.refused.incomplete') };
}

/** What either form for registering says about a refusal that it has no words of its own for. */
export function explain(
  say: Say,
  { code, errors }: Refusal,
  typed: Typed,
  { details }: Offering,
  now: Instant,
): Errors {
  const { price, questions } = details;
  if (code === 'invalid-request') return fieldErrors(say, errors, typed, questions);
  if (code === 'price-changed' && price)
    return {
      '': say('pay.form.price-changed', { amount: formatMoney(amountAt(price, now), price.currency, say.locale) }),
    };
  return { '': say(code === 'idempotency-key-reused' ? 'booking.refused.sent-before' : 'booking.refused.try-again') };
}
