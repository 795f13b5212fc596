import { expect, test } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { register } from '../../shared/booking/register.ts';
import { ownOffering } from '../support/own-offering.ts';
import { aStudent } from '../support/stack.ts';

/** Returns a function that runs some work and lists its calls in rounds: calls in one round were in flight together. */
function watch(client) {
  let rounds = [];
  let inFlight = 0;
  const send = client.send.bind(client);
  client.send = (command) => {
    if (inFlight++ === 0) rounds.push([]);
    rounds.at(-1).push(command.constructor.name.replace('Command', ''));
    return send(command).finally(() => inFlight--);
  };
  return async (work) => {
    rounds = [];
    await work();
    return rounds.map((round) => round.sort());
  };
}

async function callsWith(waiting) {
  const offering = await ownOffering({ capacity: 1 });
  const { store, code, origin } = offering;
  const [holder, first] = await offering.register(1 + waiting);
  const roundsOf = watch(offering.client);
  const calls = {
    register: await roundsOf(() =>
      register(store, code, { student: aStudent(), idempotency: { key: 'once' } }, origin()),
    ),
    cancel: await roundsOf(async () =>
      cancelRegistration(store, await offering.row(holder), { byStaff: false }, origin()),
    ),
    promote: await roundsOf(offering.settle),
  };
  expect((await offering.row(first)).value.status).toBe('confirmed');
  expect((await offering.state()).waiting).toBe(waiting);
  return calls;
}

test('registering takes two rounds of calls, and nothing takes more with a long line than with 10 waiting', async () => {
  const short = await callsWith(10);
  expect(short.register).toEqual([['BatchGetItem', 'Query'], ['TransactWriteItems']]);
  expect(await callsWith(Number(process.env.LONG_LINE ?? 500))).toEqual(short);
}, 900_000);
