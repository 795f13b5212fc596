/** What a file may leave open. Each field names its option, because the reasons for rejecting a row do. */

import type { FC } from 'hono/jsx';
import type { ImportOptions } from '../../../shared/imports/job.ts';
import { Checkbox, SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { ZoneField } from '../catalog/zone-field.tsx';
import { filled, type Typed } from '../frame/posted-form.ts';

export const OPTION_LABELS = {
  dateOrder: 'Dates such as 03/04/2031',
  clockChange: 'Times in a clock change',
  timeZone: 'Time zone of rows without one',
  sheet: 'Sheet of an Excel file',
  encoding: 'Encoding of a CSV file',
  course: 'Course of rows that name none',
  noMail: 'Send no mail',
  payment: 'Where a seat has a price',
  withoutEmail: 'Also register students without an email address',
  readmit: 'Also register students who have cancelled since an earlier import',
};

export function optionsIn(typed: Typed): Typed {
  const { noMail, ...options } = Object.fromEntries(
    Object.keys(OPTION_LABELS).map((name) => [name, filled(typed[name])]),
  );
  return { ...options, mail: noMail && 'false' };
}

/** The form's values for these options. */
export function optionsAsTyped({ columns: _, mail, readmit, withoutEmail, ...texts }: ImportOptions): Typed {
  return { ...texts, noMail: String(mail === false), readmit: String(readmit), withoutEmail: String(withoutEmail) };
}

/** `rosters` is a roster whose rows name their offerings. */
export type FileKind = 'catalog' | 'roster' | 'rosters';

export const NoMail: FC<{ kind: FileKind }> = ({ kind }) => (
  <Checkbox
    name="noMail"
    label={OPTION_LABELS.noMail}
    hint={
      kind === 'catalog'
        ? 'Students are not told if their time or location changes (the option mail=false).'
        : 'For a move from another system. Students can then be loaded into offerings that are closed or over (the option mail=false).'
    }
  />
);

export const Payment: FC = () => (
  <SelectField
    name="payment"
    label={OPTION_LABELS.payment}
    hint="Nobody is asked for a card or sent an invoice (the option payment)."
    options={[
      { value: 'account', label: 'Students owe it, on account' },
      { value: 'free', label: 'Free of charge, or paid elsewhere' },
    ]}
  />
);

const DateOrder: FC = () => (
  <SelectField
    name="dateOrder"
    label={OPTION_LABELS.dateOrder}
    hint="The option dateOrder"
    optional
    options={[
      { value: '', label: 'Work it out from the file' },
      { value: 'dmy', label: 'Day first (dmy)' },
      { value: 'mdy', label: 'Month first (mdy)' },
    ]}
  />
);

const CatalogOptions: FC = () => (
  <>
    <div class="columns">
      <DateOrder />
      <SelectField
        name="clockChange"
        label={OPTION_LABELS.clockChange}
        hint="The option clockChange"
        optional
        options={[
          { value: '', label: 'Reject the row' },
          { value: 'earlier', label: 'Take the earlier' },
          { value: 'later', label: 'Take the later' },
        ]}
      />
    </div>
    <ZoneField label={OPTION_LABELS.timeZone} hint="The option timeZone" optional />
  </>
);

export const OptionFields: FC<{ kind: FileKind }> = ({ kind }) => (
  <div class="form-stack">
    {kind === 'catalog' && <CatalogOptions />}
    {kind === 'rosters' && <DateOrder />}
    {kind !== 'roster' && (
      <TextField name="course" label={OPTION_LABELS.course} hint="The option course: its code" optional />
    )}
    <div class="columns">
      <TextField name="sheet" label={OPTION_LABELS.sheet} hint="The option sheet: its name" optional />
      <TextField
        name="encoding"
        label={OPTION_LABELS.encoding}
        hint="The option encoding, such as windows-1250"
        optional
      />
    </div>
    {kind !== 'catalog' && (
      <Checkbox name="withoutEmail" label={OPTION_LABELS.withoutEmail} hint="The option withoutEmail" />
    )}
    {kind !== 'catalog' && <Checkbox name="readmit" label={OPTION_LABELS.readmit} hint="The option readmit" />}
  </div>
);
