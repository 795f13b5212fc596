import type { AttributeValue, DynamoDBRecord } from 'aws-lambda';
import type * as z from 'zod';
import type { Row } from '../store/table.ts';
import { toRow } from './dynamo-items.ts';

function plainMap(map: Record<string, AttributeValue>): unknown {
  return Object.fromEntries(Object.entries(map).map(([name, value]) => [name, plain(value)]));
}

/** Rows hold only JSON values. The SDK's own converter is typed for its client, not for Lambda's events. */
function plain({ S, N, BOOL, L, M }: AttributeValue): unknown {
  if (M) return plainMap(M);
  if (L) return L.map(plain);
  return N === undefined ? (S ?? BOOL ?? null) : Number(N);
}

export function rowWrittenIn<Value>(record: DynamoDBRecord, schema: z.ZodType<Value>): Row<Value> {
  return toRow(schema, plainMap(record.dynamodb?.NewImage ?? {}));
}
