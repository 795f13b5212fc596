import { CreateTableCommand } from '@aws-sdk/client-dynamodb';
import { INDEXES } from '../../shared/platform/deployment/names.ts';

const keys = (partition, sort) => [
  { AttributeName: partition, KeyType: 'HASH' },
  { AttributeName: sort, KeyType: 'RANGE' },
];

/** With the keys and indexes of the deployed one. */
export async function createTable(client, name) {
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
}
