/** A table on the emulator that no listener watches, for tests that call the store themselves and set the time. */
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { createTable } from './create-table.ts';
import { stack, unique } from './stack.ts';

/** Set `clock.now` to move time. `client` may point at a proxy, or carry middleware. */
export async function ownStore(client = new DynamoDBClient(emulatorClientConfig(stack.awsEndpoint))) {
  const name = unique('table');
  await createTable(client, name);
  const clock = { now: '2041-01-15T10:00:00.000Z' };
  const origin = (actor = 'student') => ({ actor, correlationId: unique('request'), requestedAt: clock.now });
  return { name, client, clock, origin, store: { table: openStore(name, client).table, now: () => clock.now } };
}
