/** The offering form has numbered slots for questions. A slot whose wording is empty asks nothing. */

import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import type { FormReader } from './clock-fields.ts';
import { differsByATypo, keptIds, newId } from './question-identity.ts';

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

export function questionsIn(
  form: FormReader,
  { saved, copied }: { saved?: OfferingView; copied?: OfferingView },
): object[] | undefined {
  const { typed } = form;
  // A copy shares its ids with what it was copied from, so that a student who moves keeps their answers.
  const { questions: before = [], formerQuestions = [] } = saved ?? copied ?? {};
  const taken = new Set(['name', 'email', ...[...before, ...formerQuestions].map(({ id }) => id.toLowerCase())]);
  const slots = usedSlots(typed);
  const ids = keptIds(
    slots.map((slot) => ({
      label: typed[slotField(slot, 'label')] ?? '',
      typedOver: typed[slotField(slot, 'id')],
      identity: typed[slotField(slot, 'identity')],
    })),
    before,
  );
  const questions = slots.map((slot, at) => {
    const part = (name: string): string => typed[slotField(slot, name)] ?? '';
    const options = part('options')
      .split('\n')
      .flatMap((line) => filled(line) ?? []);
    const kind = part('kind') || (options.length > 0 ? 'choice' : 'text');
    const replaced = before.find(({ id }) => id === part('id') && !ids.includes(id));
    if (saved && replaced && !ids[at] && !part('identity') && differsByATypo(replaced.label, part('label')))
      form.object(slotField(slot, 'identity'), `Is this still "${replaced.label}", or another question? Choose one.`);
    return {
      id: ids[at] ?? newId(part('label'), taken),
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
