import type { Child } from 'hono/jsx';
import { rosterRoute } from '../../../shared/desk/roster-routes.ts';
import { exportCatalogRoute, rejectedRowsRoute } from '../../../shared/imports/routes.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { OfferingLead, openOffering } from '../catalog/offering-heading.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { type FormPage, serveForm } from '../frame/form-page.tsx';
import type { Typed } from '../frame/posted-form.ts';
import { IMPORTS } from './areas.ts';

function exportForm(fetchFile: (query: Typed) => Promise<Response>, more?: Child): Omit<FormPage, 'title' | 'trail'> {
  return {
    content: (
      <>
        <SelectField
          name="separator"
          label="Columns separated by"
          hint="For a CSV file. If Excel shows everything in one column, choose the other one, or download the Excel file."
          options={[
            { value: 'comma', label: 'Commas (Excel in the UK and the US)' },
            { value: 'semicolon', label: 'Semicolons (Excel in much of Europe)' },
          ]}
        />
        {more}
      </>
    ),
    button: 'Download CSV',
    moreButtons: (
      <Button kind="quiet" name="format" value="xlsx">
        Download Excel file
      </Button>
    ),
    submit: async ({ separator, format, part }) =>
      download(await fetchFile({ separator, format, part: part || undefined }), 'export.csv'),
  };
}

export function serveExports(pages: Pages): void {
  pages.get('/imports/:id/rejected-rows', async (visit) => {
    const request = { params: { id: visit.param('id') }, query: { format: visit.query.format } };
    return download(await visit.api.fetch(rejectedRowsRoute, request), 'rejected-rows.csv');
  });

  serveForm(pages, '/export-catalog', async ({ api }) => ({
    title: 'Export the catalog',
    trail: [areaLink(IMPORTS)],
    lead: 'Every course and offering. You can edit the file and import it again.',
    ...exportForm((query) => api.fetch(exportCatalogRoute, { query })),
  }));

  serveForm(pages, '/offerings/:code/export', async (visit) => {
    const open = await openOffering(visit);
    const request = { params: { code: open.offering.code }, headers: { accept: 'text/csv' } };
    // The form comes back only when it was refused, as a roster that is too large for one file is.
    const part = visit.typed.separator && <TextField name="part" label="Part" type="number" min={1} optional />;
    return {
      title: 'Export the roster',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      ...exportForm((query) => visit.api.fetch(rosterRoute, { ...request, query }), part),
    };
  });
}
