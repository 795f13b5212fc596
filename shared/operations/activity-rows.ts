import * as z from 'zod';
import type { Api } from '../platform/http/api.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { type Kind, put } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { activitySchema } from './routes.ts';

export const ACTIVITY_PARTITION = 'ACTIVITY';
const KEEP_DAYS = 730;

const entrySchema = activitySchema.omit({ who: true }).partial({ deed: true });
export type Entry = z.infer<typeof entrySchema>;

/** An entry has the path but never the body or query, so it holds no student's name or address. */
export const activity: Kind<Entry> = {
  schema: entrySchema,
  place: ({ id, time }) => ({ key: { pk: ACTIVITY_PARTITION, sk: id }, expiresAt: plusSeconds(time, KEEP_DAYS * DAY) }),
};

const dryRunSchema = z.object({ dryRun: z.literal(true) });

/** Records every change that staff make through this function. */
export function recordActivity(api: Api): void {
  const { table, now } = api.store;

  api.onServed = async ({ route, origin: { actor, correlationId }, path, query, deed }) => {
    if (route.method === 'get' || route.changesNothing || !actor.startsWith('staff:')) return;
    const time = now();
    const entry = {
      id: newId(time),
      time,
      actor,
      action: dryRunSchema.safeParse(query).success ? `${route.summary} (dry run)` : route.summary,
      deed,
      method: route.method.toUpperCase(),
      path,
      correlationId,
    };
    // The change is made. Answering with an error now would have staff make it twice.
    await table
      .commit([put(activity, entry, 'any')])
      .catch((error: unknown) => log.error('Could not record a change', { ...entry, cause: describeError(error) }));
  };
}
