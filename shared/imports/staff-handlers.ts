import type * as z from 'zod';
import { openBucket } from '../platform/aws/s3-bucket.ts';
import type { Api } from '../platform/http/api.ts';
import { download } from '../platform/http/download.ts';
import type { StaffEnvironment } from '../platform/http/environments.ts';
import { exportCatalog, exportRejectedRows } from './exports.ts';
import { applyPreview, type ImportOrder, listImports, repeatPreview, startImport } from './imports.ts';
import type { importRequestSchema } from './job.ts';
import { readReport } from './report.ts';
import {
  applyImportRoute,
  exportCatalogRoute,
  getImportRoute,
  importCatalogRoute,
  importRosterRoute,
  importRostersRoute,
  listImportsRoute,
  rejectedRowsRoute,
  repeatDryRunRoute,
} from './routes.ts';
import { formatAsked } from './spreadsheets/read-options.ts';

function orderIn(
  kind: ImportOrder['kind'],
  { dryRun, fileName, ...options }: z.output<typeof importRequestSchema>,
  offering?: string,
): ImportOrder {
  return { kind, offering, dryRun, fileName, options };
}

export function serveImports(api: Api, env: StaffEnvironment): void {
  const { table } = api.store;
  const desk = { store: api.store, files: openBucket(env.BUCKET_NAME) };

  api.serve(importCatalogRoute, async ({ query, file, origin }) => ({
    status: 202,
    body: await startImport(desk, orderIn('catalog', query), file, origin),
  }));

  api.serve(importRosterRoute, async ({ params, query, file, origin }) => ({
    status: 202,
    body: await startImport(desk, orderIn('roster', query, params.code), file, origin),
  }));

  api.serve(importRostersRoute, async ({ query, file, origin }) => ({
    status: 202,
    body: await startImport(desk, orderIn('roster', query), file, origin),
  }));

  api.serve(listImportsRoute, async ({ query }) => ({ status: 200, body: await listImports(table, query) }));

  api.serve(getImportRoute, async ({ params }) => ({ status: 200, body: await readReport(desk, params.id) }));

  api.serve(rejectedRowsRoute, async ({ params, query, headers }) =>
    download(await exportRejectedRows(desk, params.id, { ...query, format: formatAsked(query, headers.accept) })),
  );

  api.serve(applyImportRoute, async ({ params, origin }) => ({
    status: 202,
    body: await applyPreview(desk, params.id, origin),
  }));

  api.serve(repeatDryRunRoute, async ({ params, query, origin }) => ({
    status: 202,
    body: await repeatPreview(desk, params.id, query, origin),
  }));

  api.serve(exportCatalogRoute, async ({ query, headers }) =>
    download(await exportCatalog(table, { ...query, format: formatAsked(query, headers.accept) })),
  );
}
