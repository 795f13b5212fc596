/** What DynamoDB would charge for recorded calls, by its published rules for item sizes and request units. */
import { INDEXES } from '../../../shared/platform/deployment/names.ts';
import { sum } from '../figures.ts';

const WRITE_UNIT_BYTES = 1024;
const READ_UNIT_BYTES = 4096;
/** Added to the size of each stored item and index entry. */
const STORAGE_OVERHEAD_BYTES = 100;

function valueBytes({ S, N, M, L }) {
  if (S !== undefined) return Buffer.byteLength(S);
  if (N !== undefined) return 1 + Math.ceil(N.length / 2);
  if (M) return 3 + Object.keys(M).length + itemBytes(M);
  if (L) return 3 + L.length + sum(L.map(valueBytes));
  return 1;
}

function itemBytes(item = {}) {
  return sum(Object.entries(item).map(([name, value]) => Buffer.byteLength(name) + valueBytes(value)));
}

const units = (bytes, unitBytes) => Math.max(1, Math.ceil(bytes / unitBytes));

function readUnits(action, request, response) {
  const unitsOf = (bytes) => units(bytes, READ_UNIT_BYTES);
  if (action === 'GetItem') return unitsOf(itemBytes(response.Item));
  if (action === 'Query') return unitsOf(sum((response.Items ?? []).map(itemBytes))) / (request.ConsistentRead ? 1 : 2);
  if (action !== 'BatchGetItem') return 0;
  const asked = sum(Object.values(request.RequestItems).map(({ Keys }) => Keys.length));
  const items = Object.values(response.Responses ?? {}).flat();
  return asked - items.length + sum(items.map((item) => unitsOf(itemBytes(item))));
}

function writesIn(action, request) {
  if (action === 'TransactWriteItems') return request.TransactItems.flatMap(Object.values);
  return ['PutItem', 'DeleteItem', 'UpdateItem'].includes(action) ? [request] : [];
}

/** The item's entry in each index, as text. */
const indexEntries = (item = {}) =>
  INDEXES.map((index) => (item[`${index}Pk`] ? `${item[`${index}Pk`].S} ${item[`${index}Sk`].S}` : ''));

/** Deleting one entry and adding another are a write each. An entry that stays costs nothing. */
function indexWrites(before, after) {
  const had = indexEntries(before);
  return sum(indexEntries(after).map((entry, at) => (entry === had[at] ? 0 : [entry, had[at]].filter(Boolean).length)));
}

function storedBytes(item) {
  const keyBytes = itemBytes({ pk: item.pk, sk: item.sk });
  const entries = indexEntries(item).filter(Boolean);
  return sum(
    [itemBytes(item), ...entries.map((entry) => entry.length + keyBytes)].map((n) => n + STORAGE_OVERHEAD_BYTES),
  );
}

export function capacityUnits(calls) {
  const written = new Map();
  const total = { read: 0, write: 0 };
  for (const { action, status, ...call } of calls.filter(({ service }) => service === 'dynamodb')) {
    const request = JSON.parse(call.request);
    total.read += readUnits(action, request, JSON.parse(call.response ?? '{}'));
    for (const { Item, Key = Item } of writesIn(action, request)) {
      // A write that is refused or cancelled is charged all the same.
      total.write += units(itemBytes(Item), WRITE_UNIT_BYTES) * (action === 'TransactWriteItems' ? 2 : 1);
      if (status !== 200) continue;
      const id = `${Key.pk.S} ${Key.sk.S}`;
      total.write += indexWrites(written.get(id), Item);
      written.set(id, Item);
    }
  }
  return { ...total, storedBytes: sum([...written.values()].filter(Boolean).map(storedBytes)) };
}
