import * as z from 'zod';
import { listenerEnvironment, providerEnvironment } from '../platform/deployment/environments.ts';

export const MAILER_TIMEOUT_SECONDS = 30;

export const mailerEnvironment = listenerEnvironment.extend({
  ...providerEnvironment.shape,
  BUCKET_NAME: z.string(),
  CONFIGURATION_SET: z.string(),
});
