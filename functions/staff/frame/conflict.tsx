import type { FC } from 'hono/jsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import type { Labels } from './form-errors.ts';
import type { Typed } from './posted-form.ts';

export interface Choice {
  value: string;
  label: string;
}

/** The choices of a form's lists, by field name. */
export type Lists = Record<string, Choice[]>;

/** A list that is given no value stands at its first choice. */
const held = (value: string | undefined, list: Choice[] = []): string => value?.trim() ?? list[0]?.value ?? '';

function shown(given: string | undefined, list?: Choice[]): string {
  const value = held(given, list);
  if (!value) return '(empty)';
  if (list) return list.find((choice) => choice.value === value)?.label ?? value;
  return value === 'true' ? 'Yes' : value.replace(/^([\d-]{10})T(?=[\d:]{5}$)/, '$1 ');
}

export const Conflict: FC<{ labels: Labels; lists?: Lists; saved: Typed; typed: Typed }> = ({
  labels,
  lists = {},
  saved,
  typed,
}) => (
  <>
    <Notice tone="bad" title="Someone else saved a change while you were editing">
      <p>
        Nothing of yours is saved yet, and the form still has what you typed. Take over what you want to keep of theirs,
        then save again.
      </p>
    </Notice>
    <Table
      caption="Where the two versions differ"
      empty="Their version is the same as yours"
      rows={Object.entries(labels).filter(
        ([name]) => held(saved[name], lists[name]) !== held(typed[name], lists[name]),
      )}
      columns={[
        { label: 'Field', cell: ([, label]) => label },
        { label: 'Saved now', cell: ([name]) => <span class="prose">{shown(saved[name], lists[name])}</span> },
        { label: 'Yours', cell: ([name]) => <span class="prose">{shown(typed[name], lists[name])}</span> },
      ]}
    />
  </>
);
