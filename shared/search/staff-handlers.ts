import { shownTo } from '../booking/open-registration.ts';
import { personPartition, registrations } from '../booking/registration-rows.ts';
import { describeRegistration } from '../booking/roster.ts';
import type { Registration, RegistrationView } from '../booking/rules/registration.ts';
import { viewOfferingForStaff } from '../catalog/rules/offering.ts';
import type { Api } from '../platform/http/api.ts';
import type { Caller } from '../platform/http/caller.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { listByIndex } from '../platform/store/table.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import { checkIndex } from './catch-up.ts';
import { findOfferings } from './find-offerings.ts';
import { findRegistrations } from './find-registrations.ts';
import { findOfferingsRoute, findRegistrationsRoute } from './routes.ts';

export function serveSearch(api: Api, queues: Pick<Queues, 'send'>): void {
  const { store } = api;
  const { table } = store;
  const describe = (found: Registration[], caller: Caller): Promise<RegistrationView[]> =>
    Promise.all(found.map(async (each) => shownTo(caller)(await describeRegistration(table, each, 'staff'))));

  api.serve(findRegistrationsRoute, async ({ query: { q, email, ...paging }, caller }) => {
    if (email !== undefined && q === undefined) {
      const range = { pk: personPartition(email), reverse: true, ...paging };
      const { items, next } = await listByIndex(table, registrations, 'owner', range);
      return {
        status: 200,
        body: {
          items: await describe(
            items.map(({ value }) => value),
            caller,
          ),
          next,
        },
      };
    }
    if (email !== undefined || q === undefined) {
      throw invalidFields(['q', 'email'].map((field) => ({ field, message: 'Give either q or email' })));
    }
    const { items, next } = await findRegistrations(table, q, paging);
    const complete = await checkIndex(store, queues, items.length === 0);
    return {
      status: 200,
      body: { items: await describe(items, caller), next, incomplete: complete ? undefined : true },
    };
  });

  api.serve(findOfferingsRoute, async ({ query: { q, limit } }) => {
    const { items, total } = await findOfferings(store, q, limit);
    return { status: 200, body: { items: items.map((each) => viewOfferingForStaff(each, store.now())), total } };
  });
}
