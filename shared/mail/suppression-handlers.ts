import { personPartition, registrations } from '../booking/registration-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { listByIndex, put, type Store } from '../platform/store/table.ts';
import { notFound } from '../platform/values/refusal.ts';
import { clearSuppressionRoute, findSuppressionRoute, listSuppressionsRoute } from './suppression-routes.ts';
import { ALL_SUPPRESSIONS, clear, suppressionKey, suppressions } from './suppression-rows.ts';

/** Takes the warning off the address's registrations. Each mail's own record keeps its bounce. */
async function dropWarnings({ table }: Store, email: string): Promise<void> {
  for (const { key } of (await table.queryIndex('owner', { pk: personPartition(email) })).items) {
    await untilCommitted(async () => {
      const row = await table.get(registrations, key);
      if (row?.value.mailProblem)
        await table.commit([put(registrations, { ...row.value, mailProblem: undefined }, row)]);
    });
  }
}

export function serveSuppressions(api: Api): void {
  const { store } = api;
  const { table } = store;

  api.serve(listSuppressionsRoute, async ({ query }) => {
    const range = { pk: ALL_SUPPRESSIONS, reverse: true, ...query };
    const { items, next } = await listByIndex(table, suppressions, 'list', range);
    return { status: 200, body: { items: items.map(({ value }) => value), next } };
  });

  api.serve(findSuppressionRoute, async ({ body }) => {
    const row = await table.get(suppressions, suppressionKey(body.email));
    if (!row) throw notFound('bounce or complaint that stops mail to this address');
    return { status: 200, body: row.value };
  });

  api.serve(clearSuppressionRoute, async ({ body: { email } }) => {
    await dropWarnings(store, email);
    await untilCommitted(() => table.commit(clear(email, store.now())));
    return { status: 204 };
  });
}
