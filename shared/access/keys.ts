/** Keys for staff and partners. They are long and random, so one round of SHA-256 is enough to store them. */
import * as z from 'zod';
import { KEYS_PARTITION } from '../platform/deployment/names.ts';
import type { Staff } from '../platform/http/caller.ts';
import { STAFF_ROLES } from '../platform/http/roles.ts';
import type { Key, Kind } from '../platform/store/table.ts';
import { digest } from '../platform/values/ids.ts';

export const accessKeyViewSchema = z
  .object({
    name: z.string(),
    partner: z.string().optional().describe('The partner it belongs to. Without one, it is a staff key.'),
    role: z.enum(STAFF_ROLES).optional().describe("What a staff key may do. A partner's key has none."),
    createdAt: z.iso.datetime(),
    createdBy: z.string(),
  })
  .meta({ id: 'Key' });

const accessKeySchema = z.object({ ...accessKeyViewSchema.shape, digest: z.string() });
export type AccessKey = z.infer<typeof accessKeySchema>;

function rowOfDigest(hash: string): Key {
  return { pk: KEYS_PARTITION, sk: `KEY#${hash}` };
}

export function rowOfSecret(secret: string): Key {
  return rowOfDigest(digest(secret));
}

/** Undefined for a partner's key. Release 0.1.0 stored no role, and its staff keys could do everything. */
export function staffWithKey({ name, partner, role = 'admin' }: AccessKey): Staff | undefined {
  return partner === undefined ? { role: 'staff', staffRole: role, name } : undefined;
}

export const accessKeys: Kind<AccessKey> = {
  schema: accessKeySchema,
  place: (key) => ({ key: rowOfDigest(key.digest) }),
};
