import type * as z from 'zod';
import { openBucket } from '../platform/aws/s3-bucket.ts';
import type { Api } from '../platform/http/api.ts';
import { download } from '../platform/http/download.ts';
import type { StaffEnvironment } from '../platform/http/environments.ts';
import { exportCatalog } from './exports.ts';
import { applyPreview, type ImportOrder, listImports, readReport, repeatPreview, startImport } from './imports.ts';
import type { importRequestSchema } from './job.ts';
import {
  applyImportRoute,
  exportCatalogRoute,
  getImportRoute,
  importCatalogRoute,
  importRosterRoute,
  listImportsRoute,
  repeatDryRunRoute,
} from './routes.ts';

function orderIn(
  { dryRun, fileName, ...options }: z.output<typeof importRequestSchema>,
  offering?: string,
): ImportOrder {
  return { offering, dryRun, fileName, options };
}

export function serveImports(api: Api, env: StaffEnvironment): void {
  const { table } = api.store;
  const desk = { store: api.store, files: openBucket(env.BUCKET_NAME) };

  api.serve(importCatalogRoute, async ({ query, file, origin }) => ({
    status: 202,
    body: await startImport(desk, orderIn(query), file, origin),
  }));

  api.serve(importRosterRoute, async ({ params, query, file, origin }) => ({
    status: 202,
    body: await startImport(desk, orderIn(query, params.code), file, origin),
  }));

  api.serve(listImportsRoute, async ({ query }) => ({ status: 200, body: await listImports(table, query) }));

  api.serve(getImportRoute, async ({ params }) => ({ status: 200, body: await readReport(table, params.id) }));

  api.serve(applyImportRoute, async ({ params, origin }) => ({
    status: 202,
    body: await applyPreview(desk, params.id, origin),
  }));

  api.serve(repeatDryRunRoute, async ({ params, query, origin }) => ({
    status: 202,
    body: await repeatPreview(desk, params.id, query, origin),
  }));

  api.serve(exportCatalogRoute, async ({ query }) => download(await exportCatalog(table, query)));
}
