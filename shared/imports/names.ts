import type { QueueName } from '../platform/deployment/names.ts';

export const IMPORTS: QueueName = { name: 'imports' };

/** In the deployment's own bucket. */
export const IMPORT_FILES = 'imports/';

export function fileKey(importId: string): string {
  return `${IMPORT_FILES}${importId}`;
}

/** What the report shows of the file's cells. It is deleted with the file. */
export function previewKey(importId: string): string {
  return `${fileKey(importId)}.preview`;
}

export function rejectedRowsKey(importId: string): string {
  return `${fileKey(importId)}.rejected`;
}
