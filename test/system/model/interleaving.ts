import { setImmediate as nextTurn } from 'node:timers';
import { DeleteTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { unmarshall } from '@aws-sdk/util-dynamodb';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { startAwsProxy } from '../../support/aws-proxy/proxy.ts';
import { memoryDynamo } from '../../support/memory-dynamo.ts';
import { ownStore } from '../../support/own-table.ts';
import { seededRandom } from '../../support/seeded-random.ts';
import { stack } from '../../support/stack.ts';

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

function inMemory() {
  let faults = {};
  let random = seededRandom(1);
  return {
    calls: [],
    close() {},
    setFaults(next, seed = 1) {
      faults = next;
      random = seededRandom(seed);
    },
    connect: () => ({ ...memoryDynamo((fault) => random() < (faults[fault] ?? 0)), release() {} }),
  };
}

async function onTheEmulator() {
  const proxy = await startAwsProxy(stack.awsEndpoint);
  function connect() {
    const client = new DynamoDBClient({ ...emulatorClientConfig(proxy.url), retryStrategy });
    const release = (TableName) => client.send(new DeleteTableCommand({ TableName })).finally(() => client.destroy());
    return { send: (command) => client.send(command), release };
  }
  return { ...proxy, connect };
}

/** `TABLE=emulator` is many times slower, but adds lost answers, throttling and stale indexes. */
export const startDynamo = () => (process.env.TABLE === 'emulator' ? onTheEmulator() : inMemory());

/**
 * A fresh table on which concurrent actors make one DynamoDB call at a time, in an order that the seed decides. So a
 * race that breaks a promise breaks it again with the same seed, and the order of the commits is known.
 * `onCommit` gets the items that each successful write put.
 */
export async function interleavedStore(proxy, seed, onCommit = () => {}) {
  const dynamo = proxy.connect();
  const client = { send: dynamo.send };
  const own = await ownStore(client);
  const random = seededRandom(seed);
  const ready = [];
  const failures = [];
  let running = 0;

  /** Resolves to the result of `step`, once it has had its turn. */
  const inTurn = (step) => new Promise((resolve, reject) => ready.push(() => step().then(resolve, reject)));

  client.send = (command) =>
    inTurn(async () => {
      const answer = await dynamo.send(command);
      const puts = command.input.TransactItems?.map(({ Put }) => Put) ?? [command.input];
      try {
        onCommit(puts.flatMap((put) => (put?.Item ? unmarshall(put.Item) : [])));
      } catch (error) {
        failures.push(error);
      }
      return answer;
    });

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
      await dynamo.release(own.name);
    },
  };
}
