/** Where DynamoDB's limits for one partition would stop a rush. The real operations run in this process. */
import { setTimeout as pause } from 'node:timers/promises';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { decideBacklog } from '../../../shared/booking/backlog.ts';
import { register } from '../../../shared/booking/register.ts';
import { getRegistrations } from '../../../shared/booking/registration-rows.ts';
import { saveCourse } from '../../../shared/catalog/courses.ts';
import { saveOffering } from '../../../shared/catalog/offerings.ts';
import { openStore } from '../../../shared/platform/aws/dynamo-table.ts';
import { createTable } from '../../support/create-table.ts';
import { capacityUnits } from '../bill/capacity-units.ts';
import { newStudent } from '../client.ts';
import { sceneOrigin } from '../enrol.ts';
import { number } from '../figures.ts';
import { overtaken } from '../overtaking.ts';
import { FAULTS, SCHEDULE } from '../rig.ts';

const LIMITS = { read: 3000, write: 1000 };
const SCALE = 50;
const CLIENTS = 24;
const MEASURED_SECONDS = 20;

async function throttledRush(store, proxy) {
  const run = { store, going: true, requests: [] };
  const origin = (actor) => ({ ...sceneOrigin(run), actor });
  const keepApplying = async () => {
    while (run.going) {
      const [student, sentAt] = [newStudent(), performance.now()];
      const application = { student, idempotency: { key: student.email } };
      const answer = await register(store, 'Hot', application, origin('student')).catch(() => undefined);
      if (answer) run.requests.push({ ...answer, sentAt, answeredAt: performance.now() });
    }
  };
  const decide = () => decideBacklog(store, 'Hot', origin('system')).catch(() => true);
  const keepDeciding = async () => {
    // On AWS the listener wakes a second after the first request. Scaled down, that is about a minute.
    while (run.going && run.requests.length < 100) await pause(50);
    while (run.going) await decide();
  };
  const working = Promise.all([keepDeciding(), ...Array.from({ length: CLIENTS }, keepApplying)]);
  while (run.requests.length < 300) await pause(50);
  const before = run.requests.length;
  await pause(MEASURED_SECONDS * 1000);
  const accepted = run.requests.length - before;
  run.going = false;
  proxy.setFaults(FAULTS);
  await working;
  while (await decide());
  return { requests: run.requests, rate: accepted / MEASURED_SECONDS };
}

export async function ceilings(rig) {
  const proxy = rig.proxy();
  const client = new DynamoDBClient({ ...emulatorClientConfig(proxy.url), maxAttempts: 6 });
  await createTable(client, 'ceilings');
  const store = openStore('ceilings', client);
  await saveCourse(store, 'Hot', { title: 'Hot' }, sceneOrigin({ store }));
  await saveOffering(store, 'Hot', { course: 'Hot', ...SCHEDULE, capacity: 100 }, sceneOrigin({ store }));
  rig.forget();
  proxy.setFaults({ ...FAULTS, partitionUnits: { read: LIMITS.read / SCALE, write: LIMITS.write / SCALE } });
  const { requests, rate } = await throttledRush(store, proxy);

  const { partitions } = capacityUnits(rig.calls());
  const shared = [...partitions].filter(([name]) => !/#(HOT|hot)\b/.test(name));
  const fillOf = ([, { read, write }]) => Math.max(read / LIMITS.read, write / LIMITS.write) / requests.length;
  const hottest = shared.reduce((one, other) => (fillOf(other) > fillOf(one) ? other : one));
  const rows = await getRegistrations(
    store.table,
    requests.map(({ confirmationNumber }) => confirmationNumber),
  );
  const byTicket = rows
    .map(({ value }, at) => ({ ...requests[at], ticket: value.ticket }))
    .sort((a, b) => a.ticket - b.ticket);
  const jumped = overtaken(byTicket).length;
  return [
    {
      measure: `Requests a second on one offering, throttled at 1/${SCALE}`,
      target: '≥ 1,000, in fair order',
      measured: `${number(rate * SCALE)}, ${jumped} of ${number(requests.length)} overtaken`,
      met: rate * SCALE >= 1000 && jumped === 0,
    },
    {
      measure: 'Requests a second over all offerings, from the units',
      target: '≥ 5,000',
      measured: `${number(1 / fillOf(hottest))}, until "${hottest[0]}" is full`,
      met: 1 / fillOf(hottest) >= 5000,
    },
  ];
}
