/** Changes to the settings of a stack that is in use. */
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { outputOf } from '../../support/outputs.ts';
import { anEvent, readerOf, send } from '../../support/queues.ts';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  everyItem,
  ok,
  registered,
  stack,
  staff,
} from '../../support/stack.ts';
import { buildWith } from './redeploy.ts';

const overview = () => ok(staff('GET', '/v1/overview?days=1'));

async function expectServed(partner, offering) {
  const [catalog, replies] = [readerOf(partner), readerOf(`${partner}-replies`)];
  await offering.edit({ location: `Room of ${partner}` });
  await send(`${partner}-requests`, anEvent('registration.requested', { offering: offering.code, ...aStudent() }));
  await eventually(async () => expect(JSON.stringify(await catalog())).toContain(`Room of ${partner}`));
  await eventually(async () => expect(await replies()).toMatchObject([{ type: 'registration.confirmed' }]));
}

// The local stack's front door is its public address.
test("a link to API Gateway's own address leads to its page at the public one", async () => {
  const { confirmationNumber, token } = await registered(await anOffering());
  const host = `${await outputOf('api', 'ApiId')}.execute-api.us-east-1.amazonaws.com`;
  const page = `/registrations/${confirmationNumber}?token=${token}`;
  const asked = get(`${stack.awsEndpoint}/_aws/execute-api/${host.split('.')[0]}/live${page}`, { headers: { host } });
  const [{ statusCode, headers }] = await once(asked, 'response');
  asked.destroy();

  expect([statusCode, headers.location]).toEqual([302, `${stack.url}${page}&forwarded=1`]);
  expect(await ok(call('GET', `${page}&forwarded=1`))).toContain('Your seat is confirmed');
});

test.each([
  ['api-first', ['api', 'mail', 'messaging']],
  ['messaging-first', ['messaging', 'mail', 'api']],
])('the partner %s comes and goes one stack at a time, and the desk works throughout', async (name, order) => {
  const offering = await anOffering({ capacity: 5 });
  async function deployInOrder(change) {
    const deploy = await buildWith(change);
    for (const part of order) {
      await deploy(part);
      await overview();
      await everyItem('/v1/queues');
      await offering.edit({ location: `After ${part}` });
    }
  }

  await deployInOrder(({ partners }) => ({ partners: [...partners, { name, booking: true }] }));
  await expectServed(name, offering);
  await deployInOrder(() => ({}));

  expect(JSON.stringify(await everyItem('/v1/queues'))).not.toContain(name);
  expect((await overview()).health).toMatchObject({ deadLetters: 0, postponed: 0 });
});

test('100 partners more deploy, and the first and the last get the catalog and book', async () => {
  const hundred = Array.from({ length: 100 }, (_, at) => ({
    name: `partner-with-long-name${at}`,
    booking: true,
    stack: `${at % 3}`,
  }));
  await (await buildWith(({ partners }) => ({ partners: [...partners, ...hundred] })))();

  const offering = await anOffering({ capacity: 5 });
  for (const at of [0, 99]) await expectServed(hundred[at].name, offering);
  const names = (await everyItem('/v1/queues')).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(hundred.map(({ name }) => `${name}-requests`)));
  expect((await overview()).health.deadLetters).toBe(0);
}, 900_000);
