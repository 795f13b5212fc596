import type { FC } from 'hono/jsx';
import type { Address } from '../../../shared/booking/posted-application.ts';
import { QuestionField } from '../../../shared/booking/question-fields.tsx';
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { useSay } from '../frame/visitor.ts';
import { TEXTS } from './form-errors.ts';

interface PersonProps {
  questions?: Question[];
  address: Address;
  /** Ends each field's name, where a form has several people. */
  suffix?: string;
  autofocus?: boolean;
}

/** One person's part of a form. */
export const PersonFields: FC<PersonProps> = ({ questions = [], address, suffix = '', autofocus }) => {
  const say = useSay();
  const isOther = address === 'optional';
  const words = { required: say('booking.form.required'), choose: say('booking.form.choose') };
  return (
    <>
      <TextField
        name={`name${suffix}`}
        label={say('booking.name')}
        hint={say('booking.form.name-hint')}
        autocomplete={isOther ? 'off' : 'name'}
        maxlength={TEXTS.name.max}
        autofocus={autofocus}
      />
      {address !== 'none' && (
        <TextField
          name={`email${suffix}`}
          label={say('booking.email')}
          optional={isOther}
          hint={say(isOther ? 'booking.form.their-email-hint' : 'booking.form.email-hint')}
          type="email"
          autocomplete={isOther ? 'off' : 'email'}
          spellcheck={false}
        />
      )}
      {questions.map((question) => (
        <QuestionField question={{ ...question, id: question.id + suffix }} words={words} />
      ))}
    </>
  );
};
