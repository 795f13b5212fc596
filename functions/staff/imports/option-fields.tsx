/** What a file may leave open. Each field names its option, because the reasons for rejecting a row do. */
import type { FC } from 'hono/jsx';
import { Checkbox, SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { ZoneField } from '../catalog/zone-field.tsx';
import { filled, type Typed } from '../frame/posted-form.ts';

export const OPTION_LABELS = {
  dateOrder: 'Dates such as 03/04/2031',
  clockChange: 'Times in a clock change',
  timeZone: 'Time zone of rows without one',
  sheet: 'Sheet of an Excel file',
  encoding: 'Encoding of a CSV file',
  readmit: 'Also register students who have cancelled since an earlier import',
};

export function optionsIn(typed: Typed): Typed {
  return Object.fromEntries(Object.keys(OPTION_LABELS).map((name) => [name, filled(typed[name])]));
}

const CatalogOptions: FC = () => (
  <>
    <div class="columns">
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

export const OptionFields: FC<{ kind: 'catalog' | 'roster' }> = ({ kind }) => (
  <div class="form-stack">
    {kind === 'catalog' && <CatalogOptions />}
    <div class="columns">
      <TextField name="sheet" label={OPTION_LABELS.sheet} hint="The option sheet: its name" optional />
      <TextField
        name="encoding"
        label={OPTION_LABELS.encoding}
        hint="The option encoding, such as windows-1250"
        optional
      />
    </div>
    {kind === 'roster' && <Checkbox name="readmit" label={OPTION_LABELS.readmit} hint="The option readmit" />}
  </div>
);
