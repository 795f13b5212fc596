/** Looks through everything that is stored, without the product's help. */

import { GetObjectCommand, NoSuchKey, paginateListObjectsV2, S3Client } from '@aws-sdk/client-s3';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { outputOf } from './outputs.ts';
import { emulatorClient, itemsIn } from './own-table.ts';
import { stack } from './stack.ts';

const config = emulatorClientConfig(stack.awsEndpoint);
const holds = (text, needles) => needles.some((needle) => text.toLowerCase().includes(needle.toLowerCase()));

/** The keys of the rows that hold any of these texts. */
export async function tracesInTable(table, needles) {
  const found = (await itemsIn(table)).filter((item) => holds(JSON.stringify(item), needles));
  return found.map(({ pk, sk }) => `${pk.S} ${sk.S}`);
}

async function tracesInBucket(Bucket, needles) {
  const client = new S3Client({ ...config, forcePathStyle: true });
  const found = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket })) {
    for (const { Key } of Contents) {
      try {
        const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
        if (holds(`${Key} ${await Body.transformToString()}`, needles)) found.push(Key);
      } catch (error) {
        if (!(error instanceof NoSuchKey)) throw error;
      }
    }
  }
  return found;
}

/** The rows and files of the deployed stack that hold any of these texts. */
export async function tracesOf(needles) {
  return [
    ...(await tracesInTable({ client: emulatorClient(), name: await outputOf('data', 'TableName') }, needles)),
    ...(await tracesInBucket(await outputOf('data', 'BucketName'), needles)),
  ];
}
