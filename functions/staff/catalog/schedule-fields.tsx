import type { FC } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, SelectField, TextField, useFormState } from '../../../shared/platform/pages/forms.tsx';
import { readWallClock } from '../../../shared/platform/time/wall-clock.ts';
import type { Choice } from '../frame/conflict.tsx';
import type { Labels } from '../frame/form-errors.ts';
import { passField } from './clock-fields.ts';
import { RULES } from './repeat.ts';
import { AS_COPIED, listsSessions, SESSION_SLOTS, sessionPrefix, usedSessions } from './schedule-values.ts';

const EDGES = { startsAt: 'Starts', endsAt: 'Ends', firstDay: 'First day', lastDay: 'Last day' };

export const SCHEDULE_LABELS: Labels = {
  ...EDGES,
  allDay: 'Whole days',
  past: 'Yes, this date is in the past',
  repeat: 'Repeats',
  sessionCount: 'Number of sessions',
  ...Object.fromEntries(
    SESSION_SLOTS.flatMap((slot) =>
      Object.entries({ ...EDGES, location: 'Place' }).map(([part, label]) => [
        sessionPrefix(slot) + part,
        `Session ${slot + 1}, ${label.toLowerCase()}`,
      ]),
    ),
  ),
};

const PASSES = [
  { value: '', label: 'Choose…' },
  { value: 'first', label: 'The first, before the clocks go back' },
  { value: 'second', label: 'The second, after the clocks go back' },
];

const SPARE_SESSIONS = 5;

/** With a hint it is optional, and the hint says what empty means. */
export const WallClock: FC<{ name: string; label: string; hint?: string }> = ({ name, label, hint }) => {
  const { values = {} } = useFormState();
  return (
    <div class="form-stack">
      <TextField name={name} label={label} type="datetime-local" hint={hint} optional={hint !== undefined} />
      {readWallClock(values[name] ?? '', values.timeZone ?? '')?.kind === 'repeated' && (
        <SelectField name={passField(name)} label={`Which ${values[name]?.slice(11)}?`} options={PASSES} />
      )}
    </div>
  );
};

/** The stylesheet shows times or days, as "Whole days" is ticked. */
const Edges: FC<{ prefix: string }> = ({ prefix }) => (
  <>
    <div class="columns with-times">
      <WallClock name={`${prefix}startsAt`} label={EDGES.startsAt} />
      <WallClock name={`${prefix}endsAt`} label={EDGES.endsAt} />
    </div>
    <div class="columns without-times">
      <TextField name={`${prefix}firstDay`} label={EDGES.firstDay} type="date" />
      <TextField name={`${prefix}lastDay`} label={EDGES.lastDay} type="date" optional />
    </div>
  </>
);

export const TimeFields: FC = () => {
  const { values = {}, errors = {} } = useFormState();
  return (
    <>
      {listsSessions(values) ? (
        <p class="hint">It runs from its first session to its last. Change their times under Sessions.</p>
      ) : (
        <Edges prefix="" />
      )}
      {(errors.past || values.past) && <Checkbox name="past" label={SCHEDULE_LABELS.past} />}
      <Checkbox name="allDay" label="Whole days, with no times" />
    </>
  );
};

const Session: FC<{ slot: number }> = ({ slot }) => (
  <fieldset class="question">
    <legend>Session {slot + 1}</legend>
    <div class="form-stack">
      <Edges prefix={sessionPrefix(slot)} />
      <TextField name={`${sessionPrefix(slot)}location`} label="Place, if not the usual one" optional />
    </div>
  </fieldset>
);

const SpareSessions: FC<{ slots: number[] }> = ({ slots: [slot, ...rest] }) =>
  slot === undefined ? null : (
    <Disclosure summary="Add a single session">
      <Session slot={slot} />
      <SpareSessions slots={rest} />
    </Disclosure>
  );

export function repeatChoices(copied?: OfferingView): Choice[] {
  return [
    { value: '', label: 'Does not repeat' },
    ...(copied?.sessions
      ? [{ value: AS_COPIED, label: `Like the ${copied.sessions.length} sessions of ${copied.code}` }]
      : []),
    ...[...RULES].map(([value, { label }]) => ({ value, label })),
  ];
}

const Repeat: FC<{ copied?: OfferingView }> = ({ copied }) => (
  <>
    <p class="hint">
      Above, give the start and end of the first session. The others keep its time of day when the clocks change, and
      you can change each of them after saving.
    </p>
    <div class="columns">
      <SelectField name="repeat" label={SCHEDULE_LABELS.repeat} required={false} options={repeatChoices(copied)} />
      <TextField name="sessionCount" label={SCHEDULE_LABELS.sessionCount} inputmode="numeric" required={false} />
    </div>
  </>
);

export const SessionFields: FC<{ copied?: OfferingView }> = ({ copied }) => {
  const { values = {} } = useFormState();
  const isListed = listsSessions(values);
  // Until sessions are listed, the offering's own start and end are the first.
  const from = isListed ? 0 : 1;
  const shown = (usedSessions(values).at(-1) ?? 0) + 1;
  return (
    <>
      {isListed ? <p class="hint">To remove a session, clear its start and end.</p> : <Repeat copied={copied} />}
      {SESSION_SLOTS.slice(from, shown).map((slot) => (
        <Session slot={slot} />
      ))}
      <SpareSessions slots={SESSION_SLOTS.slice(shown, shown + SPARE_SESSIONS)} />
    </>
  );
};
