import * as z from 'zod';
import { KEYS_PARTITION } from '../../platform/deployment/names.ts';
import type { Key, Kind } from '../../platform/store/table.ts';
import { type Endpoint, endpointSchema } from './webhook-endpoint.ts';

/** Kept with the keys, where only the staff function may write. */
export function endpointKey(partner: string): Key {
  return { pk: KEYS_PARTITION, sk: `WEBHOOK#${partner}` };
}

export const endpoints: Kind<Endpoint> = {
  schema: endpointSchema,
  place: ({ partner }) => ({ key: endpointKey(partner) }),
};

const attemptSchema = z.object({ partner: z.string(), at: z.iso.datetime(), failure: z.string().optional() });
type Attempt = z.infer<typeof attemptSchema>;

export function attemptKey(partner: string, outcome: 'delivered' | 'failed'): Key {
  return { pk: `WEBHOOK#${partner}`, sk: outcome };
}

/** The latest success and the latest failure have a row each, so concurrent deliveries write them without reading. */
export const attempts: Kind<Attempt> = {
  schema: attemptSchema,
  place: ({ partner, failure }) => ({ key: attemptKey(partner, failure === undefined ? 'delivered' : 'failed') }),
};
