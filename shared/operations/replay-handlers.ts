import { events, eventsOfDay } from '../platform/events/event-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { getAll } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { idPrefix } from '../platform/values/ids.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import { dispatch, type Outlets } from './dispatch.ts';
import { replayRoute } from './routes.ts';

const EVENTS_PER_CALL = 500;
const MAX_DAYS = 92;

/** Reads event rows instead of the stream, so it reaches back further than the stream's 24 hours. */
export function serveReplays(api: Api, outlets: Outlets): void {
  const { table } = api.store;

  api.serve(replayRoute, async ({ body: { from, to = api.store.now(), cursor } }) => {
    if (to < from || to > plusSeconds(from, MAX_DAYS * DAY)) {
      throw invalidFields([{ field: 'to', message: `Must be after from, by at most ${MAX_DAYS} days` }]);
    }
    const between: [string, string] = [cursor === undefined ? idPrefix(from) : `${cursor}!`, `${idPrefix(to)}~`];
    if (between[0] > between[1]) throw invalidFields([{ field: 'cursor', message: 'Lies outside the time range' }]);

    let replayed = 0;
    for (let day = `${from.slice(0, 10)}T00:00:00.000Z`; day <= to; day = plusSeconds(day, DAY)) {
      const { items } = await eventsOfDay(table, day, { between, limit: EVENTS_PER_CALL - replayed });
      const rows = await getAll(
        table,
        events,
        items.map(({ key }) => key),
      );
      await dispatch(
        outlets,
        rows.map(({ value }) => value),
      );
      replayed += items.length;
      if (replayed === EVENTS_PER_CALL) return { status: 200, body: { replayed, next: items.at(-1)?.sortKey ?? null } };
    }
    return { status: 200, body: { replayed, next: null } };
  });
}
