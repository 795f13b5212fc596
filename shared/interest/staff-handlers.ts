import { courseKey, courses } from '../catalog/catalog-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { getAll, type Store } from '../platform/store/table.ts';
import { foldCode } from '../platform/values/fields.ts';
import { ALL_WAITING, readSortKey } from './interest-rows.ts';
import { type Demand, listInterestRoute } from './routes.ts';

async function demand({ table, now }: Store): Promise<Demand[]> {
  const counts = new Map<string, number>();
  for (const { sortKey } of (await table.queryIndex('list', { pk: ALL_WAITING })).items) {
    const { course, expiresAt } = readSortKey(sortKey);
    if (now() < expiresAt) counts.set(course, (counts.get(course) ?? 0) + 1);
  }
  return (await getAll(table, courses, [...counts.keys()].map(courseKey)))
    .filter(({ value }) => !value.removed)
    .map(({ value: { code, details } }) => ({
      course: code,
      title: details.title,
      waiting: counts.get(foldCode(code)) ?? 0,
    }))
    .sort((one, other) => other.waiting - one.waiting);
}

export function serveDemand(api: Api): void {
  api.serve(listInterestRoute, async () => ({ status: 200, body: { items: await demand(api.store), next: null } }));
}
