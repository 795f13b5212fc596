import type { Row, Store } from './table.ts';

/** A store whose every commit is lost, as a `Contention`, once the row that `fence` returns has changed. */
export function fenced({ table, now }: Store, fence: () => Pick<Row, 'key' | 'rev'>): Store {
  return {
    now,
    table: {
      get: (kind, key) => table.get(kind, key),
      getMany: (keys) => table.getMany(keys),
      query: (kind, range) => table.query(kind, range),
      queryIndex: (index, range) => table.queryIndex(index, range),
      count: (range, index) => table.count(range, index),
      writeEach: (writes) => table.writeEach(writes),
      commit: (writes) => table.commit([...writes, { action: 'check', key: fence().key, seen: fence() }]),
    },
  };
}
