import * as z from 'zod';
import type { Api } from '../platform/http/api.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { type Kind, put } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { activityRoute, activitySchema } from './routes.ts';

const PARTITION = 'ACTIVITY';
const KEEP_DAYS = 730;
const dryRunSchema = z.object({ dryRun: z.literal(true) });

/** An entry has the path but never the body or query, so it holds no student's name or address. */
const activity: Kind<z.infer<typeof activitySchema>> = {
  schema: activitySchema,
  place: ({ id, time }) => ({ key: { pk: PARTITION, sk: id }, expiresAt: plusSeconds(time, KEEP_DAYS * DAY) }),
};

/** Records every change that goes through the staff function, and lists them. */
export function serveActivity(api: Api): void {
  const { table, now } = api.store;

  api.onServed = async ({ route, origin: { actor, correlationId }, path, query }) => {
    if (route.method === 'get' || route.changesNothing) return;
    const time = now();
    const entry = {
      id: newId(time),
      time,
      actor,
      action: dryRunSchema.safeParse(query).success ? `${route.summary} (dry run)` : route.summary,
      method: route.method.toUpperCase(),
      path,
      correlationId,
    };
    // The change is made. Answering with an error now would have staff make it twice.
    await table
      .commit([put(activity, entry, 'any')])
      .catch((error: unknown) => log.error('Could not record a change', { ...entry, cause: describeError(error) }));
  };

  api.serve(activityRoute, async ({ query }) => {
    const { items, next } = await table.query(activity, { pk: PARTITION, reverse: true, ...query });
    return { status: 200, body: { items: items.map(({ value }) => value), next } };
  });
}
