/** The decision loop apart from the emulator: the real store, on a client that has only latency. */

import { setTimeout as pause } from 'node:timers/promises';
import { decideBacklog } from '../../../shared/booking/backlog.ts';
import { registerAll } from '../../../shared/booking/register.ts';
import { getOffering } from '../../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../../shared/catalog/courses.ts';
import { saveOffering } from '../../../shared/catalog/offerings.ts';
import { openStore } from '../../../shared/platform/aws/dynamo-table.ts';
import { chunks } from '../../../shared/platform/values/chunks.ts';
import { memoryDynamo } from '../../support/memory-dynamo.ts';
import { newStudent } from '../client.ts';
import { sceneOrigin } from '../enrol.ts';
import { number } from '../figures.ts';
import { FAULTS, SCHEDULE } from '../rig.ts';

/** Requests and answers pass through JSON, as on the wire. */
function slowClient() {
  const memory = memoryDynamo();
  const copy = (value) => JSON.parse(JSON.stringify(value));
  const client = {
    latencyMs: 0,
    async send(command) {
      if (client.latencyMs) await pause(client.latencyMs);
      return copy(await memory.send({ constructor: command.constructor, input: copy(command.input) }));
    },
  };
  return client;
}

export async function decisions({ scaled }) {
  const students = scaled(5000);
  const client = slowClient();
  const store = openStore('t', client);
  const origin = sceneOrigin({ store });
  await saveCourse(store, 'Hot', { title: 'Hot' }, origin);
  await saveOffering(store, 'Hot', { course: 'Hot', ...SCHEDULE, capacity: students / 10 }, origin);
  const backlogged = {
    ...store,
    table: {
      getMany: (keys) => store.table.getMany(keys),
      commit: (writes) => store.table.commit(writes),
      query: async () => ({ items: ['someone'] }),
    },
  };
  const applications = Array.from({ length: students }, () => ({ student: newStudent() }));
  for (const batch of chunks(applications, 19)) await registerAll(backlogged, 'Hot', batch, origin);

  client.latencyMs = FAULTS.latencyMs;
  const start = performance.now();
  while (await decideBacklog(store, 'Hot', origin));
  const seconds = (performance.now() - start) / 1000;
  const { confirmed, waiting } = (await getOffering(store.table, 'Hot')).value;
  const rate = (confirmed + waiting) / seconds;
  return [
    {
      measure: `Decisions a second on one offering, with only ${FAULTS.latencyMs} ms a call`,
      target: '≥ 250',
      measured: `${number(rate)}, for ${number(confirmed + waiting)}`,
      met: rate >= 250 && confirmed + waiting === students,
    },
  ];
}
