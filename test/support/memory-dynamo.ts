/**
 * A DynamoDB client that answers from memory, many times faster than the SDK and the emulator. It knows only the
 * calls, conditions and key ranges that the store sends. It throws at any other, and at what DynamoDB would refuse.
 */
import { ConditionalCheckFailedException, TransactionCanceledException } from '@aws-sdk/client-dynamodb';
import { itemBytes } from './aws-proxy/units.ts';

const CONDITIONS = {
  'attribute_not_exists(pk)': (item) => item === undefined,
  'attribute_exists(pk)': (item) => item !== undefined,
  'rev = :seen': (item, values) => item?.rev.S === values[':seen'].S,
  'rev = :own': (item, values) => item?.rev.S === values[':own'].S,
};

const $metadata = {};
const cancelled = (codes) =>
  new TransactionCanceledException({
    $metadata,
    message: 'Cancelled',
    CancellationReasons: codes.map((Code) => ({ Code })),
  });

function refuseUnless(isValid, what) {
  if (!isValid) throw Object.assign(new Error(`DynamoDB would refuse ${what}`), { name: 'ValidationException' });
}

function checkKeys(item) {
  for (const [name, { S }] of Object.entries(item).filter(([name]) => /^(pk|sk|\w+[PS]k)$/.test(name))) {
    refuseUnless(S && Buffer.byteLength(S) <= (/sk$/i.test(name) ? 1024 : 2048), `this ${name}`);
  }
}

function checkWrites(writes) {
  const items = writes.map(({ Item, Key = Item }) => Key);
  for (const item of items) checkKeys(item);
  const sizes = items.map(itemBytes);
  refuseUnless(Math.max(...sizes) <= 400 * 1024, 'an item of this size');
  refuseUnless(
    writes.length <= 100 && sizes.reduce((all, size) => all + size) <= 4 * 2 ** 20,
    'so large a transaction',
  );
  refuseUnless(new Set(items.map(({ pk, sk }) => `${pk.S} ${sk.S}`)).size === items.length, 'two writes to one item');
}

/** `strikes` is asked about the faults `unseenRival` and `shortPage`, as the proxy has them. */
export function memoryDynamo(strikes = (_fault) => false) {
  const partitions = new Map();
  const rowsOf = ({ S }) => partitions.get(S) ?? partitions.set(S, new Map()).get(S);
  const everything = () => [...partitions.values()].flatMap((rows) => [...rows.values()]);
  const find = ({ pk, sk }) => {
    checkKeys({ pk, sk });
    return rowsOf(pk).get(sk.S);
  };
  const holds = ({ Item, Key = Item, ConditionExpression: condition, ExpressionAttributeValues: values }) =>
    !condition || condition.split(' OR ').some((part) => CONDITIONS[part](find(Key), values));
  const store = ({ Item }) => rowsOf(Item.pk).set(Item.sk.S, Item);
  const drop = ({ Key }) => rowsOf(Key.pk).delete(Key.sk.S);
  const alone = (change) => (input) => {
    checkWrites([input]);
    if (!holds(input)) throw new ConditionalCheckFailedException({ $metadata, message: 'The condition failed' });
    change(input);
    return {};
  };

  function query({ IndexName, ExpressionAttributeValues: values, ExclusiveStartKey, ScanIndexForward, Limit }) {
    refuseUnless(!values[':from'] || values[':from'].S <= values[':to'].S, 'a range that runs backwards');
    const sort = IndexName ? `${IndexName}Sk` : 'sk';
    const inPartition = IndexName
      ? everything().filter((item) => item[`${IndexName}Pk`]?.S === values[':pk'].S)
      : [...rowsOf(values[':pk']).values()];
    const placeOf = (item) => `${item[sort].S}\0${item.pk.S}\0${item.sk.S}`;
    const isAfter = (one, other) =>
      placeOf(one) !== placeOf(other) && placeOf(one) > placeOf(other) === ScanIndexForward;
    const all = inPartition
      .filter((item) => !values[':from'] || (values[':from'].S <= item[sort].S && item[sort].S <= values[':to'].S))
      .filter((item) => !ExclusiveStartKey || isAfter(item, ExclusiveStartKey))
      .sort((one, other) => (isAfter(one, other) ? 1 : -1));
    const Items = all.slice(0, strikes('shortPage') ? 1 : Limit);
    const LastEvaluatedKey = Items.length < all.length ? Items.at(-1) : undefined;
    return { Items, Count: Items.length, ScannedCount: Items.length, LastEvaluatedKey };
  }

  const actions = {
    CreateTableCommand: () => ({}),
    GetItemCommand: ({ Key }) => ({ Item: find(Key) }),
    BatchGetItemCommand: ({ RequestItems }) => ({
      Responses: Object.fromEntries(
        Object.entries(RequestItems).map(([name, { Keys }]) => [name, Keys.flatMap((key) => find(key) ?? [])]),
      ),
    }),
    BatchWriteItemCommand({ RequestItems }) {
      const [requests] = Object.values(RequestItems);
      refuseUnless(requests.length <= 25, 'so long a batch');
      checkWrites(requests.flatMap(Object.values));
      for (const { PutRequest, DeleteRequest } of requests) {
        if (PutRequest) store(PutRequest);
        else drop(DeleteRequest);
      }
      return {};
    },
    QueryCommand: query,
    ScanCommand: () => ({ Items: everything() }),
    PutItemCommand: alone(store),
    DeleteItemCommand: alone(drop),
    TransactWriteItemsCommand({ TransactItems }) {
      const writes = TransactItems.flatMap(Object.values);
      checkWrites(writes);
      if (strikes('unseenRival')) throw cancelled(writes.map(() => 'TransactionConflict'));
      if (!writes.every(holds))
        throw cancelled(writes.map((write) => (holds(write) ? 'None' : 'ConditionalCheckFailed')));
      for (const { Put, Delete } of TransactItems) {
        if (Put) store(Put);
        if (Delete) drop(Delete);
      }
      return {};
    },
  };
  return { send: async ({ constructor: { name }, input }) => actions[name](input) };
}
