import type * as z from 'zod';
import { everyColleague, namesOf, THEM } from '../access/colleague-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { actorOfColleague, hasRole, nameOfActor } from '../platform/http/caller.ts';
import { ADMINS } from '../platform/http/roles.ts';
import { ACTIVITY_PARTITION, activity, type Entry, recordActivity } from './activity-rows.ts';
import { deedOf } from './deeds.ts';
import { activityRoute, type activitySchema } from './routes.ts';

const FOR_ADMINS = /^\/v1\/(keys|staff|partners|queues|replays)(\/|$)/;

function inWords(entry: Entry, names: Map<string, string>): z.infer<typeof activitySchema> {
  const [, id] = /^\/v1\/staff\/(\w+)$/.exec(entry.path) ?? [];
  const them = id && names.get(actorOfColleague({ id }));
  const deed = entry.deed ?? deedOf(entry) ?? entry.action;
  return { ...entry, who: nameOfActor(entry.actor, names), deed: them ? deed.replace(THEM, () => them) : deed };
}

export function serveActivity(api: Api): void {
  const { table } = api.store;
  recordActivity(api);

  api.serve(activityRoute, async ({ query, caller }) => {
    const [{ items, next }, names] = await Promise.all([
      table.query(activity, { pk: ACTIVITY_PARTITION, reverse: true, ...query }),
      everyColleague(table).then(namesOf),
    ]);
    const shown = items.filter(({ value }) => hasRole(caller, ADMINS) || !FOR_ADMINS.test(value.path));
    return { status: 200, body: { items: shown.map(({ value }) => inWords(value, names)), next } };
  });
}
