/** A table that no listener watches, for tests that call the store themselves and set the time. */
import { setImmediate } from 'node:timers';
import { DynamoDBClient, ScanCommand } from '@aws-sdk/client-dynamodb';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { createTable } from './create-table.ts';
import { memoryDynamo } from './memory-dynamo.ts';
import { stack, unique } from './stack.ts';

export const emulatorClient = () => new DynamoDBClient(emulatorClientConfig(stack.awsEndpoint));

/** Each call waits for a later turn of the event loop, so that concurrent callers still race. */
function memoryClient() {
  const { send } = memoryDynamo();
  return { send: (command) => new Promise(setImmediate).then(() => send(command)) };
}

/** Set `clock.now` to move time. The table is in memory, unless a client is given or `TABLE` is `emulator`. */
export async function ownStore(client = process.env.TABLE === 'emulator' ? emulatorClient() : memoryClient()) {
  const name = unique('table');
  await createTable(client, name);
  const clock = { now: '2041-01-15T10:00:00.000Z' };
  const origin = (actor = 'student') => ({ actor, correlationId: unique('request'), requestedAt: clock.now });
  return { name, client, clock, origin, store: { table: openStore(name, client).table, now: () => clock.now } };
}

export async function itemsIn({ client, name }, ExclusiveStartKey = undefined) {
  const { Items, LastEvaluatedKey } = await client.send(new ScanCommand({ TableName: name, ExclusiveStartKey }));
  return LastEvaluatedKey ? [...Items, ...(await itemsIn({ client, name }, LastEvaluatedKey))] : Items;
}
