/** Which column became which field, and the form that changes it. */
import type { FC } from 'hono/jsx';
import type { ImportReport } from '../../../shared/imports/job.ts';
import type { ColumnChoice } from '../../../shared/imports/spreadsheets/read-options.ts';
import { Actions, Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form, SelectField } from '../../../shared/platform/pages/forms.tsx';
import { Section } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { chunks } from '../../../shared/platform/values/chunks.ts';
import { importAt } from '../frame/paths.ts';
import type { Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';

const NOT_USED = 'Not used';

const WORDING = new Map(
  Object.entries({
    course: 'Course (code)',
    title: 'Course title',
    offering: 'Offering (code)',
    starts: 'Start date, or date and time',
    ends: 'End date, or date and time',
    joining: 'Joining details',
    name: 'Full name',
    'name prefix': 'Name prefix (van, de)',
    'contact name': 'Name of who booked',
    'contact email': 'Email of who booked',
    confirmed: 'Confirmed (yes or no)',
    cancelled: 'Cancelled (yes or no)',
    position: 'Place in line (not imported)',
    'confirmation number': 'Confirmation number (not imported)',
  }),
);

function meaningOf(field: string | null): string {
  if (field === null) return NOT_USED;
  return (
    WORDING.get(field) ??
    field.replace(/^attendance (\d+)$/, 'attendance at session $1').replace(/^./, (letter) => letter.toUpperCase())
  );
}

const inputName = (at: number): string => `column${at}`;

/** A dry run can be repeated for as long as its file is kept, and so are the examples. */
export const mayChooseColumns = ({ dryRun, status, examples }: ImportReport): boolean =>
  dryRun && status !== 'running' && examples.length > 0;

/** A column that nobody gave a meaning is left out, so that it can still answer a question of a later offering. */
export function choiceIn({ columns }: ImportReport, typed: Typed): ColumnChoice {
  const posted = columns.map(({ header, field }, at) => ({ header, field, chosen: typed[inputName(at)] || null }));
  return Object.fromEntries(
    posted.filter(({ field, chosen }) => field ?? chosen).map(({ header, chosen }) => [header, chosen]),
  );
}

/** Errors for the columns that were given a meaning that an earlier one has. */
export function doubleMeanings({ columns }: ImportReport, typed: Typed): Record<string, string> {
  const chosen = columns.map((_, at) => typed[inputName(at)]);
  const errors = columns.flatMap(({ header, field }, at) => {
    const first = chosen.indexOf(chosen[at]);
    // The lists of a file that has several headers each have their own columns.
    const wasSo = field === chosen[at] && columns[first]?.field === field;
    return chosen[at] && first < at && !wasSo
      ? [[inputName(at), `${header}: "${columns[first]?.header}" has the same meaning. Choose one of them`]]
      : [];
  });
  return Object.fromEntries(errors);
}

export const Columns: FC<{ visit: Visit; report: ImportReport; errors?: Record<string, string> }> = ({
  visit,
  report,
  errors,
}) => {
  const { id, columns, fields, examples } = report;
  if (columns.length === 0) return null;
  if (!mayChooseColumns(report)) {
    return (
      <Section title="Columns">
        <Table
          caption="Columns"
          rows={columns}
          columns={[
            { label: 'In the file', cell: ({ header }) => header },
            { label: 'Read as', cell: ({ field }) => meaningOf(field) },
          ]}
        />
      </Section>
    );
  }
  const options = [
    { value: '', label: NOT_USED },
    ...fields.map((field) => ({ value: field, label: meaningOf(field) })),
  ];
  const values = Object.fromEntries(columns.map(({ field }, at) => [inputName(at), field ?? '']));
  const selects = columns.map(({ header }, at) => (
    <SelectField
      name={inputName(at)}
      label={header}
      hint={examples[at]?.join(' · ') || 'Empty'}
      options={options}
      required={false}
    />
  ));
  return (
    <Section title="What the columns mean">
      <Card>
        <Form
          action={importAt(id, '/columns')}
          values={errors ? visit.typed : values}
          errors={errors}
          hidden={{ csrf: visit.csrf }}
        >
          {chunks(selects, 2).map((pair) => (
            <div class="columns">{pair}</div>
          ))}
          <p class="hint">Once you import this file, your choice is used for the next one with the same headers.</p>
          <Actions>
            <Button kind={report.needsColumns ? 'primary' : 'quiet'}>Preview with these meanings</Button>
          </Actions>
        </Form>
      </Card>
    </Section>
  );
};
