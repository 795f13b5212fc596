import { expect, test } from 'vitest';
import { decideBacklog } from '../../shared/booking/backlog.ts';
import { register, registerAll } from '../../shared/booking/register.ts';
import { backlogOf, getRegistrations, pointers } from '../../shared/booking/registration-rows.ts';
import { Contention } from '../../shared/platform/store/contention.ts';
import { chunks } from '../../shared/platform/values/chunks.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { ownOffering } from '../support/own-offering.ts';
import { aStudent } from '../support/stack.ts';

/** An offering whose backlog has filled one reading, and has been decided. */
async function afterACrowd() {
  const run = await ownOffering({ capacity: 100 });
  const { store, code, origin } = run;
  const apply = async (count, via = store) => {
    const numbers = [];
    for (const batch of chunks(
      Array.from({ length: count }, () => ({ student: aStudent() })),
      19,
    ))
      numbers.push(...(await registerAll(via, code, batch, origin())).map((answer) => answer.confirmationNumber));
    return numbers;
  };
  const losing = Object.create(store.table, {
    commit: {
      value: (writes) =>
        writes.some(({ placement }) => placement?.key.pk.startsWith('OFFERING#'))
          ? Promise.reject(new Contention())
          : store.table.commit(writes),
    },
    ...Object.fromEntries(['getMany', 'query'].map((name) => [name, { value: store.table[name].bind(store.table) }])),
  });
  const queue = (count) => apply(count, { ...store, table: losing });
  const decide = async () => {
    while (await decideBacklog(store, code, origin('system')));
  };
  await queue(96);
  await decide();
  const one = () => register(store, code, { student: aStudent() }, origin());
  return { ...run, queue, decide, one };
}

test('a crowd spreads over the lanes, and is still decided in order of arrival', async () => {
  const run = await afterACrowd();
  const numbers = await run.queue(110);
  const pending = await getRegistrations(run.store.table, numbers);
  expect(new Set(pending.map(({ value }) => value.lane)).size).toBeGreaterThan(4);

  await run.decide();
  const decided = await getRegistrations(run.store.table, numbers);
  expect(decided.map(({ value }) => value.ticket)).toEqual(numbers.map((_, at) => 97 + at));
  expect(await run.state()).toMatchObject({ confirmed: 100, waiting: 106 });
});

test('nobody overtakes a request that waits in another lane than the first, however long ago it came', async () => {
  const run = await afterACrowd();
  const inFirstLane = async () => (await run.store.table.query(pointers, backlogOf(run.code))).items.length > 0;
  for (await run.queue(1); await inFirstLane(); await run.queue(1)) await run.decide();

  run.clock.now = plusSeconds(run.clock.now, 3600);
  expect((await run.one()).status).toBe('pending');
  await run.decide();
  expect((await run.one()).status).not.toBe('pending');
  expect((await run.state()).crowdedUntil).toBeUndefined();
});
