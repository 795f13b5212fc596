import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { Contention } from '../../shared/platform/store/contention.ts';
import { merging } from '../../shared/platform/store/merging.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ownStore } from '../support/own-table.ts';

const keyOf = (name) => ({ pk: name, sk: 'STATE' });
const names = { schema: z.string(), place: (name) => ({ key: keyOf(name) }) };

async function merged() {
  const { store, client } = await ownStore();
  const { table } = merging(store);
  return { table, sent: vi.spyOn(client, 'send'), claim: (name) => table.commit([put(names, name, undefined)]) };
}

test('calls made side by side travel as one', async () => {
  const { table, sent, claim } = await merged();
  await Promise.all(['a', 'b', 'c'].map(claim));
  const rows = await Promise.all(['a', 'c', 'x'].map((name) => table.get(names, keyOf(name))));
  expect(rows.map((row) => row?.value)).toEqual(['a', 'c', undefined]);
  expect(sent).toHaveBeenCalledTimes(2);
});

test('loose writes made side by side go in full batches, also if two name one row', async () => {
  const { table, sent } = await merged();
  const all = Array.from({ length: 30 }, (_, at) => `row-${at}`);
  await Promise.all([...all, 'row-0'].map((name) => table.writeEach([put(names, name, 'any')])));
  expect(sent).toHaveBeenCalledTimes(2);
  const rows = await table.getMany(all.map(keyOf));
  expect(all.map((name) => rows.find(names, keyOf(name))?.value)).toEqual(all);
});

test('a commit that loses takes no other with it, and of two on one row only one wins', async () => {
  const { claim } = await merged();
  await claim('taken');
  const [free, taken, ...twice] = await Promise.allSettled(['free', 'taken', 'twice', 'twice'].map(claim));
  expect([free.status, taken.reason]).toEqual(['fulfilled', expect.any(Contention)]);
  expect(twice.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});
