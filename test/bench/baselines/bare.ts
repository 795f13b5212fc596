/** The least that takes a seat: the DynamoDB client and one transaction. */
import { randomUUID } from 'node:crypto';
import { DynamoDBClient, TransactWriteItemsCommand } from '@aws-sdk/client-dynamodb';

const TableName = process.env.TABLE_NAME;
const client = new DynamoDBClient({});

export async function handler({ pathParameters: { code }, body, isBase64Encoded }) {
  const { name, email } = JSON.parse(Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8').toString());
  const confirmationNumber = randomUUID();
  const seat = {
    Key: { pk: { S: code }, sk: { S: 'SEATS' } },
    UpdateExpression: 'ADD confirmed :one',
    ConditionExpression: 'attribute_not_exists(confirmed) OR confirmed < :capacity',
    ExpressionAttributeValues: { ':one': { N: '1' }, ':capacity': { N: '100000' } },
  };
  const student = {
    Item: { pk: { S: code }, sk: { S: email }, name: { S: name }, confirmationNumber: { S: confirmationNumber } },
    ConditionExpression: 'attribute_not_exists(pk)',
  };
  await client.send(
    new TransactWriteItemsCommand({
      TransactItems: [{ Update: { TableName, ...seat } }, { Put: { TableName, ...student } }],
    }),
  );
  return { statusCode: 201, body: JSON.stringify({ confirmationNumber, status: 'confirmed' }) };
}
