import * as z from 'zod';
import { jsonVariable, listenerEnvironment } from '../platform/deployment/environments.ts';
import { queueDescriptionSchema } from '../platform/deployment/names.ts';

export const eraserEnvironment = listenerEnvironment.extend({
  BUCKET_NAME: z.string(),
  QUEUES: jsonVariable(z.array(queueDescriptionSchema)),
  PERSONAL_DATA_DAYS: z.string().transform(Number).pipe(z.int().positive()),
});
