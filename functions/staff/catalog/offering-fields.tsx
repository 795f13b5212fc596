import type { FC, PropsWithChildren } from 'hono/jsx';
import type { CourseView } from '../../../shared/catalog/rules/course.ts';
import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, SelectField, TextArea, TextField, useFormState } from '../../../shared/platform/pages/forms.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { timeZoneSchema } from '../../../shared/platform/values/fields.ts';
import type { Choice, Lists } from '../frame/conflict.tsx';
import { filled } from '../frame/posted-form.ts';
import { zoneBehind } from './clock-fields.ts';
import { MINUTES_IN } from './durations.ts';
import type { DeadlineField, Starting } from './offering-values.ts';
import { type DurationField, unitField } from './offering-values.ts';
import { PRICE_LABELS, PriceFields, waysToPay } from './price-fields.tsx';
import { QUESTION_LABELS, QUESTION_LISTS, QuestionFields } from './question-fields.tsx';
import { usedSlots } from './question-slots.ts';
import { repeatChoices, SCHEDULE_LABELS, SessionFields, TimeFields, WallClock } from './schedule-fields.tsx';
import { usedSessions } from './schedule-values.ts';
import { type Trainer, TrainerFields, trainersIn } from './trainer-fields.tsx';
import { ZoneField } from './zone-field.tsx';

export const OFFERING_LABELS = {
  course: 'Course',
  ...SCHEDULE_LABELS,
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
  'quietHours.from': 'Quiet from',
  'quietHours.to': 'Quiet until',
  draft: 'Draft',
  joining: 'Joining details',
  verify: 'Verify email addresses',
  verifyMinutes: 'Hold the seat meanwhile for',
  verifyMinutesUnit: 'Unit of the hold',
  ...PRICE_LABELS,
  trainers: 'Trainers',
  ...QUESTION_LABELS,
};

const Deadline: FC<{ name: DeadlineField; hint: string }> = ({ name, hint }) => (
  <WallClock name={name} label={OFFERING_LABELS[name]} hint={hint} />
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

interface OfferingFieldsProps extends Starting {
  /** Absent when there are too many to choose from a list. */
  courses?: CourseView[];
  trainers: Trainer[];
  payments: Payments;
}

const AUDIENCES = [
  { value: 'public', label: 'Anyone' },
  { value: 'partners', label: 'Partners and staff only' },
];

function courseChoices(courses: CourseView[] = []): Choice[] {
  return [
    { value: '', label: 'Choose…' },
    ...courses.map(({ code, title }) => ({ value: code, label: `${title} (${code})` })),
  ];
}

export function offeringLists({ courses, payments }: OfferingFieldsProps): Lists {
  return {
    course: courseChoices(courses),
    audience: AUDIENCES,
    repeat: repeatChoices(),
    'price.methods': waysToPay(payments === 'cards'),
    ...QUESTION_LISTS,
  };
}

const CourseField: FC<Pick<OfferingFieldsProps, 'courses'>> = ({ courses }) => {
  const course = useFormState().values?.course;
  if (!courses) return <TextField name="course" label={OFFERING_LABELS.course} hint="The course’s code." />;
  // A course that was created a moment ago may not be listed yet.
  const unlisted = course && !courses.some(({ code }) => code === course) ? [course] : [];
  return (
    <SelectField name="course" label={OFFERING_LABELS.course} options={[...courseChoices(courses), ...unlisted]} />
  );
};

interface FoldProps {
  title: string;
  /** The starts of its fields' names. */
  fields: string[];
  /** Shown beside the title while something in it is set. */
  inUse?: string | false;
  open?: boolean;
}

/** A part of the form that a plain course does without. It unfolds by itself when one of its fields is refused. */
const Fold: FC<PropsWithChildren<FoldProps>> = ({ title, fields, inUse, open, children }) => {
  const refused = Object.keys(useFormState().errors ?? {});
  return (
    <Disclosure
      summary={
        <>
          {title} {inUse && <span class="aside">{inUse}</span>}
        </>
      }
      open={open || refused.some((name) => fields.some((field) => name.startsWith(field)))}
    >
      <div class="form-stack">{children}</div>
    </Disclosure>
  );
};

const Folds: FC<OfferingFieldsProps> = ({ saved, copied, trainers, payments }) => {
  const { values = {} } = useFormState();
  const set = (...names: (keyof typeof OFFERING_LABELS)[]): string =>
    names.flatMap((name) => (filled(values[name]) ? OFFERING_LABELS[name] : [])).join(', ');
  const questions = usedSlots(values).length;
  const teaching = trainers.filter(({ trainer }) => trainersIn(values).includes(trainer));
  const amount = filled(values['price.amount']);
  return (
    <div class="folds">
      {payments !== 'off' && (
        <Fold title="Price" fields={['price']} inUse={amount && `${amount} ${values['price.currency'] ?? ''}`}>
          <PriceFields takesCards={payments === 'cards'} isSaved={saved !== undefined} />
        </Fold>
      )}
      {trainers.length > 0 && (
        <Fold
          title="Trainers"
          fields={['trainers']}
          inUse={teaching.map(({ trainer, name }) => name ?? trainer).join(', ')}
        >
          <TrainerFields trainers={trainers} />
        </Fold>
      )}
      <Fold
        title="Sessions"
        fields={['repeat', 'session']}
        open={Boolean(values.repeat) || usedSessions(values).length > 0}
      >
        <SessionFields copied={copied} />
      </Fold>
      <Fold title="Joining and reminder" fields={['joining', 'reminder']} inUse={set('joining', 'reminderMinutes')}>
        <TextArea
          name="joining"
          label={OFFERING_LABELS.joining}
          hint="Such as a meeting link or a door code. Only those with a seat see it, and they are mailed if it changes."
          optional
          rows={3}
        />
        <Duration name="reminderMinutes" hint="Mailed once, to those who have a seat." />
      </Fold>
      <Fold title="Wait list" fields={['waitlist', 'offer', 'quiet']} inUse={set('waitlistLimit', 'offerMinutes')}>
        <TextField
          name="waitlistLimit"
          label={OFFERING_LABELS.waitlistLimit}
          hint="Empty for no limit, 0 for no wait list."
          inputmode="numeric"
          optional
        />
        <Duration name="offerMinutes" hint="If empty, the first in line is confirmed at once." />
        <p class="hint">
          An offer that would run out during quiet hours, such as 22:00 to 08:00, lasts until they end.
        </p>
        <div class="columns">
          <TextField name="quietHours.from" label={OFFERING_LABELS['quietHours.from']} type="time" optional />
          <TextField name="quietHours.to" label={OFFERING_LABELS['quietHours.to']} type="time" optional />
        </div>
      </Fold>
      <Fold
        title="Deadlines"
        fields={['opensAt', 'closesAt', 'cancelBy']}
        inUse={set('opensAt', 'closesAt', 'cancelBy')}
      >
        <div class="columns">
          <Deadline name="opensAt" hint="At once, if empty." />
          <Deadline name="closesAt" hint="At the start, if empty." />
        </div>
        <Deadline name="cancelBy" hint="After this, only staff can cancel a seat." />
      </Fold>
      <Fold
        title="Access and draft"
        fields={['audience', 'verify', 'draft']}
        inUse={values.audience === 'partners' ? 'Partners and staff only' : set('draft', 'verify')}
      >
        <Checkbox name="draft" label={OFFERING_LABELS.draft} hint="Only staff see it until you publish it." />
        <SelectField name="audience" label={OFFERING_LABELS.audience} options={AUDIENCES} />
        <Checkbox
          name="verify"
          label={OFFERING_LABELS.verify}
          hint="Those who register themselves must open a link that is mailed to them, so made-up addresses cannot fill the course."
        />
        <Duration name="verifyMinutes" hint="An hour, if empty." />
      </Fold>
      <Fold title="Questions" fields={['questions']} inUse={questions > 0 && counted(questions, 'question')}>
        <QuestionFields isSaved={saved !== undefined} />
      </Fold>
    </div>
  );
};

export const OfferingFields: FC<OfferingFieldsProps> = ({ courses, ...starting }) => {
  const zone = useFormState().values?.timeZone;
  const isAmbiguous = zone && zone === starting.saved?.timeZone && !timeZoneSchema.safeParse(zone).success;
  return (
    <>
      <CourseField courses={courses} />
      <TimeFields />
      <ZoneField
        label={OFFERING_LABELS.timeZone}
        hint={
          isAmbiguous
            ? `${zone} can mean several places, and the times here are those of ${zoneBehind(zone)}. Choose the place and check them.`
            : 'Type every time on this form as the clocks there show it.'
        }
        current={zone}
      />
      <TextField name="location" label={OFFERING_LABELS.location} />
      <TextField
        name="capacity"
        label={OFFERING_LABELS.capacity}
        hint={starting.saved && 'Lowering this takes nobody’s seat.'}
        inputmode="numeric"
      />
      {!starting.saved && (
        <TextField
          name="code"
          label="Code"
          hint="A short name for this date, which cannot be changed later. If empty, it is made from the course and the day."
          optional
        />
      )}
      <Folds {...starting} />
    </>
  );
};
