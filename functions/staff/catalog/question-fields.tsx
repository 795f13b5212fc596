import type { FC } from 'hono/jsx';
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, SelectField, TextArea, TextField, useFormState } from '../../../shared/platform/pages/forms.tsx';
import type { Lists } from '../frame/conflict.tsx';
import type { Labels } from '../frame/form-errors.ts';
import { SLOTS, slotField, usedSlots } from './question-slots.ts';

export const KINDS: Record<Question['kind'], string> = {
  text: 'Free text',
  choice: 'One of a list',
  checkbox: 'A tick box',
};

const PARTS = {
  label: 'wording',
  identity: 'new wording',
  kind: 'kind of answer',
  options: 'list',
  required: 'required',
};

export const QUESTION_LABELS: Labels = Object.fromEntries(
  SLOTS.flatMap((slot) =>
    Object.entries(PARTS).map(([part, name]) => [slotField(slot, part), `Question ${slot + 1}, ${name}`]),
  ),
);

const KIND_OPTIONS = [
  { value: '', label: 'Choose…' },
  ...Object.entries(KINDS).map(([value, label]) => ({ value, label })),
];

const IDENTITIES = [
  { value: '', label: 'Choose…' },
  { value: 'same', label: 'It is the same question: keep its answers' },
  { value: 'other', label: 'It is another question: start without answers' },
];

export const QUESTION_LISTS: Lists = Object.fromEntries(
  SLOTS.flatMap((slot) => [
    [slotField(slot, 'kind'), KIND_OPTIONS],
    [slotField(slot, 'identity'), IDENTITIES],
  ]),
);

const Slot: FC<{ slot: number; id?: string; isSaved?: boolean }> = ({ slot, id, isSaved }) => (
  <fieldset class="question">
    <legend>Question {slot + 1}</legend>
    <div class="form-stack">
      <TextField name={slotField(slot, 'label')} label="Wording" required={false} />
      {id && isSaved && (
        <SelectField
          name={slotField(slot, 'identity')}
          label="If you change the wording"
          hint="Unless you say that it is the same, it counts as another question. The old answers then stay in the export."
          required={false}
          options={IDENTITIES}
        />
      )}
      <div class="columns from-top">
        <div class="form-stack">
          <SelectField name={slotField(slot, 'kind')} label="Kind of answer" required={false} options={KIND_OPTIONS} />
          <Checkbox name={slotField(slot, 'required')} label="Must be answered" />
        </div>
        <TextArea name={slotField(slot, 'options')} label="The list, one choice a line" optional rows={3} />
      </div>
      {id && <input type="hidden" name={slotField(slot, 'id')} value={id} />}
    </div>
  </fieldset>
);

/** Each empty slot unfolds the next, which takes no script and no trip to the server. */
const EmptySlots: FC<{ slots: number[] }> = ({ slots: [slot, ...rest] }) =>
  slot === undefined ? null : (
    <Disclosure summary={`Add question ${slot + 1}`}>
      <Slot slot={slot} />
      <EmptySlots slots={rest} />
    </Disclosure>
  );

export const QuestionFields: FC<{ isSaved: boolean }> = ({ isSaved }) => {
  const { values = {} } = useFormState();
  const shown = (usedSlots(values).at(-1) ?? -1) + 1;
  return (
    <>
      <p class="hint">
        Asked at registration, besides name and email address. To remove a question, clear its wording.
      </p>
      {SLOTS.slice(0, shown).map((slot) => (
        <Slot slot={slot} id={values[slotField(slot, 'id')]} isSaved={isSaved} />
      ))}
      <EmptySlots slots={SLOTS.slice(shown)} />
    </>
  );
};
