/** What DynamoDB would charge each partition for a call, by its published rules for item sizes and request units. */
import { INDEXES } from '../../../shared/platform/deployment/names.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

const WRITE_UNIT_BYTES = 1024;
const READ_UNIT_BYTES = 4096;

function valueBytes({ S, N, M, L }) {
  if (S !== undefined) return Buffer.byteLength(S);
  if (N !== undefined) return 1 + Math.ceil(N.length / 2);
  if (M) return 3 + Object.keys(M).length + itemBytes(M);
  if (L) return 3 + L.length + sum(L.map(valueBytes));
  return 1;
}

export function itemBytes(item = {}) {
  return sum(Object.entries(item).map(([name, value]) => Buffer.byteLength(name) + valueBytes(value)));
}

const units = (bytes, unitBytes) => Math.max(1, Math.ceil(bytes / unitBytes));

/** Each charge is `{ partition, read }` or `{ partition, write }`. An index's partitions are named after it. */
export function readCharges(action, request, response) {
  const charge = (partition, ...items) => ({
    partition,
    read: units(sum(items.map(itemBytes)), READ_UNIT_BYTES),
  });
  if (action === 'GetItem') return [charge(request.Key.pk.S, response.Item)];
  if (action === 'Query') {
    const { partition, read } = charge(request.ExpressionAttributeValues[':pk'].S, ...(response.Items ?? []));
    return [
      request.IndexName ? { partition: `${request.IndexName} ${partition}`, read: read / 2 } : { partition, read },
    ];
  }
  if (action !== 'BatchGetItem') return [];
  const found = new Map(
    Object.values(response.Responses ?? {}).flatMap((items) => items.map((item) => [idOf(item), item])),
  );
  return Object.values(request.RequestItems).flatMap(({ Keys }) =>
    Keys.map((key) => charge(key.pk.S, found.get(idOf(key)))),
  );
}

const idOf = ({ pk, sk }) => `${pk.S} ${sk.S}`;

function writesIn(action, request) {
  if (action === 'TransactWriteItems') return request.TransactItems.flatMap(Object.values);
  if (action === 'BatchWriteItem') return Object.values(request.RequestItems).flat().flatMap(Object.values);
  return ['PutItem', 'DeleteItem', 'UpdateItem'].includes(action) ? [request] : [];
}

export const indexEntries = (item = {}) =>
  INDEXES.filter((index) => item[`${index}Pk`]).map((index) => ({
    partition: `${index} ${item[`${index}Pk`].S}`,
    sortKey: item[`${index}Sk`].S,
  }));

/** Deleting one entry, adding another and changing a summary are a write each. */
function indexCharges(before, after) {
  const [had, has] = [before, after].map(indexEntries);
  const isIn = (entries) => (one) => entries.some((other) => JSON.stringify(one) === JSON.stringify(other));
  const isRewritten = JSON.stringify(before?.summary) !== JSON.stringify(after?.summary);
  const changed = [...had.filter((one) => !isIn(has)(one)), ...has.filter((one) => isRewritten || !isIn(had)(one))];
  return changed.map(({ partition }) => ({ partition, write: 1 }));
}

/** Remembers what was written, because an index is charged only for what changes. */
export function writeMeter() {
  const written = new Map();
  return {
    written,
    /** A write that is refused or cancelled is charged all the same, but reaches no index. */
    charges: (action, request, succeeds) =>
      writesIn(action, request).flatMap(({ Item, Key = Item }) => [
        { partition: Key.pk.S, write: units(itemBytes(Item), WRITE_UNIT_BYTES) * (request.TransactItems ? 2 : 1) },
        ...(succeeds ? indexCharges(written.get(idOf(Key)), Item) : []),
      ]),
    note(action, request) {
      for (const { Item, Key = Item } of writesIn(action, request)) written.set(idOf(Key), Item);
    },
  };
}
