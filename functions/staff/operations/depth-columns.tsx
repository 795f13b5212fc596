import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import type { Column } from '../../../shared/platform/pages/table.tsx';
import { Unseen } from '../frame/parts.tsx';
import { queueAt } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';

export const depthColumns: Column<{ name: string; waiting: number; inFlight: number; deadLetters: number }>[] = [
  { label: 'Waiting', kind: 'number', cell: ({ waiting }) => figure(waiting) },
  { label: 'In flight', kind: 'number', cell: ({ inFlight }) => figure(inFlight) },
  {
    label: 'Dead letters',
    kind: 'number',
    cell: ({ name, deadLetters }) =>
      deadLetters === 0 ? (
        '0'
      ) : (
        <LinkButton kind="danger" small href={queueAt(name, '/dead-letters')}>
          {figure(deadLetters)}
          <Unseen>dead letters of {name}</Unseen>
        </LinkButton>
      ),
  },
];
