/** An upload is always a dry run. Its report has the button that imports the file for real. */

import {
  getImportRoute,
  importCatalogRoute,
  importRosterRoute,
  importRostersRoute,
  repeatDryRunRoute,
} from '../../../shared/imports/routes.ts';
import { FILE_LIMITS, MEGABYTE } from '../../../shared/imports/spreadsheets/limits.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { OfferingLead, openOffering } from '../catalog/offering-heading.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { type FormPage, serveForm } from '../frame/form-page.tsx';
import { importAt } from '../frame/paths.ts';
import type { Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { IMPORTS } from './areas.ts';
import {
  type FileKind,
  NoMail,
  OPTION_LABELS,
  OptionFields,
  optionsAsTyped,
  optionsIn,
  Payment,
} from './option-fields.tsx';

const LIMIT = `${FILE_LIMITS.postedBytes / MEGABYTE} MB`;

function chosenFile({ file }: Visit): File {
  if (file && file.size <= FILE_LIMITS.postedBytes) return file;
  throw invalidFields([{ field: 'file', message: file ? `Must be at most ${LIMIT}` : 'Choose a CSV or Excel file' }]);
}

function uploadForm(
  visit: Visit,
  { kind, isPriced }: { kind: FileKind; isPriced?: boolean },
  columns: string,
  start: (upload: { file: File; query: Typed }) => Promise<{ id: string }>,
): Omit<FormPage, 'title' | 'trail'> {
  return {
    labels: { file: 'File', ...OPTION_LABELS },
    hasFile: true,
    content: (
      <>
        <p>
          {columns} If its columns have other names, you can say what they mean. You see what would happen before
          anything changes.
        </p>
        <TextField
          name="file"
          label="File"
          hint={`CSV or Excel (.xlsx), up to ${LIMIT}.`}
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
        />
        {isPriced && <Payment />}
        <NoMail kind={kind} />
        <Disclosure
          summary="Options for unusual files"
          open={Object.values({ ...optionsIn(visit.typed), mail: undefined, payment: undefined }).some(Boolean)}
        >
          <OptionFields kind={kind} />
        </Disclosure>
      </>
    ),
    button: 'Preview',
    async submit(typed) {
      const file = chosenFile(visit);
      const fileName = file.name.slice(0, 200);
      const { id } = await start({ file, query: { ...optionsIn(typed), fileName, dryRun: 'true' } });
      return visit.goTo(importAt(id));
    },
  };
}

export function serveUploads(pages: Pages): void {
  serveForm(pages, '/import-catalog', async (visit) => ({
    title: 'Import a catalog',
    trail: [areaLink(IMPORTS)],
    ...uploadForm(
      visit,
      { kind: 'catalog' },
      'Each row needs a course title and, for a date, its start, end, time zone, location and capacity. Codes are made where there are none.',
      (upload) => visit.api.call(importCatalogRoute, upload),
    ),
  }));

  serveForm(pages, '/import-students', async (visit) => ({
    title: 'Import students of several offerings',
    trail: [areaLink(IMPORTS)],
    ...uploadForm(
      visit,
      { kind: 'rosters' },
      "Each row needs a name, an email address, and the offering's code or else its course and start date.",
      (upload) => visit.api.call(importRostersRoute, upload),
    ),
  }));

  serveForm(pages, '/offerings/:code/import', async (visit) => {
    const open = await openOffering(visit);
    const { code, price, questions = [] } = open.offering;
    const more = questions.length > 0 ? ', and one for each question, headed with its wording' : '';
    return {
      title: 'Import a roster',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      ...uploadForm(
        visit,
        { kind: 'roster', isPriced: price !== undefined },
        `The file needs the columns name and email${more}. Students get seats in the order of the rows.`,
        (upload) => visit.api.call(importRosterRoute, { params: { code }, ...upload }),
      ),
    };
  });

  serveForm(pages, '/imports/:id/options', async (visit) => {
    const {
      id,
      kind: stored,
      offering,
      options,
      priced,
    } = await visit.api.call(getImportRoute, { params: { id: visit.param('id') } });
    const kind = stored === 'roster' && offering === undefined ? 'rosters' : stored;
    return {
      title: 'Preview with other options',
      trail: [areaLink(IMPORTS), { label: 'Preview', href: importAt(id) }],
      labels: OPTION_LABELS,
      values: optionsAsTyped(options),
      content: (
        <>
          {priced && <Payment />}
          <NoMail kind={kind} />
          <OptionFields kind={kind} />
        </>
      ),
      button: 'Preview again',
      async submit(typed) {
        // A box that is not ticked posts nothing, which would keep what the last preview had.
        const ticks = {
          mail: String(!typed.noMail),
          readmit: typed.readmit ?? 'false',
          withoutEmail: typed.withoutEmail ?? 'false',
        };
        const query = { ...optionsIn(typed), ...ticks };
        return visit.goTo(importAt((await visit.api.call(repeatDryRunRoute, { params: { id }, query })).id));
      },
    };
  });
}
