/** Two weeks of sample registrations, so that the pictures show a provider at work. */
import { setTimeout } from 'node:timers/promises';
import { DynamoDBClient, ListTablesCommand, paginateScan, UpdateItemCommand } from '@aws-sdk/client-dynamodb';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { staffApi } from '../../../cli/staff-api.ts';
import { registrationKey } from '../../../shared/booking/registration-rows.ts';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';

const FIRST_NAMES = ['Amara', 'Jonas', 'Mei', 'Tomás', 'Priya', 'Noah', 'Ingrid', 'Omar', 'Lucia', 'Kenji', 'Ruth'];
const LAST_NAMES = ['Okafor', 'Weber', 'Tanaka', 'Silva', 'Nair', 'Brooks', 'Lund', 'Haddad', 'Rossi'];
/** The small ones come up often, so that they fill. */
const OFFERINGS = [
  'SEC-300-LONDON',
  'AWS-101-NYC',
  'DDB-220-BERLIN',
  'MSG-210-LONDON',
  'SEC-300-LONDON',
  'LEAD-120-NYC',
  'AWS-101-ONLINE',
];
/** Up to yesterday. */
const REGISTRATIONS_A_DAY = [4, 6, 5, 8, 2, 1, 7, 10, 8, 12, 9, 3, 4];

/** The stack's clock cannot be turned back, so what happened just now is filed under the day it stands for. */
async function spreadOverDays(stack, dayOf: Map<string, string>) {
  const client = new DynamoDBClient(emulatorClientConfig(stack.awsEndpoint));
  const [TableName] = (await client.send(new ListTablesCommand())).TableNames;
  const today = new Date().toISOString().slice(0, 10);
  for await (const { Items } of paginateScan({ client }, { TableName })) {
    for (const { pk, sk, listPk } of Items.filter((item) => dayOf.has(item.pk.S))) {
      if (!listPk?.S.includes(today)) continue;
      await client.send(
        new UpdateItemCommand({
          TableName,
          Key: { pk, sk },
          UpdateExpression: 'SET listPk = :list',
          ExpressionAttributeValues: { ':list': { S: listPk.S.replace(today, dayOf.get(pk.S).slice(0, 10)) } },
        }),
      );
    }
  }
}

export async function liveIn(stack) {
  const api = staffApi({ url: stack.url, key: stack.adminKey });
  let count = 0;

  async function mailed({ confirmationNumber }, mails) {
    const timeline = () => api.send('GET', `/v1/registrations/${confirmationNumber}/timeline`);
    while ((await timeline()).items.filter(({ mail }) => mail?.state === 'sent').length < mails) await setTimeout(200);
  }

  async function register(offering, answers?) {
    const name = `${FIRST_NAMES[count % FIRST_NAMES.length]} ${LAST_NAMES[count % LAST_NAMES.length]}`;
    const email = `${name.normalize('NFD').replace(' ', '.').replace(/\p{M}/gu, '').toLowerCase()}@example.com`;
    count += 1;
    const answer = await fetch(`${stack.url}/v1/offerings/${offering}/registrations`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ name, email, answers }),
    });
    if (!answer.ok) throw new Error(await answer.text());
    return answer.json();
  }

  const dayOf = new Map();
  for (const [day, registrations] of REGISTRATIONS_A_DAY.entries()) {
    const moment = plusSeconds(new Date().toISOString(), (day - REGISTRATIONS_A_DAY.length) * DAY);
    const students = [];
    while (students.length < registrations) students.push(await register(OFFERINGS[count % OFFERINGS.length]));
    for (const student of students) {
      await mailed(student, 1);
      dayOf.set(registrationKey(student.confirmationNumber).pk, moment);
    }
  }
  await spreadOverDays(stack, dayOf);

  // The evening class has begun, and meets for the second time today.
  const evenings = '/v1/offerings/SQL-110-LONDON';
  const pupils = [];
  while (pupils.length < 7) pupils.push(await register('SQL-110-LONDON'));
  const planned = await api.send('GET', evenings);
  const days = Math.floor(Date.now() / 1000 / DAY) - Math.floor(Date.parse(planned.sessions[1].startsAt) / 1000 / DAY);
  const moved = ({ startsAt, endsAt }) => ({
    startsAt: plusSeconds(startsAt, days * DAY),
    endsAt: plusSeconds(endsAt, days * DAY),
  });
  // Another room makes it the office's own, so the first page no longer shows a beginner's steps.
  const location = 'London, Riverside Rooms, room 4';
  await api.send('PUT', evenings, { ...planned, location, ...moved(planned), sessions: planned.sessions.map(moved) });
  for (const [index, { confirmationNumber }] of pupils.entries())
    await api.send('PUT', `/v1/registrations/${confirmationNumber}/attendance`, { session: 1, present: index !== 2 });

  const berlin = '/v1/offerings/AWS-101-BERLIN';
  const questions = [{ id: 'lunch', label: 'Lunch', kind: 'choice', options: ['Fish', 'Vegan'], required: true }];
  await api.send('PUT', berlin, { ...(await api.send('GET', berlin)), capacity: 3, questions });
  const students = [];
  for (const lunch of ['Fish', 'Vegan', 'Fish', 'Vegan', 'Fish', 'Fish']) {
    students.push(await register('AWS-101-BERLIN', { lunch }));
    await mailed(students.at(-1), 1);
  }
  const [leaving, , , movedUp, , waiting] = students;
  await api.send('DELETE', `/v1/registrations/${leaving.confirmationNumber}`);
  await Promise.all([mailed(leaving, 2), mailed(movedUp, 2)]);
  await api.send('PATCH', `/v1/registrations/${movedUp.confirmationNumber}`, { note: 'Needs a parking space.' });
  return { waiting, movedUp };
}
