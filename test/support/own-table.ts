/** A table on the emulator that no listener watches, for tests that call the store themselves and set the time. */
import { CreateTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { INDEXES } from '../../shared/platform/deployment/names.ts';
import { stack, unique } from './stack.ts';

const keys = (partition, sort) => [
  { AttributeName: partition, KeyType: 'HASH' },
  { AttributeName: sort, KeyType: 'RANGE' },
];

/** Set `clock.now` to move time. `client` may point at a proxy, or carry middleware. */
export async function ownStore(client = new DynamoDBClient(emulatorClientConfig(stack.awsEndpoint))) {
  const name = unique('table');
  const attributes = ['pk', 'sk', ...INDEXES.flatMap((index) => [`${index}Pk`, `${index}Sk`])];
  await client.send(
    new CreateTableCommand({
      TableName: name,
      BillingMode: 'PAY_PER_REQUEST',
      AttributeDefinitions: attributes.map((AttributeName) => ({ AttributeName, AttributeType: 'S' })),
      KeySchema: keys('pk', 'sk'),
      GlobalSecondaryIndexes: INDEXES.map((IndexName) => ({
        IndexName,
        KeySchema: keys(`${IndexName}Pk`, `${IndexName}Sk`),
        Projection: { ProjectionType: 'INCLUDE', NonKeyAttributes: ['summary'] },
      })),
    }),
  );
  const clock = { now: '2041-01-15T10:00:00.000Z' };
  const origin = (actor = 'student') => ({ actor, correlationId: unique('request'), requestedAt: clock.now });
  return { name, client, clock, origin, store: { table: openStore(name, client).table, now: () => clock.now } };
}
