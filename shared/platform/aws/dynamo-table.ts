import { randomBytes, randomUUID } from 'node:crypto';
import {
  BatchGetItemCommand,
  BatchWriteItemCommand,
  ConditionalCheckFailedException,
  DeleteItemCommand,
  DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
  type QueryCommandInput,
  TransactionCanceledException,
  TransactionConflictException,
  TransactionInProgressException,
  type TransactWriteItem,
  TransactWriteItemsCommand,
  type WriteRequest,
} from '@aws-sdk/client-dynamodb';
import { marshall, unmarshall } from '@aws-sdk/util-dynamodb';
import * as z from 'zod';
import type { IndexName } from '../deployment/names.ts';
import { backOff, Contention } from '../store/contention.ts';
import type { IndexEntry, Key, Kind, LooseWrite, Page, Range, Row, Rows, Store, Table, Write } from '../store/table.ts';
import { keyOf } from '../store/table.ts';
import { chunks } from '../values/chunks.ts';
import { invalidCursor } from '../values/refusal.ts';
import { clientConfig } from './client-config.ts';
import { fromCursor, type Item, toCondition, toCursor, toItem, toRow } from './dynamo-items.ts';

const MAX_BATCH_KEYS = 100;
const MAX_BATCH_WRITES = 25;
/** A page of heavy rows ends short of its limit, rather than fill the function's memory. */
const MAX_PAGE_CHARACTERS = 8_000_000;
const MAX_REPEATS = 8;
const LOST_RACE = [
  'None',
  'ConditionalCheckFailed',
  'TransactionConflict',
  'ThrottlingError',
  'ProvisionedThroughputExceeded',
];

const indexItemSchema = z.object({
  pk: z.string(),
  sk: z.string(),
  summary: z.union([z.string(), z.number()]).optional(),
});

function idOf({ pk, sk }: Key): string {
  return `${pk}\n${sk}`;
}

function newRevision(): string {
  return randomBytes(9).toString('base64url');
}

function lostRace(error: unknown): boolean {
  if (error instanceof TransactionCanceledException) {
    return (error.CancellationReasons ?? []).every(({ Code = 'None' }) => LOST_RACE.includes(Code));
  }
  return error instanceof ConditionalCheckFailedException || error instanceof TransactionConflictException;
}

class DynamoTable implements Table {
  readonly #name: string;
  readonly #client: DynamoDBClient;

  constructor(name: string, client: DynamoDBClient) {
    this.#name = name;
    this.#client = client;
  }

  async get<Value>({ schema }: Pick<Kind<Value>, 'schema'>, key: Key): Promise<Row<Value> | undefined> {
    const { Item } = await this.#client.send(
      new GetItemCommand({ TableName: this.#name, Key: marshall(key), ConsistentRead: true }),
    );
    return Item && toRow(schema, unmarshall(Item));
  }

  async getMany(keys: Key[]): Promise<Rows> {
    const distinct = [...new Map(keys.map((key) => [idOf(key), marshall(key)])).values()];
    const batches = await Promise.all(chunks(distinct, MAX_BATCH_KEYS).map((batch) => this.#getBatch(batch)));
    const items = new Map(batches.flat().map((item) => [idOf({ pk: item.pk?.S ?? '', sk: item.sk?.S ?? '' }), item]));
    return {
      find: ({ schema }, key) => {
        const item = items.get(idOf(key));
        return item && toRow(schema, unmarshall(item));
      },
    };
  }

  async #getBatch(keys: Item[], repeats = 0): Promise<Item[]> {
    const { Responses, UnprocessedKeys } = await this.#client.send(
      new BatchGetItemCommand({ RequestItems: { [this.#name]: { Keys: keys, ConsistentRead: true } } }),
    );
    const items = Responses?.[this.#name] ?? [];
    const unread = UnprocessedKeys?.[this.#name]?.Keys ?? [];
    if (unread.length === 0) return items;
    if (repeats >= MAX_REPEATS && items.length === 0) throw new Contention('The table keeps leaving keys unread');
    await backOff(repeats);
    return [...items, ...(await this.#getBatch(unread, repeats + 1))];
  }

  async query<Value>({ schema }: Pick<Kind<Value>, 'schema'>, range: Range): Promise<Page<Row<Value>>> {
    const { items, next } = await this.#page(range, undefined, ['sk']);
    return { items: items.map((item) => toRow(schema, unmarshall(item))), next };
  }

  async queryIndex(index: IndexName, range: Range): Promise<Page<IndexEntry>> {
    const { items, next } = await this.#page(range, index, [`${index}Sk`, 'pk', 'sk']);
    const entries = items.map((item) => {
      const { summary, ...key } = indexItemSchema.parse(unmarshall(item));
      return { key, summary, sortKey: z.string().parse(item[`${index}Sk`]?.S) };
    });
    return { items: entries, next };
  }

  async count(range: Range, index?: IndexName): Promise<number> {
    let total = 0;
    let start: Item | undefined;
    do {
      const page = await this.#client.send(
        new QueryCommand({ ...this.#queryOf(range, index), Select: 'COUNT', ExclusiveStartKey: start }),
      );
      total += page.Count ?? 0;
      start = page.LastEvaluatedKey;
    } while (start);
    return total;
  }

  #queryOf({ pk, between, reverse }: Range, index: IndexName | undefined): QueryCommandInput {
    const [partition, sort] = index ? [`${index}Pk`, `${index}Sk`] : ['pk', 'sk'];
    return {
      TableName: this.#name,
      IndexName: index,
      ConsistentRead: index === undefined,
      ScanIndexForward: !reverse,
      KeyConditionExpression: `${partition} = :pk${between ? ` AND ${sort} BETWEEN :from AND :to` : ''}`,
      ExpressionAttributeValues: marshall({ ':pk': pk, ...(between && { ':from': between[0], ':to': between[1] }) }),
    };
  }

  /** Reads on past short pages, and one item past the limit to learn whether a next page exists. */
  async #page(
    range: Range,
    index: IndexName | undefined,
    cursorAttributes: [string, ...string[]],
  ): Promise<Page<Item>> {
    const { limit, cursor, between } = range;
    let start: Item | undefined;
    if (cursor !== undefined) {
      const position = fromCursor(cursor, cursorAttributes);
      const sortKey = position[cursorAttributes[0]] ?? '';
      if (between && (sortKey < between[0] || sortKey > between[1])) throw invalidCursor();
      start = marshall({ ...position, [index ? `${index}Pk` : 'pk']: range.pk });
    }
    const items: Item[] = [];
    let characters = 0;
    do {
      const Limit = limit === undefined ? undefined : limit + 1 - items.length;
      const page = await this.#client.send(
        new QueryCommand({ ...this.#queryOf(range, index), Limit, ExclusiveStartKey: start }),
      );
      items.push(...(page.Items ?? []));
      start = page.LastEvaluatedKey;
      if (start && limit !== undefined && items.length <= limit) {
        characters += JSON.stringify(page.Items ?? []).length;
        if (characters > MAX_PAGE_CHARACTERS) return { items, next: toCursor(start, cursorAttributes) };
      }
    } while (start && (limit === undefined || items.length <= limit));
    const last = limit !== undefined && items.length > limit ? items[limit - 1] : undefined;
    return { items: items.slice(0, limit), next: last ? toCursor(last, cursorAttributes) : null };
  }

  async commit(writes: Write[]): Promise<Pick<Row, 'rev'>> {
    const rev = newRevision();
    const [first] = writes;
    try {
      // A lone put or delete needs no transaction, and costs half as much without one.
      if (writes.length > 1 || first?.action === 'check') {
        await this.#transact(writes.map((write) => this.#transactionItem(write, rev)));
      } else if (first?.action === 'put') {
        const Item = toItem(first.placement, first.value, rev);
        await this.#client.send(new PutItemCommand({ TableName: this.#name, Item, ...toCondition(first.seen, rev) }));
      } else if (first) {
        await this.#client.send(
          new DeleteItemCommand({ TableName: this.#name, Key: marshall(first.key), ...toCondition(first.seen) }),
        );
      }
    } catch (error) {
      throw lostRace(error) ? new Contention('Another writer came first', { cause: error }) : error;
    }
    return { rev };
  }

  async writeEach(writes: LooseWrite[]): Promise<void> {
    // DynamoDB refuses a batch that names a row twice.
    const latest = new Map(writes.map((write) => [idOf(keyOf(write)), write]));
    const requests = [...latest.values()].map(
      (write): WriteRequest =>
        write.action === 'put'
          ? { PutRequest: { Item: toItem(write.placement, write.value, newRevision()) } }
          : { DeleteRequest: { Key: marshall(write.key) } },
    );
    await Promise.all(chunks(requests, MAX_BATCH_WRITES).map((batch) => this.#writeBatch(batch)));
  }

  /** DynamoDB answers only if it wrote at least one, so this ends. */
  async #writeBatch(requests: WriteRequest[], repeats = 0): Promise<void> {
    const { UnprocessedItems } = await this.#client.send(
      new BatchWriteItemCommand({ RequestItems: { [this.#name]: requests } }),
    );
    const unwritten = UnprocessedItems?.[this.#name] ?? [];
    if (unwritten.length === 0) return;
    await backOff(repeats);
    await this.#writeBatch(unwritten, repeats + 1);
  }

  #transactionItem(write: Write, rev: string): TransactWriteItem {
    const common = { TableName: this.#name, ...toCondition(write.seen) };
    if (write.action === 'put') return { Put: { ...common, Item: toItem(write.placement, write.value, rev) } };
    if (write.action === 'delete') return { Delete: { ...common, Key: marshall(write.key) } };
    return { ConditionCheck: { ConditionExpression: 'attribute_exists(pk)', ...common, Key: marshall(write.key) } };
  }

  /** The token makes a repeat safe: DynamoDB answers it with the outcome of the first try. */
  async #transact(TransactItems: TransactWriteItem[]): Promise<void> {
    const ClientRequestToken = randomUUID();
    for (let repeats = 0; ; repeats += 1) {
      try {
        await this.#client.send(new TransactWriteItemsCommand({ TransactItems, ClientRequestToken }));
        return;
      } catch (error) {
        if (!(error instanceof TransactionInProgressException) || repeats >= MAX_REPEATS) throw error;
        await backOff(repeats + 2);
      }
    }
  }
}

/** Cached middleware saves a sixth of a registration's CPU time. The SDK's document client cannot work with it. */
export function openStore(
  tableName: string,
  client: DynamoDBClient = new DynamoDBClient({ ...clientConfig, maxAttempts: 6 }),
): Store {
  return { table: new DynamoTable(tableName, client), now: () => new Date().toISOString() };
}
