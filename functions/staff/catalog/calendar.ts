/** The catalog by time, as several pages ask for it. */

import { Temporal } from 'temporal-polyfill';
import { listOfferingsRoute, listRunningRoute } from '../../../shared/catalog/routes.ts';
import { instantAt } from '../../../shared/platform/time/wall-clock.ts';
import { type Instant, timeZoneSchema } from '../../../shared/platform/values/fields.ts';
import type { AnswerOf, ApiClient } from '../frame/api-client.ts';

/** What was running at `from`, then what starts after it. */
export async function offeringsSince(
  api: ApiClient,
  from: Instant | undefined,
  paging: { cursor?: string; limit: number },
): Promise<AnswerOf<typeof listOfferingsRoute>> {
  const [running, later] = await Promise.all([
    from && !paging.cursor ? api.call(listRunningRoute, { query: { at: from } }) : undefined,
    api.call(listOfferingsRoute, { query: { from, ...paging } }),
  ]);
  return { ...later, items: [...(running?.items ?? []), ...later.items] };
}

/** No setting says where the office is, so it is taken to be where its next offering is, or else its first. */
export async function officeZone(api: ApiClient): Promise<string | undefined> {
  const first = async (from?: Instant) => (await api.call(listOfferingsRoute, { query: { from, limit: 1 } })).items[0];
  return timeZoneSchema.safeParse(((await first(new Date().toISOString())) ?? (await first()))?.timeZone).data;
}

export async function startOfToday(api: ApiClient): Promise<Instant> {
  return instantAt(Temporal.Now.zonedDateTimeISO((await officeZone(api)) ?? 'UTC').startOfDay());
}
