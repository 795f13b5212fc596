/** `npm run check:upgrade`: deploys today's app over release 0.1.0's own stack, while that has work under way. */
import { beforeAll, expect, test } from 'vitest';
import { redeployLocalStack } from '../../../cli/local/stack.ts';
import { anEvent, readerOf, send } from '../../support/queues.ts';
import { setListening } from '../../support/sources.ts';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  everyItem,
  inbox,
  mailTo,
  ok,
  partnerKey,
  queueNamed,
  registered,
  registeredInTurn,
  stack,
  staff,
  unique,
} from '../../support/stack.ts';
import { whileLosingRaces } from '../losing-races.ts';

const SEATS = 10;
/** More than one transaction decides. */
const BACKLOG = 30;

const subjectsTo = async ({ email }) => (await inbox(email)).map(({ subject }) => subject);
const linkIn = ({ text }) => /http\S+token=\w+/.exec(text)[0];

async function finishedWork() {
  const keys = {
    staff: (await ok(staff('POST', '/v1/keys', { name: 'maria' }))).key,
    partner: await partnerKey('reseller'),
  };
  const taught = await anOffering({ capacity: 2 });
  const graduate = await registered(taught, aStudent('Zoë Ångström'));
  const link = linkIn(await mailTo(graduate.email, /Confirmation/));
  await ok(staff('POST', `${graduate.path}/completion`));
  await mailTo(graduate.email, /certificate/);
  const certificate = await ok(staff('GET', `${graduate.path}/certificate`));
  const resold = await registered(taught, aStudent(), { key: keys.partner });

  const full = await anOffering();
  const [leaver, waiter] = await registeredInTurn(full, 2);
  await Promise.all([resold, leaver, waiter].map(({ email }) => mailTo(email, /./)));
  return { keys, graduate, link, certificate, resold, leaver, waiter };
}

async function workUnderWay({ leaver }) {
  await leaver.cancel();
  const rushed = await anOffering({ capacity: SEATS });
  const early = await registeredInTurn(rushed, 3);

  const backlog = [];
  const apply = async () => {
    const request = { body: aStudent('Grace Hopper'), headers: { 'idempotency-key': unique('once') } };
    const { status, body } = await call('POST', `${rushed.path}/registrations`, request);
    expect(status).toBe(202);
    backlog.push({ ...request.body, ...body, request });
  };
  await whileLosingRaces(apply);
  while (backlog.length < BACKLOG) await apply();

  const byQueue = aStudent();
  const request = anEvent('registration.requested', { offering: (await anOffering()).code, ...byQueue });
  await send('reseller-requests', request);

  await eventually(async () => expect((await queueNamed('mailbox')).waiting).toBe(early.length + 1));
  await eventually(async () => expect((await queueNamed('requests')).waiting).toBeGreaterThan(0));
  return { rushed, early, backlog, byQueue, request };
}

let old: Awaited<ReturnType<typeof finishedWork> & ReturnType<typeof workUnderWay>>;

beforeAll(async () => {
  const finished = await finishedWork();
  await setListening(false);
  old = { ...finished, ...(await workUnderWay(finished)) };
  expect((await staff('GET', '/v1/staff')).status, 'a route that 0.1.0 lacks').toBeGreaterThan(400);

  await redeployLocalStack(stack.home, () => {});

  await ok(staff('GET', '/v1/staff'));
  expect(await subjectsTo(old.early[0]), 'mail that the old code must leave queued').toEqual([]);
  await setListening(true);
});

test('every queued request is decided, in the order of arrival', async () => {
  const { rushed, early, backlog } = old;
  const expected = [...early, ...backlog].map(({ email }, at) =>
    at < SEATS ? { email, status: 'confirmed' } : { email, status: 'waitlisted', position: at - SEATS + 1 },
  );
  await eventually(async () => expect(await rushed.roster()).toMatchObject(expected));
});

test('a freed seat goes to the next in line, and a partner’s queued request gets its reply', async () => {
  await old.waiter.becomes('confirmed');
  const replies = readerOf('reseller-replies');
  const data = expect.objectContaining({ status: 'confirmed' });
  await eventually(async () =>
    expect(await replies()).toContainEqual(expect.objectContaining({ correlationid: old.request.id, data })),
  );
});

test('old registrations are found by search', async () => {
  const found = async (words) => (await everyItem(`/v1/registrations?q=${words}`)).map(({ email }) => email).sort();
  await eventually(async () => expect(await found('zoe+angs')).toEqual([old.graduate.email]));
  await eventually(async () => expect(await found('hopper')).toEqual(old.backlog.map(({ email }) => email).sort()));
});

test('every mail goes once, and nothing is dead-lettered', async () => {
  const { graduate, leaver, waiter, early, backlog, byQueue } = old;
  const expected = [
    [graduate, 'Confirmation', 'certificate'],
    [leaver, 'Confirmation', 'cancelled'],
    [waiter, 'wait list', 'moved up'],
    [byQueue, 'Confirmation'],
    ...[...early, ...backlog].map((student, at) => [student, at < SEATS ? 'Confirmation' : 'wait list']),
  ];
  for (const [{ email }, ...subjects] of expected) await mailTo(email, subjects.at(-1));
  for (const name of ['requests', 'waitlist', 'mailbox', 'urgent-mail']) {
    await eventually(async () => expect(await queueNamed(name)).toMatchObject({ waiting: 0, inFlight: 0 }));
  }

  for (const [student, ...subjects] of expected) {
    expect(await subjectsTo(student)).toEqual(subjects.map((subject) => expect.stringMatching(subject)));
  }
  expect((await everyItem('/v1/queues')).filter(({ deadLetters }) => deadLetters > 0)).toEqual([]);
});

test('old keys keep their rights', async () => {
  const { keys, resold, graduate } = old;
  expect(await ok(call('GET', '/v1/current-key', { key: keys.staff }))).toEqual({ name: 'maria', role: 'admin' });
  expect(await ok(call('GET', resold.path, { key: keys.partner }))).toMatchObject({ partner: 'reseller' });
  expect((await call('GET', graduate.path, { key: keys.partner })).status).toBeGreaterThan(400);
});

test('mailed links open their pages', async () => {
  const { link, certificate, graduate } = old;
  for (const url of [link, certificate.verificationUrl]) {
    expect(await (await fetch(url)).text(), url).toContain(graduate.name);
  }
  const { bytes } = await call('GET', `${graduate.path}/certificate.pdf`, { key: graduate.token });
  expect(bytes.subarray(0, 5).toString()).toBe('%PDF-');
});

test('a retry gets its first registration, and an old token cancels', async () => {
  const { rushed, early, backlog } = old;
  const { request, confirmationNumber, token, email } = backlog[SEATS - early.length];
  expect(await ok(call('POST', `${rushed.path}/registrations`, request))).toMatchObject({ confirmationNumber, token });

  await early[0].cancel();

  await mailTo(email, 'moved up');
});
