import { setImmediate as nextTurn } from 'node:timers';
import { DeleteTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { unmarshall } from '@aws-sdk/util-dynamodb';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { ownStore } from '../../support/own-table.ts';
import { seededRandom } from '../../support/seeded-random.ts';

const retryToken = (count) => ({ getRetryCount: () => count, getRetryDelay: () => 0 });

/** Retries what the SDK retries, without its pauses. */
const retryStrategy = {
  acquireInitialRetryToken: async () => retryToken(0),
  async refreshRetryTokenForRetry(token, { errorType, error }) {
    if (!['THROTTLING', 'TRANSIENT'].includes(errorType) || token.getRetryCount() > 20) throw error;
    return retryToken(token.getRetryCount() + 1);
  },
  recordSuccess() {},
};

/**
 * A fresh table on which concurrent actors make one DynamoDB call at a time, in an order that the seed decides. So a
 * race that breaks a promise breaks it again with the same seed, and the order of the commits is known.
 * `onCommit` gets the items that each successful write put.
 */
export async function interleavedStore(proxy, seed, onCommit = () => {}) {
  const client = new DynamoDBClient({ ...emulatorClientConfig(proxy.url), retryStrategy });
  const own = await ownStore(client);
  const random = seededRandom(seed);
  const ready = [];
  const failures = [];
  let running = 0;

  /** Resolves to the result of `step`, once it has had its turn. */
  const inTurn = (step) => new Promise((resolve, reject) => ready.push(() => step().then(resolve, reject)));

  client.middlewareStack.add(
    (next) => (call) =>
      inTurn(async () => {
        const answer = await next(call);
        const puts = call.input.TransactItems?.map(({ Put }) => Put) ?? [call.input];
        try {
          onCommit(puts.flatMap((put) => (put?.Item ? unmarshall(put.Item) : [])));
        } catch (error) {
          failures.push(error);
        }
        return answer;
      }),
    { step: 'initialize', name: 'interleave' },
  );

  return {
    ...own,
    random,
    inTurn,
    /** Starts an actor. It gets no further than its first call until `run`. */
    spawn(actor) {
      running += 1;
      actor()
        .catch((error) => failures.push(error))
        .finally(() => {
          running -= 1;
        });
    },
    /** Lets the actors take turns until all have ended, and throws the first failure. */
    async run() {
      while (running > 0 && failures.length === 0) {
        await new Promise(nextTurn);
        await ready.splice(Math.floor(random() * ready.length), 1)[0]?.();
      }
      if (failures.length > 0) throw failures[0];
    },
    async close() {
      proxy.setFaults({});
      client.middlewareStack.remove('interleave');
      await client.send(new DeleteTableCommand({ TableName: own.name }));
      client.destroy();
    },
  };
}
