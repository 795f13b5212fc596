/**
 * Registration without the queue: the product's route, rules, rows and mail, but one transaction for each request,
 * retried with jittered backoff until it wins.
 */
import { setTimeout as pause } from 'node:timers/promises';
import { register } from '../../../shared/booking/register.ts';
import { registerRoute } from '../../../shared/booking/register-route.ts';
import { openStore } from '../../../shared/platform/aws/dynamo-table.ts';
import { Api } from '../../../shared/platform/http/api.ts';
import { Contention } from '../../../shared/platform/store/contention.ts';

const LONGEST_PAUSE_MS = 6400;
const PATIENCE_MS = 24_000;

class LostRace extends Error {}

const { table, now } = openStore(process.env.TABLE_NAME);
const store = {
  now,
  table: {
    get: (kind, key) => table.get(kind, key),
    getMany: (keys) => table.getMany(keys),
    // There is no backlog to look for, and the baseline must not pay for looking.
    query: async () => ({ items: [], next: null }),
    // The product would answer repeated contention by queueing the request.
    commit: (writes) =>
      table.commit(writes).catch((error) => Promise.reject(error instanceof Contention ? new LostRace() : error)),
  },
};

const api = new Api(store, async () => ({ role: 'anyone' }));
api.serve(registerRoute, async ({ params: { code }, headers, body: student, origin }) => {
  const application = { student, idempotency: { key: headers['idempotency-key'] } };
  // The benchmark tries several backoffs, and names the offering after each.
  const firstPauseMs = Number(code.split('-').at(-1));
  const deadline = Date.now() + PATIENCE_MS;
  for (let attempt = 0; Date.now() < deadline; attempt += 1) {
    try {
      const { repeated: _, ...body } = await register(store, code, application, origin);
      return { status: 201, body };
    } catch (error) {
      if (!(error instanceof LostRace)) throw error;
      await pause(Math.random() * Math.min(LONGEST_PAUSE_MS, firstPauseMs * 2 ** attempt));
    }
  }
  throw new Contention('API Gateway is about to give up');
});

export const handler = api.handler();
