/** The port to the table: rows with a revision, read consistently and written all or nothing. */
import type * as z from 'zod';
import type { IndexName } from '../deployment/names.ts';
import type { Instant } from '../values/fields.ts';

/** The format of every stored row. A later format must still read this one. */
export const FORMAT = 1;

/** In one transaction. */
export const MAX_WRITES = 100;

export interface Key {
  pk: string;
  sk: string;
}

export interface Row<Value = unknown> {
  key: Key;
  /** Changes with every write. A write names the revision it read, and fails if another write came between. */
  rev: string;
  value: Value;
}

export interface Placement {
  key: Key;
  indexes?: Partial<Record<IndexName, Key>>;
  /** Copied into the `list` index, so that charts can be drawn from the index alone. */
  summary?: string | number;
  /** DynamoDB deletes the row some time after this. */
  expiresAt?: Instant;
}

/** How one kind of value is checked when read, and where it is kept. */
export interface Kind<Value> {
  schema: z.ZodType<Value>;
  place(value: Value): Placement;
}

/** The row as it was read, or undefined for "there was none", or `any` to write regardless. */
export type Seen = Pick<Row, 'rev'> | undefined | 'any';

export type Write =
  | { action: 'put'; placement: Placement; value: unknown; seen: Seen }
  | { action: 'delete' | 'check'; key: Key; seen: Seen };

/** A write on no condition. */
export type LooseWrite = { action: 'put'; placement: Placement; value: unknown } | { action: 'delete'; key: Key };

export function keyOf(write: Write | LooseWrite): Key {
  return write.action === 'put' ? write.placement.key : write.key;
}

export function put<Value>(kind: Kind<Value>, value: Value, seen: Seen): Write {
  return { action: 'put', placement: kind.place(value), value, seen };
}

export function remove(key: Key, seen: Seen = 'any'): Write {
  return { action: 'delete', key, seen };
}

export interface Range {
  pk: string;
  /** Sort keys from and to, both included. */
  between?: [string, string];
  reverse?: boolean;
  /** Everything in the range, if absent. */
  limit?: number;
  cursor?: string;
}

export function startingWith(prefix: string): [string, string] {
  return [prefix, `${prefix}\uffff`];
}

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface IndexEntry {
  key: Key;
  sortKey: string;
  summary?: string | number;
}

export interface Rows {
  find<Value>(kind: Pick<Kind<Value>, 'schema'>, key: Key): Row<Value> | undefined;
}

export interface Table {
  get<Value>(kind: Pick<Kind<Value>, 'schema'>, key: Key): Promise<Row<Value> | undefined>;
  getMany(keys: Key[]): Promise<Rows>;
  query<Value>(kind: Pick<Kind<Value>, 'schema'>, range: Range): Promise<Page<Row<Value>>>;
  queryIndex(index: IndexName, range: Range): Promise<Page<IndexEntry>>;
  count(range: Range, index?: IndexName): Promise<number>;
  /**
   * At most `MAX_WRITES`. Throws `Contention`, having written nothing, if it lost to another writer. Returns the revision
   * that the rows now have.
   */
  commit(writes: Write[]): Promise<Pick<Row, 'rev'>>;
  /** For rows that can be made again from others: at half a transaction's price, but a failure may leave some written. */
  writeEach(writes: LooseWrite[]): Promise<void>;
}

/** The table and the time: all that an operation needs from outside. */
export interface Store {
  table: Table;
  now(): Instant;
}

/** The rows at these keys, in their order, without those that are gone. */
export async function getAll<Value>(
  table: Table,
  kind: Pick<Kind<Value>, 'schema'>,
  keys: Key[],
): Promise<Row<Value>[]> {
  const rows = await table.getMany(keys);
  return keys.flatMap((key) => rows.find(kind, key) ?? []);
}

/** One page of an index, as current rows. */
export async function listByIndex<Value>(
  table: Table,
  kind: Kind<Value>,
  index: IndexName,
  range: Range,
): Promise<Page<Row<Value>>> {
  const { items, next } = await table.queryIndex(index, range);
  return {
    items: await getAll(
      table,
      kind,
      items.map(({ key }) => key),
    ),
    next,
  };
}
