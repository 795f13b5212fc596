import type { Child } from 'hono/jsx';
import type { JSX } from 'hono/jsx/jsx-runtime';
import { EmptyState } from './status.tsx';

export interface Column<Row> {
  label: string;
  cell(row: Row): Child;
  /** `number` aligns right. `actions` does too, and shows its label to screen readers only. */
  kind?: 'number' | 'actions';
}

interface TableProps<Row> {
  /** Names the table for screen readers. */
  caption: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  empty?: string;
}

/** On a phone each row becomes a block of labelled values. */
export function Table<Row>({ caption, columns, rows, empty = 'Nothing here yet' }: TableProps<Row>): JSX.Element {
  if (rows.length === 0) return <EmptyState title={empty} />;
  return (
    <div class="table" tabindex={0}>
      <table>
        <caption class="visually-hidden">{caption}</caption>
        <thead>
          <tr>
            {columns.map(({ label, kind }) => (
              <th scope="col" class={kind && `cell-${kind}`}>
                {kind === 'actions' ? <span class="visually-hidden">{label}</span> : label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {columns.map(({ label, kind, cell }) => (
                <td data-label={label} class={kind && `cell-${kind}`}>
                  <div>{cell(row)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
