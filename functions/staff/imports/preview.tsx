import type { Child, FC } from 'hono/jsx';
import type { ImportReport, PreviewRow } from '../../../shared/imports/job.ts';
import { Section } from '../../../shared/platform/pages/page.tsx';
import { Badge, Notice } from '../../../shared/platform/pages/status.tsx';
import { type Column, Table } from '../../../shared/platform/pages/table.tsx';
import { Aside } from '../frame/parts.tsx';

export const WarningList: FC<ImportReport> = ({ warnings }) =>
  warnings.length === 0 ? null : (
    <Notice tone="warning" title="Please check">
      <ul>
        {warnings.map((warning) => (
          <li>{warning.replace('with the option columns', 'under "What the columns mean"')}</li>
        ))}
      </ul>
    </Notice>
  );

function withAsides(main: Child, ...asides: (string | false | undefined)[]): Child {
  return main === undefined ? undefined : [main, ...asides.map((aside) => aside && <Aside>{aside}</Aside>)];
}

const inWords = (answer: string | boolean): string => (typeof answer === 'string' ? answer : answer ? 'yes' : 'no');

const COLUMNS: Record<ImportReport['kind'], Column<PreviewRow>[]> = {
  catalog: [
    { label: 'Course', cell: ({ title, course }) => withAsides(title ?? course, title && course) },
    { label: 'Offering', cell: ({ offering, draft }) => withAsides(offering, draft && 'Draft') },
    { label: 'When', cell: ({ when, sessions = [] }) => withAsides(when, ...sessions) },
    { label: 'Where', cell: ({ location, joining }) => withAsides(location, joining) },
    { label: 'Seats', kind: 'number', cell: ({ capacity }) => capacity },
  ],
  roster: [
    { label: 'Name', cell: ({ name }) => name },
    {
      label: 'Email',
      cell: ({ name, email, contact }) =>
        withAsides(email, contact && contact.name !== name && `Booked by ${contact.name}`),
    },
    { label: 'Offering', cell: ({ offering }) => offering },
    { label: 'Answers', cell: ({ answers = {} }) => Object.values(answers).map(inWords).join(' · ') || undefined },
    {
      label: 'Attendance',
      cell: ({ attendance }) =>
        attendance
          ?.map(
            ({ session, present }) =>
              `${attendance.length > 1 || session > 1 ? `${session}: ` : ''}${present ? 'present' : 'absent'}`,
          )
          .join(', '),
    },
  ],
};

export const PreviewRows: FC<ImportReport> = ({ kind, preview, rejected, total = 0 }) => {
  const isRejected = ({ row, reason }: PreviewRow): boolean =>
    reason !== undefined || rejected.some((other) => other.row === row);
  const number: Column<PreviewRow> = {
    label: 'Row',
    cell: (entry) => (
      <span class="nowrap">
        {entry.row} {isRejected(entry) && <Badge tone="bad">Rejected</Badge>}
      </span>
    ),
  };
  const filled = COLUMNS[kind].filter(({ cell }) => preview.some((row) => cell(row) !== undefined));
  if (filled.length === 0) return null;
  const title =
    total > preview.length
      ? `The first ${preview.length} rows, as they were understood`
      : 'The rows, as they were understood';
  return (
    <Section title={title}>
      <Table caption={title} rows={preview} columns={[number, ...filled]} />
    </Section>
  );
};
