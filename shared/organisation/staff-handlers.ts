import type { Api } from '../platform/http/api.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put } from '../platform/store/table.ts';
import { getOrganisation, ORGANISATION_KEY, organisationAfter, organisationRow } from './organisation.ts';
import { refuseUnknownPicture, savePicture } from './pictures.ts';
import { getOrganisationRoute, putOrganisationRoute, uploadPictureRoute } from './routes.ts';

export function serveOrganisation(api: Api): void {
  const { table } = api.store;

  api.serve(getOrganisationRoute, async () => ({ status: 200, body: await getOrganisation(table) }));

  api.serve(putOrganisationRoute, ({ body }) =>
    untilCommitted(async () => {
      await refuseUnknownPicture(table, 'logo', body.logo);
      const row = await table.get(organisationRow, ORGANISATION_KEY);
      const changed = organisationAfter(row?.value ?? {}, body);
      await table.commit([put(organisationRow, changed, row)]);
      return { status: 200, body: changed };
    }),
  );

  api.serve(uploadPictureRoute, async ({ file }) => {
    const { name, width, height } = await savePicture(table, file);
    return { status: 201, body: { name, width, height } };
  });
}
