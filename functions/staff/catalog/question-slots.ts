/** The offering form has numbered slots for questions. A slot whose wording is empty asks nothing. */
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import { filled, type Typed } from '../frame/posted-form.ts';

export const SLOTS = Array.from({ length: 20 }, (_, slot) => slot);

export const slotField = (slot: number, part: string): string => `questions.${slot}.${part}`;

export function usedSlots(typed: Typed): number[] {
  return SLOTS.filter((slot) => filled(typed[slotField(slot, 'label')]));
}

export function questionValues(questions: Question[] = []): Typed {
  return Object.fromEntries(
    questions.flatMap(({ id, label, kind, required, options }, slot) =>
      Object.entries({ id, label, kind, required: required ? 'true' : '', options: options?.join('\n') }).map(
        ([part, value]) => [slotField(slot, part), value],
      ),
    ),
  );
}

/** Answers are filed under the id, so it is made once and outlives any rewording. */
function newId(label: string, taken: Set<string>): string {
  const words = label
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z][a-z0-9]*/g) ?? ['question'];
  const stem = words.slice(0, 5).join('-').slice(0, 36);
  let id = stem;
  for (let count = 2; taken.has(id); count += 1) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}

export function questionsIn(typed: Typed): object[] | undefined {
  const taken = new Set(['name', 'email', ...SLOTS.map((slot) => typed[slotField(slot, 'id')]?.toLowerCase() ?? '')]);
  const questions = usedSlots(typed).map((slot) => {
    const part = (name: string): string => typed[slotField(slot, name)] ?? '';
    const options = part('options')
      .split('\n')
      .flatMap((line) => filled(line) ?? []);
    const kind = part('kind') || (options.length > 0 ? 'choice' : 'text');
    return {
      id: part('id') || newId(part('label'), taken),
      label: part('label'),
      kind,
      required: part('required') === 'true',
      options: options.length > 0 ? options : undefined,
    };
  });
  return questions.length > 0 ? questions : undefined;
}

/** The API counts only the questions it was sent, while the form also counts empty slots. */
export function fieldInForm(field: string, typed: Typed): string {
  return field.replace(/^questions\.(\d+)/, (_, sent: string) => `questions.${usedSlots(typed)[Number(sent)]}`);
}
