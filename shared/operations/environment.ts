import * as z from 'zod';
import { jsonVariable } from '../platform/deployment/environments.ts';
import { partnersSchema } from '../platform/deployment/partner-settings.ts';

export const relayEnvironment = z.object({
  QUEUE_URL_PREFIX: z.string(),
  CATALOG_TOPIC_ARN: z.string(),
  PARTNERS: jsonVariable(partnersSchema),
});
