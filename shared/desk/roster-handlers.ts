import { announce } from '../booking/announcements.ts';
import { completeRegistration } from '../booking/change-registration.ts';
import { getRegistration } from '../booking/registration-rows.ts';
import { listRoster } from '../booking/roster.ts';
import { startRound } from '../booking/rounds.ts';
import { viewRegistration } from '../booking/rules/registration.ts';
import { getOffering } from '../catalog/catalog-rows.ts';
import { exportRoster } from '../imports/exports.ts';
import type { Api } from '../platform/http/api.ts';
import { download } from '../platform/http/download.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { announceRoute, completeRosterRoute, completeRoute, rosterRoute } from './roster-routes.ts';

export function serveRosters(api: Api): void {
  const { store } = api;

  api.serve(rosterRoute, async ({ params, query, headers }) => {
    const { value: offering } = await getOffering(store.table, params.code);
    const { separator, ...paging } = query;
    if (/\btext\/csv\b/i.test(headers.accept ?? ''))
      return download(await exportRoster(store.table, offering, separator));
    return { status: 200, body: await listRoster(store.table, offering, paging) };
  });

  api.serve(completeRoute, async ({ params, origin }) => {
    const row = await getRegistration(store.table, params.confirmationNumber);
    return { status: 200, body: viewRegistration((await completeRegistration(store, row, origin)).registration) };
  });

  api.serve(completeRosterRoute, async ({ params, origin }) => {
    await untilCommitted(() => startRound(store, params.code, { kind: 'complete' }, origin));
    return { status: 202 };
  });

  api.serve(announceRoute, async ({ params, headers, body, origin }) => {
    await announce(store, params.code, body, origin, headers['idempotency-key']);
    return { status: 202 };
  });
}
