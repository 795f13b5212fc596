import type { Partner } from '../platform/deployment/partner-settings.ts';
import type { Api } from '../platform/http/api.ts';
import { newSecret } from '../platform/values/ids.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import { addKey, listKeys, revokeKey } from './key-ring.ts';
import { accessKeyViewSchema } from './keys.ts';
import { createKeyRoute, currentKeyRoute, listKeysRoute, revokeKeyRoute } from './routes.ts';

export function serveKeys(api: Api, partners: Partner[]): void {
  const { store } = api;

  api.serve(currentKeyRoute, async ({ origin }) => ({
    status: 200,
    body: { name: origin.actor.replace(/^staff:/, '') },
  }));

  api.serve(listKeysRoute, async () => {
    const items = (await listKeys(store.table)).map(({ value }) => accessKeyViewSchema.parse(value));
    return { status: 200, body: { items: items.sort((a, b) => a.name.localeCompare(b.name)), next: null } };
  });

  api.serve(createKeyRoute, async ({ body, origin }) => {
    if (body.partner !== undefined && !partners.some(({ name }) => name === body.partner)) {
      throw invalidFields([{ field: 'partner', message: `The settings declare no partner ${body.partner}` }]);
    }
    const key = newSecret('cm_');
    const created = await addKey(store, key, { ...body, createdBy: origin.actor });
    return { status: 201, body: { ...accessKeyViewSchema.parse(created), key } };
  });

  api.serve(revokeKeyRoute, async ({ params }) => {
    await revokeKey(store.table, params.name);
    return { status: 204 };
  });
}
