import * as z from 'zod';
import { listenerEnvironment, providerEnvironment } from '../platform/deployment/environments.ts';
import { moneyEnvironment } from '../platform/deployment/payments.ts';

export const paymentsEnvironment = listenerEnvironment.extend({
  ...providerEnvironment.pick({ ORGANISATION: true }).shape,
  ...moneyEnvironment.shape,
  BUCKET_NAME: z.string(),
});
