import type * as z from 'zod';
import type { Partner } from '../platform/deployment/partner-settings.ts';
import type { Api } from '../platform/http/api.ts';
import { newSecret } from '../platform/values/ids.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import { addKey, listKeys, revokeKey } from './key-ring.ts';
import { type AccessKey, accessKeyViewSchema, staffWithKey } from './keys.ts';
import { createKeyRoute, currentKeyRoute, listKeysRoute, revokeKeyRoute } from './routes.ts';

function viewKey(key: AccessKey): z.infer<typeof accessKeyViewSchema> {
  return accessKeyViewSchema.parse({ ...key, role: staffWithKey(key)?.staffRole });
}

export function serveKeys(api: Api, partners: Partner[]): void {
  const { store } = api;

  api.serve(currentKeyRoute, async ({ caller }) => {
    if (caller.role !== 'staff') throw new Error('The route admits staff only');
    return { status: 200, body: { name: caller.name, role: caller.staffRole } };
  });

  api.serve(listKeysRoute, async () => {
    const items = (await listKeys(store.table)).map(({ value }) => viewKey(value));
    return { status: 200, body: { items: items.sort((a, b) => a.name.localeCompare(b.name)), next: null } };
  });

  api.serve(createKeyRoute, async ({ body, origin }) => {
    if (body.partner !== undefined && !partners.some(({ name }) => name === body.partner)) {
      throw invalidFields([{ field: 'partner', message: `The settings declare no partner ${body.partner}` }]);
    }
    if (body.partner !== undefined && body.role !== undefined) {
      throw invalidFields([{ field: 'role', message: "Must be left out for a partner's key" }]);
    }
    const key = newSecret('cm_');
    const created = viewKey(await addKey(store, key, { ...body, createdBy: origin.actor }));
    const deed = `Created the key ${created.name} ${created.role ? `as ${created.role}` : `for the partner ${created.partner}`}`;
    return { status: 201, body: { ...created, key }, recordAs: { deed, path: `/v1/keys/${created.name}` } };
  });

  api.serve(revokeKeyRoute, async ({ params }) => {
    await revokeKey(store.table, params.name);
    return { status: 204 };
  });
}
