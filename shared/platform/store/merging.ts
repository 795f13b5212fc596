/** A listener handles the messages of a batch side by side, so their calls to the table can travel together. */
import { Contention } from './contention.ts';
import type { Key, Row, Rows, Store, Table, Write } from './table.ts';
import { keyOf, MAX_WRITES } from './table.ts';

/** Gathers what is asked within one turn of the event loop, and has it all answered at once. */
function gathering<Asked, Answer>(answer: (all: Asked[]) => Promise<Answer>[]): (asked: Asked) => Promise<Answer> {
  let waiting: { asked: Asked; resolve(answer: Promise<Answer>): void }[] = [];
  function flush(): void {
    const taken = waiting;
    waiting = [];
    for (const [at, each] of answer(taken.map(({ asked }) => asked)).entries()) taken[at]?.resolve(each);
  }
  return (asked) =>
    new Promise((resolve) => {
      if (waiting.push({ asked, resolve }) === 1) setImmediate(flush);
    });
}

function rowOf(write: Write): string {
  const { pk, sk } = keyOf(write);
  return `${pk}\n${sk}`;
}

/** Commits that fit one transaction go as one. If that loses, each goes alone, so none fails for another's sake. */
function commitTogether(table: Table, commits: Write[][]): Promise<Pick<Row, 'rev'>>[] {
  const together: Write[][] = [];
  const rows = new Set<string>();
  for (const writes of commits) {
    const own = writes.map(rowOf);
    if (rows.size + own.length > MAX_WRITES || own.some((row) => rows.has(row))) continue;
    together.push(writes);
    for (const row of own) rows.add(row);
  }
  const joint = together.length > 1 ? table.commit(together.flat()) : undefined;
  return commits.map((writes) =>
    joint && together.includes(writes)
      ? joint.catch((error: unknown) => (error instanceof Contention ? table.commit(writes) : Promise.reject(error)))
      : table.commit(writes),
  );
}

export function merging({ table, now }: Store): Store {
  const getMany = gathering<Key[], Rows>((all) => {
    const reading = table.getMany(all.flat());
    return all.map(() => reading);
  });
  return {
    now,
    table: {
      getMany,
      get: async (kind, key) => (await getMany([key])).find(kind, key),
      commit: gathering((commits) => commitTogether(table, commits)),
      writeEach: gathering((all) => {
        const writing = table.writeEach(all.flat());
        return all.map(() => writing);
      }),
      query: (kind, range) => table.query(kind, range),
      queryIndex: (index, range) => table.queryIndex(index, range),
      count: (range, index) => table.count(range, index),
    },
  };
}
