/** How rows, conditions and cursors look to DynamoDB. */

import type { AttributeValue } from '@aws-sdk/client-dynamodb';
import { marshall } from '@aws-sdk/util-dynamodb';
import * as z from 'zod';
import { FORMAT, type Placement, type Row, type Seen } from '../store/table.ts';
import { invalidCursor } from '../values/refusal.ts';

export type Item = Record<string, AttributeValue>;

const itemSchema = z.object({
  pk: z.string(),
  sk: z.string(),
  format: z.literal(FORMAT, 'This row was written by a later release'),
  rev: z.string(),
  data: z.unknown(),
});

export function toRow<Value>(schema: z.ZodType<Value>, item: unknown): Row<Value> {
  const { pk, sk, rev, data } = itemSchema.parse(item);
  return { key: { pk, sk }, rev, value: schema.parse(data) };
}

/** The SDK tells an object by its `constructor`, which a key of that name hides. A `Map` has no such weakness. */
function withMaps(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withMaps);
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  return new Map(Object.entries(value).map(([name, inner]) => [name, withMaps(inner)]));
}

export function toItem({ key, indexes = {}, summary, expiresAt }: Placement, data: unknown, rev: string): Item {
  const item: Record<string, unknown> = { ...key, format: FORMAT, rev, data: withMaps(data), summary };
  for (const [index, entry] of Object.entries(indexes)) {
    item[`${index}Pk`] = entry?.pk;
    item[`${index}Sk`] = entry?.sk;
  }
  if (expiresAt !== undefined) item.ttl = Math.ceil(Date.parse(expiresAt) / 1000);
  return marshall(item, { removeUndefinedValues: true });
}

export interface Condition {
  ConditionExpression?: string;
  ExpressionAttributeValues?: Item;
}

/** With `ownRev`, a put also passes when it finds itself: the SDK repeats a call whose answer was lost. */
export function toCondition(seen: Seen, ownRev?: string): Condition {
  if (seen === 'any') return {};
  const values = { ...(seen && { ':seen': seen.rev }), ...(ownRev && { ':own': ownRev }) };
  return {
    ConditionExpression: `${seen ? 'rev = :seen' : 'attribute_not_exists(pk)'}${ownRev ? ' OR rev = :own' : ''}`,
    ExpressionAttributeValues: Object.keys(values).length > 0 ? marshall(values) : undefined,
  };
}

export function toCursor(item: Item, attributes: string[]): string {
  return Buffer.from(JSON.stringify(attributes.map((name) => item[name]?.S))).toString('base64url');
}

/** A cursor never holds the partition, so no forged one can reach outside the list it is used on. */
export function fromCursor(cursor: string, attributes: string[]): Record<string, string> {
  try {
    const json: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const values = z.array(z.string().min(1).max(300)).length(attributes.length).parse(json);
    return Object.fromEntries(values.map((value, at) => [attributes[at], value]));
  } catch {
    throw invalidCursor();
  }
}
