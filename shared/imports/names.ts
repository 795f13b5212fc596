import type { QueueName } from '../platform/deployment/names.ts';

export const IMPORTS: QueueName = { name: 'imports' };

/** In the deployment's own bucket. */
export const IMPORT_FILES = 'imports/';

export function fileKey(importId: string): string {
  return `${IMPORT_FILES}${importId}`;
}
