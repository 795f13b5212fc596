import * as z from 'zod';
import { OFFICE } from '../platform/http/roles.ts';
import { byCode, listOf, paging, route } from '../platform/http/route.ts';
import { codeSchema, instantSchema } from '../platform/values/fields.ts';
import {
  importIdSchema,
  importReportSchema,
  importRequestSchema,
  importSummarySchema,
  optionsAsTextSchema,
} from './job.ts';
import { FILE_LIMITS } from './spreadsheets/limits.ts';
import { exportOptionsSchema, XLSX } from './spreadsheets/read-options.ts';

const byId = z.object({ id: importIdSchema });
const accepting = z.object({ accept: z.string().optional() });
const started = { 202: { description: 'Under way', schema: z.object({ id: z.string() }) } };

// Browsers and curl label spreadsheets in many ways, so the content decides what a file is.
const upload = {
  mediaTypes: ['text/csv', XLSX, '*/*'],
  maxBytes: FILE_LIMITS.postedBytes,
};

export const importCatalogRoute = route({
  id: 'importCatalog',
  method: 'post',
  path: '/v1/imports/catalog',
  access: OFFICE,
  tag: 'Imports',
  summary: 'Import courses and offerings from a CSV or XLSX file',
  description:
    'The columns are `course`, `title`, `description`, `offering`, `starts`, `ends`, `time zone`, `location` and `capacity`, and optionally `sessions`, `all day`, `draft` and `joining`. An empty cell keeps what the catalog has.',
  query: importRequestSchema,
  upload,
  answers: started,
});

export const importRosterRoute = route({
  id: 'importRoster',
  method: 'post',
  path: '/v1/offerings/{code}/imports',
  access: OFFICE,
  tag: 'Imports',
  summary: 'Register the students of a CSV or XLSX file, in its order',
  description: "The columns are `name`, `email`, and one for each of the offering's questions.",
  params: byCode,
  query: importRequestSchema,
  upload,
  answers: started,
});

export const importRostersRoute = route({
  id: 'importRosters',
  method: 'post',
  path: '/v1/imports/roster',
  access: OFFICE,
  tag: 'Imports',
  summary: 'Register the students of a file that spans several offerings',
  description: 'Each row names its offering: by its code in the column `offering`, or by `course` and `starts`.',
  query: importRequestSchema,
  upload,
  answers: started,
});

export const listImportsRoute = route({
  id: 'listImports',
  method: 'get',
  path: '/v1/imports',
  access: OFFICE,
  tag: 'Imports',
  summary: 'List recent imports, the newest first',
  query: paging,
  answers: { 200: { description: 'A page of imports', schema: listOf(importSummarySchema) } },
});

export const getImportRoute = route({
  id: 'getImport',
  method: 'get',
  path: '/v1/imports/{id}',
  access: OFFICE,
  tag: 'Imports',
  summary: "Read an import's progress, how its file was understood, and its rejected rows",
  params: byId,
  answers: { 200: { description: 'The import', schema: importReportSchema } },
});

export const rejectedRowsRoute = route({
  id: 'downloadRejectedRows',
  method: 'get',
  path: '/v1/imports/{id}/rejected-rows',
  access: OFFICE,
  tag: 'Imports',
  summary: 'Download the rejected rows with their reasons, as a file to correct and import',
  params: byId,
  query: exportOptionsSchema,
  headers: accepting,
  answers: { 200: { description: 'The rejected rows', files: ['text/csv', XLSX] } },
  refusals: ['conflict'],
});

export const applyImportRoute = route({
  id: 'applyImport',
  method: 'post',
  path: '/v1/imports/{id}/application',
  access: OFFICE,
  tag: 'Imports',
  summary: "Import a dry run's file for real",
  description: 'Asking again returns the same import.',
  params: byId,
  answers: started,
  refusals: ['wrong-status'],
});

export const repeatDryRunRoute = route({
  id: 'repeatDryRun',
  method: 'post',
  path: '/v1/imports/{id}/dry-runs',
  access: OFFICE,
  tag: 'Imports',
  summary: "Try a dry run's file again with further options",
  params: byId,
  query: z.strictObject(optionsAsTextSchema.shape),
  answers: started,
  refusals: ['wrong-status'],
});

export const exportCatalogRoute = route({
  id: 'exportCatalog',
  method: 'get',
  path: '/v1/exports/catalog',
  access: OFFICE,
  tag: 'Imports',
  summary: 'Download the catalog as a CSV or XLSX file that imports back unchanged',
  query: z.object({
    course: codeSchema.optional(),
    from: instantSchema.optional().describe('Only offerings that start at or after this.'),
    ...exportOptionsSchema.shape,
  }),
  headers: accepting,
  answers: { 200: { description: 'The catalog', files: ['text/csv', XLSX] } },
  refusals: ['not-found', 'conflict'],
});

export const importRoutes = [
  importCatalogRoute,
  importRosterRoute,
  importRostersRoute,
  listImportsRoute,
  getImportRoute,
  rejectedRowsRoute,
  applyImportRoute,
  repeatDryRunRoute,
  exportCatalogRoute,
];
