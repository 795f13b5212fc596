// One file, because each test has the whole stack to itself.
import { beforeEach, expect, test } from 'vitest';
import { SWEEP_DUE } from '../../../shared/payments/messages.ts';
import { anEvent, readerOf, send } from '../../support/queues.ts';
import { withStreamLost } from '../../support/sources.ts';
import {
  anOffering,
  aStudent,
  eventually,
  everyItem,
  inbox,
  inSeconds,
  mailTo,
  ok,
  registered,
  staff,
} from '../../support/stack.ts';
import { pay } from '../../support/stand-in.ts';
import { aReceiver } from '../../support/webhook-receiver.ts';
import { checkPromises } from './checker.ts';
import { School } from './school.ts';
import { setStage } from './stage.ts';

const stage = await setStage();
const { proxy, stripe } = stage;
const HOUR = 3600;

let school: School;

beforeEach(() => {
  school = new School();
});

async function recoverAndCheck() {
  proxy.setFaults({});
  await stage.atRest();
  await checkPromises(school, stage);
}

const struck = (fault) => proxy.calls.filter(({ faults }) => faults.includes(fault));
const statusOf = async (student) => (await ok(staff('GET', student.path))).status;

async function registerInTurn(offering, count) {
  const students = [];
  while (students.length < count) students.push(await school.register(offering));
  return students;
}

/** The API loses every race for an offering, as in a rush, and so queues the request. */
const busyOffering = {
  unseenRival: ({ caller, partitionKeys }) =>
    caller === 'register' && partitionKeys.some((key) => key.startsWith('OFFERING#')),
};

test('a rush, cancellations, edits and a call-off, with every fault at once', async () => {
  const faults = {
    latencyMs: 10,
    conflicts: true,
    throttle: 0.08,
    loseAnswer: 0.05,
    halfFail: 0.25,
    staleRead: 1,
    shortPage: 0.3,
    repeatMessage: 0.3,
    delayMessage: 0.3,
    reorderFifo: 1,
  };
  const [popular, doomed] = [await school.publish({ capacity: 4 }), await school.publish({ capacity: 1 })];
  proxy.setFaults(faults, Number(process.env.SEED ?? 1));

  const [early] = await Promise.all([
    Promise.all([1, 2, 3].map(() => registerInTurn(popular, 3))).then((rows) => rows.flat()),
    registerInTurn(doomed, 3),
    school.sendBadMessages(popular),
  ]);
  await Promise.all([school.register(popular, ['click', 'click']), school.register(popular, ['phone', 'laptop'])]);
  // The seed cannot make two writes meet, so the rush goes on until two have.
  while (struck('conflicts').length === 0) await Promise.all([1, 2, 3].map(() => school.register(popular)));
  await Promise.all([
    school.cancel(early[0]).then(() => school.cancel(early[0])),
    school.cancelByQueue(early[3]),
    school.cancel(early[8]),
    school.edit(popular, { capacity: 6, location: 'Room 2' }).then(() => school.editFromAStaleCopy(popular)),
    registerInTurn(popular, 2),
  ]);
  await Promise.all([school.callOff(doomed), registerInTurn(doomed, 2), school.edit(popular, { capacity: 3 })]);
  // An index is read only by lists, which must hold up too.
  await eventually(() => ok(staff('GET', '/v1/offerings')));
  await stage.atRest();

  await recoverAndCheck();
  const unused = Object.keys(faults).filter((fault) => struck(fault).length === 0);
  expect(unused).toEqual(['latencyMs']);
});

test('SES and SNS go down: students get their answers, mail does not wait for SNS, and the events follow later', async () => {
  const offering = await school.publish({ capacity: 1 });
  await stage.atRest();
  const refusedBy = (service) =>
    eventually(() => expect(struck('outage').filter((call) => call.service === service).length).toBeGreaterThan(3));

  proxy.setFaults({ outage: ({ service }) => service === 'ses' || service === 'sns' });
  const [holder, next] = await registerInTurn(offering, 3);
  await school.cancel(holder);
  await school.edit(offering, { location: 'Room 2' });
  await refusedBy('sns');
  await refusedBy('ses');
  await eventually(async () => expect(await statusOf(next)).toBe('confirmed'));
  expect(await inbox(next.email)).toEqual([]);
  expect((await ok(staff('GET', '/v1/overview?days=1'))).health.postponed).toBeGreaterThan(0);

  proxy.setFaults({ outage: ({ service }) => service === 'sns' });
  await mailTo((await school.register(offering)).email, /wait list/);

  await recoverAndCheck();
});

/**
 * Kills each victim after its first AWS call, its next try after the second, and so on until a try gets to the end.
 * A killed mailer's claim must lapse before the next try, so its clock moves on by a minute each time.
 */
async function killedAfterEachCall(victims, work, otherFaults = {}) {
  const kills = Object.fromEntries(victims.map((victim) => [victim, 0]));
  const from = proxy.calls.length;
  proxy.setFaults({
    ...otherFaults,
    kill: ({ caller, ordinal }) => ordinal === kills[caller] + 1 && ++kills[caller] > 0,
    clockShift: (caller) => (caller === 'mailer' ? (kills.mailer ?? 0) * 60_000 : 0),
  });
  const result = await work();
  // The wait for rest is itself a request by staff.
  delete kills.staff;
  await stage.atRest();
  proxy.setFaults({});

  for (const victim of victims) {
    const fatal = proxy.calls.slice(from).filter(({ caller, faults }) => caller === victim && faults.includes('kill'));
    expect(fatal.map(({ action }) => action).join(), `${victim} died after a write`).toMatch(/Transact|Send|Put/);
  }
  return result;
}

test('each function is killed after each of its AWS calls in turn', async () => {
  const offering = await school.publish({ capacity: 1, offerMinutes: 60 });
  await stage.atRest();
  const register = () => school.register(offering);

  const holder = await stage.withOneMailer(() => killedAfterEachCall(['register', 'mailer'], register));
  const next = await killedAfterEachCall(['requests'], register, busyOffering);
  await killedAfterEachCall(['public', 'relay', 'waitlist'], () => school.cancel(holder));
  await killedAfterEachCall(['public'], () => school.accept(next));
  await killedAfterEachCall(['staff', 'waitlist'], () => school.callOff(offering));

  await recoverAndCheck();
});

test("partners' requests, webhooks, snapshots and certificates outlive a kill after each call", async () => {
  const { url, posts } = await aReceiver();
  await ok(staff('PUT', '/v1/partners/hooked/webhook', { url }));
  // It follows the same course, and its queue would never be empty without an address.
  await ok(staff('PUT', '/v1/partners/sluggish/webhook', { url: (await aReceiver()).url }));
  const offering = await anOffering({ capacity: 2 });
  const graduate = await registered(offering);
  await stage.atRest();
  const distinct = (events) => [...new Map(events.map((event) => [event.id, event])).values()];
  const postedFor = ({ id }) =>
    distinct(posts.map(({ body }) => JSON.parse(body))).filter(({ correlationid }) => correlationid === id);

  const student = aStudent();
  const booking = anEvent('registration.requested', { offering: offering.code, ...student }, { replyto: 'hooked' });
  await killedAfterEachCall(['partner-requests', 'webhooks'], () => send('hooked-requests', booking));
  const [{ confirmationNumber }, ...twins] = await everyItem(`/v1/registrations?email=${student.email}`);
  expect(twins).toEqual([]);
  expect(postedFor(booking)).toMatchObject([{ type: 'registration.confirmed', subject: confirmationNumber }]);

  await ok(staff('PUT', '/v1/courses/Hooked', { title: 'Hooked' }));
  const snapshot = anEvent('catalog.snapshot-requested');
  await killedAfterEachCall(['snapshots'], () => send('hooked-requests', snapshot));
  expect(postedFor(snapshot).sort((one, other) => (one.type < other.type ? -1 : 1))).toMatchObject([
    { type: 'catalog.snapshot-completed', data: { events: 1 } },
    { type: 'course.changed', subject: 'Hooked' },
  ]);

  await killedAfterEachCall(['certificates'], () => ok(staff('POST', `${graduate.path}/completion`)));
  const pdf = (await staff('GET', `${graduate.path}/certificate.pdf`)).bytes.toString('base64');
  expect((await mailTo(graduate.email, /certificate/)).attachments).toMatchObject([{ content: pdf }]);
  expect(await inbox(graduate.email)).toHaveLength(2);
  expect(distinct(await readerOf('print-shop')())).toMatchObject([{ subject: graduate.confirmationNumber }]);

  await recoverAndCheck();
});

const PRICE = { amount: 10_000, currency: 'EUR', methods: ['card'] };

test("Stripe's webhooks come twice, out of order, late or never, while AWS fails too", async () => {
  const offering = await anOffering({ capacity: 5, price: PRICE });
  await stripe.holdWebhooks(true);
  const faults = { conflicts: true, throttle: 0.04, loseAnswer: 0.04, repeatMessage: 0.3, delayMessage: 0.3 };
  proxy.setFaults(faults, Number(process.env.SEED ?? 1));
  const payers = await Promise.all([1, 2, 3, 4, 5].map(() => school.goToCheckout(offering, PRICE)));
  const [twice, backwards, late, racing, never] = payers;
  const deliver = async ({ checkout }) => {
    for (const event of (await stripe.eventsOf(checkout)).reverse()) await stripe.send(event);
  };

  await pay(backwards.checkout, 'delayed');
  for (const { checkout } of [twice, backwards, late]) await pay(checkout);
  // Leaving has the session expired, and the payer may or may not be quicker.
  await Promise.all([school.cancel(late), school.cancel(racing).then(() => pay(racing.checkout))]);
  for (const payer of [twice, backwards]) await deliver(payer);
  await stage.atRest();
  await pay(never.checkout);
  for (const payer of [twice, late, racing]) await deliver(payer);
  await stripe.holdWebhooks(false);

  proxy.setFaults({ clockShift: (caller) => (caller === 'payments' ? 5 * 60_000 : 0) });
  await eventually(async () => {
    await send('payments', SWEEP_DUE);
    expect(await statusOf(never)).toBe('confirmed');
  });
  await recoverAndCheck();
  expect(await Promise.all([twice, backwards].map(statusOf))).toEqual(['confirmed', 'confirmed']);
  expect(await stripe.moneyOf(late.confirmationNumber)).toEqual({ paid: 10_000, refunded: 10_000 });
});

test('a payment and its refund outlive a kill of the listener after each call', async () => {
  const payer = await school.goToCheckout(await anOffering({ price: PRICE }), PRICE);
  await stage.atRest();
  await killedAfterEachCall(['payments'], async () => {
    await pay(payer.checkout);
    await eventually(async () => expect(await statusOf(payer)).toBe('confirmed'));
    await school.cancel(payer);
  });
  await recoverAndCheck();
  expect(await stripe.moneyOf(payer.confirmationNumber)).toEqual({ paid: 10_000, refunded: 10_000 });
});

test('the relay is down for longer than the stream keeps records, and a replay makes up for it', async () => {
  const from = inSeconds(-31 * HOUR);
  const yesterday = { clockShift: () => -30 * HOUR * 1000 };
  const { students } = school;
  await stage.atRest();
  await withStreamLost(async () => {
    proxy.setFaults(yesterday);
    const offering = await school.publish({ capacity: 1 });
    await registerInTurn(offering, 2);
    await school.cancel(students[0]);
    await school.edit(offering, { location: 'Room 2' });
    proxy.setFaults({ ...yesterday, ...busyOffering });
    await school.register(offering);
    proxy.setFaults({});
  });
  await stage.atRest();
  expect([await inbox(students[0].email), await statusOf(students[2])]).toEqual([[], 'pending']);

  for (const _attempt of ['first', 'repeated']) {
    const answer = await ok(staff('POST', '/v1/replays', { from, to: inSeconds(-29 * HOUR) }));
    expect(answer.next).toBeNull();
    await recoverAndCheck();
  }
  expect(await Promise.all(students.map(statusOf))).toEqual(['cancelled', 'confirmed', 'waitlisted']);
});
