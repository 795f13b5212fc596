/**
 * A DynamoDB client that answers from memory, for runs that the emulator would take hours over. It knows only the
 * calls, conditions and key ranges that the store sends, and throws at any other.
 */
import { ConditionalCheckFailedException, TransactionCanceledException } from '@aws-sdk/client-dynamodb';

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

/** `strikes` is asked about the faults `unseenRival` and `shortPage`, as the proxy has them. */
export function memoryDynamo(strikes = (_fault) => false) {
  const partitions = new Map();
  const rowsOf = ({ S }) => partitions.get(S) ?? partitions.set(S, new Map()).get(S);
  const find = ({ pk, sk }) => rowsOf(pk).get(sk.S);
  const holds = ({ Item, Key = Item, ConditionExpression: condition, ExpressionAttributeValues: values }) =>
    !condition || condition.split(' OR ').some((part) => CONDITIONS[part](find(Key), values));
  const store = ({ Item }) => rowsOf(Item.pk).set(Item.sk.S, Item);
  const drop = ({ Key }) => rowsOf(Key.pk).delete(Key.sk.S);
  const alone = (change) => (input) => {
    if (!holds(input)) throw new ConditionalCheckFailedException({ $metadata, message: 'The condition failed' });
    change(input);
    return {};
  };

  function query({ IndexName, ExpressionAttributeValues: values, ExclusiveStartKey, ScanIndexForward, Limit }) {
    const sort = IndexName ? `${IndexName}Sk` : 'sk';
    const inPartition = IndexName
      ? [...partitions.values()]
          .flatMap((rows) => [...rows.values()])
          .filter((item) => item[`${IndexName}Pk`]?.S === values[':pk'].S)
      : [...rowsOf(values[':pk']).values()];
    const placeOf = (item) => `${item[sort].S}\0${item.pk.S}\0${item.sk.S}`;
    const isAfter = (one, other) =>
      placeOf(one) !== placeOf(other) && placeOf(one) > placeOf(other) === ScanIndexForward;
    const all = inPartition
      .filter((item) => !values[':from'] || (values[':from'].S <= item[sort].S && item[sort].S <= values[':to'].S))
      .filter((item) => !ExclusiveStartKey || isAfter(item, ExclusiveStartKey))
      .sort((one, other) => (isAfter(one, other) ? 1 : -1));
    const Items = all.slice(0, strikes('shortPage') ? 1 : Limit);
    return { Items, Count: Items.length, LastEvaluatedKey: Items.length < all.length ? Items.at(-1) : undefined };
  }

  const actions = {
    CreateTableCommand: () => ({}),
    GetItemCommand: ({ Key }) => ({ Item: find(Key) }),
    BatchGetItemCommand: ({ RequestItems }) => ({
      Responses: Object.fromEntries(
        Object.entries(RequestItems).map(([name, { Keys }]) => [name, Keys.flatMap((key) => find(key) ?? [])]),
      ),
    }),
    QueryCommand: query,
    PutItemCommand: alone(store),
    DeleteItemCommand: alone(drop),
    TransactWriteItemsCommand({ TransactItems }) {
      const writes = TransactItems.flatMap(Object.values);
      const rows = new Set(writes.map(({ Item, Key = Item }) => `${Key.pk.S} ${Key.sk.S}`));
      if (writes.length > 100 || rows.size < writes.length) throw new Error('DynamoDB would refuse this transaction');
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
