import type { Api } from '../platform/http/api.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put } from '../platform/store/table.ts';
import { getOrganisation, ORGANISATION_KEY, organisationRow } from './organisation.ts';
import { getOrganisationRoute, putOrganisationRoute } from './routes.ts';

export function serveOrganisation(api: Api): void {
  const { table } = api.store;

  api.serve(getOrganisationRoute, async () => ({ status: 200, body: await getOrganisation(table) }));

  api.serve(putOrganisationRoute, ({ body }) =>
    untilCommitted(async () => {
      const row = await table.get(organisationRow, ORGANISATION_KEY);
      const changed = { ...row?.value, ...body };
      await table.commit([put(organisationRow, changed, row)]);
      return { status: 200, body: changed };
    }),
  );
}
