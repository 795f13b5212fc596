/** Random histories of paying, with Stripe's webhooks lost, doubled and late, and a crash after any call to Stripe. */

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { bookGroup } from '../../../shared/booking/book-group.ts';
import { cancelOrQueue } from '../../../shared/booking/change-registration.ts';
import { startHolds } from '../../../shared/booking/holds.ts';
import { moveRegistration } from '../../../shared/booking/move-registration.ts';
import { register } from '../../../shared/booking/register.ts';
import { getRegistration } from '../../../shared/booking/registration-rows.ts';
import { decideRequests } from '../../../shared/booking/requests.ts';
import { settle } from '../../../shared/booking/settle.ts';
import { attendToOffering } from '../../../shared/booking/waitlist.ts';
import { getOffering } from '../../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../../shared/catalog/courses.ts';
import { callOffOffering, saveOffering } from '../../../shared/catalog/offerings.ts';
import { dispatchesFor } from '../../../shared/operations/dispatch.ts';
import { startCheckout } from '../../../shared/payments/checkout.ts';
import { handlePayments } from '../../../shared/payments/listener.ts';
import { SWEEP_DUE } from '../../../shared/payments/messages.ts';
import { plusSeconds } from '../../../shared/platform/values/fields.ts';
import { total } from '../../../shared/platform/values/money.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { fakeCards } from '../../support/fake-cards.ts';
import { skipPauses } from '../../support/no-pauses.ts';
import { interleavedStore, startDynamo } from './interleaving.ts';

skipPauses();

const numRuns = Math.ceil(Number(process.env.HISTORIES ?? 25) / 3);
const proxy = await startDynamo();
afterAll(() => proxy.close());

const PRICE = { amount: 1000, currency: 'EUR', methods: ['card', 'invoice'], cancellationFee: 600 };
const TERMS = {
  course: 'SQS',
  startsAt: '2041-07-01T07:00:00Z',
  endsAt: '2041-07-01T15:00:00Z',
  timeZone: 'UTC',
  location: 'Room 1',
  capacity: 2,
};
const PRICES = { RUN: 1000, CHEAP: 800 };

class Crash extends Error {}
const orRefusal = (work) =>
  work.catch((error) => (error instanceof Refusal || error instanceof Crash ? {} : Promise.reject(error)));

async function play({ seed, crashes, waves }) {
  const queued = [];
  const students = new Map();
  const documents = new Map();
  const seen = new Set();
  const calledOff = new Set();
  let crashRate = crashes;

  const world = await interleavedStore(proxy, seed, (items) => {
    for (const { pk, sk, data } of items) {
      if (pk.startsWith('INVOICE#') && sk === 'STATE') documents.set(data.number, data);
      if (pk.startsWith('OFFERING#') && sk === 'STATE')
        assert(
          data.confirmed + data.offered <= TERMS.capacity,
          'No overselling: a payment took a seat that was not free',
        );
      if (pk.startsWith('OFFERING#') && data.status === 'cancelled' && sk === 'STATE') calledOff.add(data.code);
      if (pk.startsWith('REGISTRATION#') && sk === 'STATE') {
        const before = students.get(data.confirmationNumber);
        const leaves =
          before?.status === 'confirmed' && (data.status === 'cancelled' || data.offering !== before.offering);
        const isLetOff = data.status === 'cancelled' && before.status !== 'cancelled' && calledOff.has(data.offering);
        const gaveUpASeat = !isLetOff && (before?.gaveUpASeat || (leaves && data.charge.kept > 0));
        students.set(data.confirmationNumber, { ...data, gaveUpASeat });
        seen.add(`${before?.status} to ${data.status}`);
      }
      if (!sk.startsWith('EVENT#')) continue;
      for (const { queue, message } of dispatchesFor(data, [])) {
        if (queue && queue.name in listeners && !message.body.includes('invoice.issued'))
          send(queue.name, JSON.parse(message.body));
      }
    }
  });
  const { store, clock, random, spawn, run, inTurn, origin } = world;
  const crashed = new Set();
  const stripe = fakeCards(async (effect, name) => {
    const result = await inTurn(effect);
    // A rate of 1 crashes once after each kind of call.
    if (crashRate === 1 ? name !== 'open' && !crashed.has(name) && crashed.add(name) : random() < crashRate)
      throw new Crash();
    return result;
  });
  const cashier = { store, cards: async () => stripe.port, keepYears: 10, organisation: 'Northlight' };
  const delivery = { sentAt: clock.now, hasTime: () => true };
  const listeners = {
    payments: (message) => handlePayments(cashier, undefined, message, delivery),
    waitlist: (message) => attendToOffering(store, message, delivery),
    requests: (message) => decideRequests(store, message, delivery),
    async 'urgent-mail'({ data }) {
      const [row, { value }] = [
        await getRegistration(store.table, data.confirmationNumber),
        await getOffering(store.table, data.offering),
      ];
      await startHolds(store, value, row, { held: 'reserved', forGroup: data.toContact }, clock.now);
    },
  };
  const deliver = (queue, message) =>
    spawn(() =>
      listeners[queue](message).catch((error) =>
        error instanceof Crash ? queued.push([queue, message]) : Promise.reject(error),
      ),
    );
  function send(queue, message) {
    const luck = queue === 'urgent-mail' ? 0 : random();
    if (luck < 0.6) deliver(queue, message);
    if (luck > 0.5) queued.push([queue, message]);
  }

  const urls = [];
  const pick = (which, ...statuses) =>
    [...students.values()]
      .filter(({ status }) => statuses.includes(status))
      .find((_, at, all) => at === which % all.length);
  const rowOf = ({ confirmationNumber }) => getRegistration(store.table, confirmationNumber);
  const commands = {
    register: ({ which, method }) =>
      register(
        store,
        'RUN',
        {
          student: { name: 'Ada', email: `s${which}@example.com` },
          order: { method, billing: { name: 'Acme', address: 'Leeds' } },
        },
        origin(),
      ),
    group: ({ which }) =>
      bookGroup(
        store,
        'RUN',
        {
          contact: { name: 'Pat', email: `p${which}@example.com` },
          students: [{ name: 'Ben' }, { name: 'Cleo' }],
          split: true,
        },
        {},
        origin(),
      ),
    async checkout({ which, tab }) {
      const student = pick(which, 'reserved');
      if (student)
        urls.push(
          (
            await startCheckout(
              cashier,
              student,
              { token: `tab ${tab}`, forGroup: true },
              'https://example.com',
              origin(),
            )
          ).url,
        );
    },
    pay: ({ which, state, webhook }) =>
      inTurn(async () => {
        const url = urls.at(-1 - (which % urls.length));
        if (!url || !stripe.pay(url, state) || !webhook) return;
        send('payments', {
          id: url,
          type: 'account.due',
          data: { account: stripe.sessions.find((session) => session.url === url).account },
        });
      }),
    async cancel({ which }) {
      const student = pick(which, 'confirmed', 'reserved');
      if (student) await cancelOrQueue(store, await rowOf(student), { byStaff: false }, origin());
    },
    async move({ which }) {
      const student = pick(which, 'confirmed');
      const offering = student?.offering === 'RUN' ? 'CHEAP' : 'RUN';
      if (student)
        await moveRegistration(store, await rowOf(student), { offering, byStaff: false }, origin()).catch(
          (error) => error.name === 'Contention' || Promise.reject(error),
        );
    },
    async wait({ minutes }) {
      await inTurn(async () => {
        clock.now = plusSeconds(clock.now, minutes * 60);
      });
      for (const code of Object.keys(PRICES)) while (await settle(store, code, origin('system')));
    },
    callOff: () => callOffOffering(store, 'RUN', undefined, origin('staff:ada')),
  };

  try {
    spawn(async () => {
      await saveCourse(store, 'SQS', { title: 'Queues' }, origin('staff:ada'));
      for (const [code, amount] of Object.entries(PRICES))
        await saveOffering(store, code, { ...TERMS, price: { ...PRICE, amount } }, origin('staff:ada'));
    });
    await run();
    for (const wave of waves) {
      for (const [queue, message] of queued.splice(0)) send(queue, message);
      for (const command of wave) spawn(() => orRefusal(commands[command.kind](command)));
      await run();
    }
    const drain = async () => {
      do {
        for (const [queue, message] of queued.splice(0)) deliver(queue, message);
        await run();
      } while (queued.length > 0);
    };
    await drain();
    crashRate = 0;
    // Only the sweep can find a payment whose webhook was lost.
    clock.now = plusSeconds(clock.now, 6 * 3600);
    deliver('payments', SWEEP_DUE);
    await drain();
  } finally {
    await world.close();
    proxy.calls.length = 0;
  }

  for (const account of new Set([...students.values()].map(({ charge }) => charge.account))) {
    const members = [...students.values()].filter(({ charge }) => charge.account === account);
    const earned = total(
      members.map(({ status, offering, gaveUpASeat }) =>
        status === 'confirmed' ? PRICES[offering] : gaveUpASeat && status !== 'reserved' ? PRICE.cancellationFee : 0,
      ),
    );
    // Someone who moved to a dearer date holds it with what they had paid before.
    const onHold = total(
      members
        .filter(({ status, moved }) => status === 'reserved' && moved)
        .map(({ charge }) => charge.paid - charge.refunded),
    );
    const byCard = members[0].charge.method === 'card';
    assert.equal(
      stripe.held(account),
      byCard ? earned + onHold : 0,
      `Money and seats agree: Stripe holds ${stripe.held(account)} for ${members.map(({ status }) => status)}`,
    );
    const invoiced = total(
      [...documents.values()]
        .filter((each) => each.account === account)
        .map(({ kind, amount }) => (kind === 'invoice' ? amount : -amount)),
    );
    assert(
      invoiced >= earned && invoiced <= earned + onHold,
      `Money and seats agree: ${invoiced} is invoiced for ${earned} earned`,
    );
  }
  assert.deepEqual(
    [...documents.keys()].map((number) => Number(number.slice(4))),
    [...documents.keys()].map((_, at) => at + 1),
    'Money and seats agree: invoice numbers',
  );
  return [...seen, ...stripe.refunds.map(() => 'refund')];
}

const command = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), which: fc.nat(4), ...fields }),
});
const registering = command(3, 'register', { method: fc.constantFrom('card', 'card', 'card', 'invoice') });
const opening = command(6, 'checkout', { tab: fc.nat(1) });
const anyCommand = fc.oneof(
  registering,
  opening,
  command(1, 'group'),
  command(9, 'pay', { state: fc.constantFrom('paid', 'paid', 'paid', 'processing', 'failed'), webhook: fc.boolean() }),
  command(3, 'cancel'),
  command(2, 'move'),
  command(3, 'wait', { minutes: fc.constantFrom(10, 31, 1500) }),
  command(1, 'callOff'),
);
const wave = (each, minLength) => fc.array(each, { minLength, maxLength: 4 });
const history = fc.record({
  seed: fc.noShrink(fc.nat()),
  crashes: fc.constantFrom(0, 0.2),
  waves: fc
    .tuple(
      wave(registering.arbitrary, 2),
      wave(opening.arbitrary, 2),
      fc.array(wave(anyCommand, 1), { minLength: 3, maxLength: 5 }),
    )
    .map(([rush, open, rest]) => [rush, open, ...rest]),
});

const step = (kind, fields) => [{ kind, which: 0, tab: 0, state: 'paid', ...fields }];
const examples = [
  [
    {
      seed: 1,
      crashes: 1,
      waves: [step('register'), step('checkout'), step('pay', { webhook: true }), [], [], [], [], [], step('cancel')],
    },
  ],
  [{ seed: 1, crashes: 0, waves: [step('register'), step('checkout'), step('pay'), step('wait', { minutes: 31 })] }],
  [
    {
      seed: 1,
      crashes: 0,
      waves: [
        step('register'),
        step('checkout'),
        step('checkout', { tab: 1 }),
        [...step('pay'), ...step('pay', { which: 1 })],
      ],
    },
  ],
];

test(`${numRuns} random histories with money end every payment in a seat or a refund`, {
  timeout: 240_000 + numRuns * 10_000,
}, async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(history, async (script) => {
      for (const each of await play(script)) seen.add(each);
    }),
    {
      seed: Number(process.env.SEED ?? 1),
      examples,
      numRuns: numRuns + examples.length,
      unbiased: true,
      includeErrorInReport: true,
      endOnFailure: 'PLANTED_BUG' in process.env,
    },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['reserved to confirmed', 'reserved to expired', 'expired to confirmed', 'refund']),
  );
});
