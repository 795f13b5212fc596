import * as z from 'zod';
import { listenerEnvironment, providerEnvironment } from '../platform/deployment/environments.ts';

export const certificatesEnvironment = listenerEnvironment.extend({
  ...providerEnvironment.pick({ ORGANISATION: true, PUBLIC_URL: true }).shape,
  BUCKET_NAME: z.string(),
  /** Who is told of a certificate that cannot be drawn. */
  STAFF_EMAIL: z.string(),
});
