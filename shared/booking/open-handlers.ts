import type { Api } from '../platform/http/api.ts';
import { acceptOffer, cancelOrQueue } from './change-registration.ts';
import { resendLinks } from './lost-links.ts';
import { openRegistration } from './open-registration.ts';
import { describeRegistration } from './roster.ts';
import { acceptRoute, cancelRoute, getRegistrationRoute, linkRequestRoute } from './routes.ts';
import { viewRegistration } from './rules/registration.ts';

export function serveRegistrations(api: Api): void {
  const { store } = api;

  api.serve(getRegistrationRoute, async ({ params, caller }) => {
    const row = await openRegistration(store.table, params.confirmationNumber, caller);
    return { status: 200, body: await describeRegistration(store.table, row.value) };
  });

  api.serve(cancelRoute, async ({ params, caller, origin }) => {
    const row = await openRegistration(store.table, params.confirmationNumber, caller);
    const outcome = await cancelOrQueue(store, row, { byStaff: caller.role === 'staff' }, origin);
    return outcome === 'queued' ? { status: 202 } : { status: 204 };
  });

  api.serve(acceptRoute, async ({ params, caller, origin }) => {
    const row = await openRegistration(store.table, params.confirmationNumber, caller);
    return { status: 200, body: viewRegistration((await acceptOffer(store, row, origin)).registration) };
  });

  api.serve(linkRequestRoute, async ({ body, origin }) => {
    await resendLinks(store, body, origin);
    return { status: 202 };
  });
}
