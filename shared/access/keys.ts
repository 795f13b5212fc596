/** Keys for staff and partners. They are long and random, so one round of SHA-256 is enough to store them. */
import * as z from 'zod';
import { KEYS_PARTITION } from '../platform/deployment/names.ts';
import type { Key, Kind } from '../platform/store/table.ts';
import { digest } from '../platform/values/ids.ts';

export const accessKeyViewSchema = z
  .object({
    name: z.string(),
    partner: z.string().optional().describe('The partner it belongs to. Without one, it is a staff key.'),
    createdAt: z.iso.datetime(),
    createdBy: z.string(),
  })
  .meta({ id: 'Key' });

const accessKeySchema = z.object({ ...accessKeyViewSchema.shape, digest: z.string() });
export type AccessKey = z.infer<typeof accessKeySchema>;

export function rowOfSecret(secret: string): Key {
  return { pk: KEYS_PARTITION, sk: `KEY#${digest(secret)}` };
}

export const accessKeys: Kind<AccessKey> = {
  schema: accessKeySchema,
  place: (key) => ({ key: { pk: KEYS_PARTITION, sk: `KEY#${key.digest}` } }),
};
