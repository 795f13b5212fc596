import * as z from 'zod';
import { everyColleague, namesOf, THEM } from '../access/colleague-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { actorOfColleague, hasRole, nameOfActor } from '../platform/http/caller.ts';
import { ADMINS } from '../platform/http/roles.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { type Kind, put } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { deedOf } from './deeds.ts';
import { activityRoute, activitySchema } from './routes.ts';

const PARTITION = 'ACTIVITY';
const KEEP_DAYS = 730;
const dryRunSchema = z.object({ dryRun: z.literal(true) });

const FOR_ADMINS = /^\/v1\/(keys|staff|partners|queues|replays)(\/|$)/;

const entrySchema = activitySchema.omit({ who: true }).partial({ deed: true });
type Entry = z.infer<typeof entrySchema>;

function inWords(entry: Entry, names: Map<string, string>): z.infer<typeof activitySchema> {
  const [, id] = /^\/v1\/staff\/(\w+)$/.exec(entry.path) ?? [];
  const them = id && names.get(actorOfColleague({ id }));
  const deed = entry.deed ?? deedOf(entry) ?? entry.action;
  return { ...entry, who: nameOfActor(entry.actor, names), deed: them ? deed.replace(THEM, () => them) : deed };
}

/** An entry has the path but never the body or query, so it holds no student's name or address. */
const activity: Kind<Entry> = {
  schema: entrySchema,
  place: ({ id, time }) => ({ key: { pk: PARTITION, sk: id }, expiresAt: plusSeconds(time, KEEP_DAYS * DAY) }),
};

/** Records every change that goes through the staff function, and lists them. */
export function serveActivity(api: Api): void {
  const { table, now } = api.store;

  api.onServed = async ({ route, origin: { actor, correlationId }, path, query, deed }) => {
    if (route.method === 'get' || route.changesNothing) return;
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

  api.serve(activityRoute, async ({ query, caller }) => {
    const [{ items, next }, names] = await Promise.all([
      table.query(activity, { pk: PARTITION, reverse: true, ...query }),
      everyColleague(table).then(namesOf),
    ]);
    const shown = items.filter(({ value }) => hasRole(caller, ADMINS) || !FOR_ADMINS.test(value.path));
    return { status: 200, body: { items: shown.map(({ value }) => inWords(value, names)), next } };
  });
}
