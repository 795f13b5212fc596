import type { FC } from 'hono/jsx';
import type { CourseView } from '../../../shared/catalog/rules/course.ts';
import { Fieldset, SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { readWallClock } from '../../../shared/platform/time/wall-clock.ts';
import type { Typed } from '../frame/posted-form.ts';
import { MINUTES_IN } from './durations.ts';
import { type DurationField, passField, type TimeField, unitField } from './offering-values.ts';
import { QUESTION_LABELS, QuestionFields } from './question-fields.tsx';
import { ZoneField } from './zone-field.tsx';

export const OFFERING_LABELS = {
  course: 'Course',
  startsAt: 'Starts',
  endsAt: 'Ends',
  timeZone: 'Time zone',
  location: 'Location',
  capacity: 'Seats',
  waitlistLimit: 'Wait list limit',
  offerMinutes: 'Offer a freed seat for',
  offerMinutesUnit: 'Unit of the offer time',
  audience: 'Who can register',
  opensAt: 'Registration opens',
  closesAt: 'Registration closes',
  cancelBy: 'Cancellation deadline',
  reminderMinutes: 'Reminder before the start',
  reminderMinutesUnit: 'Unit of the reminder',
  ...QUESTION_LABELS,
};

const PASSES = [
  { value: '', label: 'Choose…' },
  { value: 'first', label: 'The first, before the clocks go back' },
  { value: 'second', label: 'The second, after the clocks go back' },
];

const WallClock: FC<{ name: TimeField; values: Typed; hint?: string }> = ({ name, values, hint }) => (
  <div class="form-stack">
    <TextField
      name={name}
      label={OFFERING_LABELS[name]}
      type="datetime-local"
      hint={hint}
      optional={hint !== undefined}
    />
    {readWallClock(values[name] ?? '', values.timeZone ?? '')?.kind === 'repeated' && (
      <SelectField name={passField(name)} label={`Which ${values[name]?.slice(11)}?`} options={PASSES} />
    )}
  </div>
);

const Duration: FC<{ name: DurationField; hint: string }> = ({ name, hint }) => (
  <div class="duration">
    <TextField name={name} label={OFFERING_LABELS[name]} hint={hint} inputmode="numeric" optional />
    <SelectField
      name={unitField(name)}
      label={<span class="visually-hidden">{OFFERING_LABELS[`${name}Unit`]}</span>}
      options={[...MINUTES_IN.keys()]}
    />
  </div>
);

interface OfferingFieldsProps {
  /** What the fields are about to show. */
  values: Typed;
  /** Absent when there are too many to choose from a list. */
  courses?: CourseView[];
}

const CourseField: FC<OfferingFieldsProps> = ({ values: { course }, courses }) => {
  if (!courses) return <TextField name="course" label={OFFERING_LABELS.course} hint="The course’s code." />;
  const options = courses.map(({ code, title }) => ({ value: code, label: `${title} (${code})` }));
  // A course that was created a moment ago may not be listed yet.
  const unlisted = course && !courses.some(({ code }) => code === course) ? [course] : [];
  return (
    <SelectField
      name="course"
      label={OFFERING_LABELS.course}
      options={[{ value: '', label: 'Choose…' }, ...unlisted, ...options]}
    />
  );
};

export const OfferingFields: FC<OfferingFieldsProps> = ({ values, courses }) => (
  <>
    <CourseField values={values} courses={courses} />
    <Fieldset legend="When and where">
      <ZoneField
        label={OFFERING_LABELS.timeZone}
        hint="Type every time on this form as the clocks there show it."
        current={values.timeZone}
      />
      <div class="columns">
        <WallClock name="startsAt" values={values} />
        <WallClock name="endsAt" values={values} />
      </div>
      <TextField name="location" label={OFFERING_LABELS.location} />
    </Fieldset>
    <Fieldset legend="Seats and wait list">
      <div class="columns">
        <TextField
          name="capacity"
          label={OFFERING_LABELS.capacity}
          hint="Lowering this takes nobody’s seat."
          inputmode="numeric"
        />
        <TextField
          name="waitlistLimit"
          label={OFFERING_LABELS.waitlistLimit}
          hint="Empty for no limit, 0 for no wait list."
          inputmode="numeric"
          optional
        />
      </div>
      <Duration name="offerMinutes" hint="If empty, the first in line is confirmed at once." />
    </Fieldset>
    <Fieldset legend="Registration">
      <div class="columns">
        <WallClock name="opensAt" values={values} hint="At once, if empty." />
        <WallClock name="closesAt" values={values} hint="At the start, if empty." />
      </div>
      <div class="columns">
        <WallClock name="cancelBy" values={values} hint="After this, only staff can cancel a seat." />
        <SelectField
          name="audience"
          label={OFFERING_LABELS.audience}
          options={[
            { value: 'public', label: 'Anyone' },
            { value: 'partners', label: 'Partners and staff only' },
          ]}
        />
      </div>
      <Duration name="reminderMinutes" hint="Mailed once, to those who have a seat." />
    </Fieldset>
    <Fieldset legend="Questions">
      <QuestionFields values={values} />
    </Fieldset>
  </>
);
