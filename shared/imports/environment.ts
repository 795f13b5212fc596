import * as z from 'zod';
import { listenerEnvironment } from '../platform/deployment/environments.ts';

export const importerEnvironment = listenerEnvironment.extend({
  BUCKET_NAME: z.string(),
  IMPORT_BUCKET_NAME: z.string(),
});
