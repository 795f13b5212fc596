import * as z from 'zod';
import {
  jsonVariable,
  listenerEnvironment,
  providerEnvironment,
  webhookHostsEnvironment,
} from '../deployment/environments.ts';
import { queueDescriptionSchema } from '../deployment/names.ts';
import { partnersSchema } from '../deployment/partner-settings.ts';
import { moneyEnvironment } from '../deployment/payments.ts';
import { signInSettingsSchema } from '../deployment/sign-in-settings.ts';

export const registerEnvironment = z.object({
  TABLE_NAME: z.string(),
  PUBLIC_URL: z.string(),
  PARTNERS: jsonVariable(partnersSchema),
});

export const publicEnvironment = registerEnvironment.extend({
  ...listenerEnvironment.shape,
  ...moneyEnvironment.shape,
  ...providerEnvironment.shape,
  BUCKET_NAME: z.string(),
});
export type PublicEnvironment = z.output<typeof publicEnvironment>;

export const staffEnvironment = publicEnvironment.extend({
  ...webhookHostsEnvironment.shape,
  CATALOG_TOPIC_ARN: z.string(),
  CONFIGURATION_SET: z.string(),
  SIGN_IN: jsonVariable(signInSettingsSchema).optional(),
  QUEUES: jsonVariable(z.array(queueDescriptionSchema)),
});
export type StaffEnvironment = z.output<typeof staffEnvironment>;
