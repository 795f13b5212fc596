import type { FC } from 'hono/jsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import type { Labels } from './form-errors.ts';
import type { Typed } from './posted-form.ts';

function shown(value: string | undefined): string {
  if (!value) return '(empty)';
  return value === 'true' ? 'Yes' : value.replace(/^([\d-]{10})T(?=[\d:]{5}$)/, '$1 ');
}

export const Conflict: FC<{ labels: Labels; saved: Typed; typed: Typed }> = ({ labels, saved, typed }) => (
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
      rows={Object.entries(labels).filter(([name]) => (saved[name] ?? '') !== (typed[name]?.trim() ?? ''))}
      columns={[
        { label: 'Field', cell: ([, label]) => label },
        { label: 'Saved now', cell: ([name]) => <span class="prose">{shown(saved[name])}</span> },
        { label: 'Yours', cell: ([name]) => <span class="prose">{shown(typed[name])}</span> },
      ]}
    />
  </>
);
