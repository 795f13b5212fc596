import type { FC } from 'hono/jsx';
import { SelectField } from '../../../shared/platform/pages/forms.tsx';

interface ZoneFieldProps {
  label: string;
  hint: string;
  /** Kept in the list even if it is another name for a listed zone. */
  current?: string;
  optional?: boolean;
}

export const ZoneField: FC<ZoneFieldProps> = ({ current, ...wording }) => {
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', current || 'UTC'])].sort();
  const options = zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }));
  return <SelectField name="timeZone" {...wording} options={[{ value: '', label: 'Choose…' }, ...options]} />;
};
