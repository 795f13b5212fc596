/** `npm run release:record`: uses every feature, stops with work under way, and saves all that is stored. */
import { hash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { imported, rosterFile } from '../support/imports.ts';
import { anEvent, send } from '../support/queues.ts';
import { withListenersStopped } from '../support/sources.ts';
import {
  anOffering,
  aStudent,
  call,
  deadLetterWith,
  eventually,
  inbox,
  mailTo,
  ok,
  partnerKey,
  registered,
  registeredInTurn,
  stack,
  staff,
  unique,
} from '../support/stack.ts';
import { pay } from '../support/stand-in.ts';
import { aReceiver } from '../support/webhook-receiver.ts';
import { writeDataSet } from './data-set.ts';
import { whileLosingRaces } from './losing-races.ts';
import { readFiles, readRows, takeMessages } from './storage.ts';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const questions = [{ id: 'diet', label: 'Diet', kind: 'choice', options: ['Any', 'Vegan'], required: true }];
/** Fields of an answer that change as time passes. */
const BY_THE_CLOCK = ['overdue', 'canResend'];

/** Requests whose answers every later release must give too. One without a key is made as staff. */
const requests = [];
/** What must come of the queued messages, and the files that must stay as they are. */
const outcomes = [];
const remember = (...paths) => requests.push(...paths.map((path) => ({ method: 'GET', path })));

function rememberOffering({ path, course }, students) {
  remember(path, `${path}/registrations`, `/v1/courses/${course}`, `/v1/offerings?course=${course}`);
  for (const student of students) {
    requests.push({ method: 'GET', path: student.path, key: student.token });
    remember(`${student.path}/timeline`, `/v1/registrations?email=${student.email}`);
  }
}

async function rememberFile(file) {
  const { status, bytes } = await staff('GET', file);
  expect(status, file).toBe(200);
  outcomes.push({ file, sha256: hash('sha256', bytes) });
}

async function organisation() {
  const png = readFileSync('cli/local/sample-pictures/AWS-101.png');
  const { name: picture } = await ok(staff('POST', '/v1/pictures', png, { 'content-type': 'image/png' }));
  // Every release's data is opened in one table, so each has a series of invoice numbers to itself.
  const prefix = `${version.replace(/\d/g, (digit) => 'ABCDEFGHIJ'[digit]).replaceAll('.', '-')}-`;
  await ok(
    staff('PUT', '/v1/organisation', {
      colour: '#7a1f5c',
      logo: picture,
      contact: { phone: '+49 30 5550100' },
      links: { privacy: 'https://example.com/privacy' },
      languages: ['en', 'de'],
      invoice: { name: 'Northlight GmbH', address: 'Torstraße 1\nBerlin', bank: 'DE02 1203', prefix },
    }),
  );
  const reworded = '/v1/mail/templates/cancelled?language=de';
  await ok(staff('PUT', reworded, { subject: 'Schade: {{ course.title }}', body: '{{ greeting }}' }));
  const trainer = aStudent('Maria Silva');
  await ok(staff('PUT', `/v1/staff/${trainer.email}`, { name: trainer.name, role: 'trainer' }));
  const { key } = await ok(staff('POST', '/v1/keys', { name: unique('auditor'), role: 'viewer' }));
  requests.push({ method: 'GET', path: '/v1/current-key', key });
  remember('/v1/organisation', reworded, `/v1/staff/${trainer.email}`);
  await rememberFile(`/pictures/${picture}`);
  return { picture, trainer };
}

async function frontDesk({ picture, trainer }) {
  const course = unique('Course');
  const translations = { de: { title: 'Warteschlangen' } };
  await ok(staff('PUT', `/v1/courses/${course}`, { title: 'Queues', category: 'Cloud', picture, translations }));
  const sessions = [
    { startsAt: '2041-07-01T07:00:00Z', endsAt: '2041-07-01T10:00:00Z' },
    { startsAt: '2041-07-01T11:00:00Z', endsAt: '2041-07-01T15:00:00Z', location: 'The lab' },
  ];
  const evenings = await anOffering({
    course,
    capacity: 5,
    sessions,
    trainers: [trainer.email],
    joining: 'Ring twice.',
  });
  const other = await anOffering({ course, capacity: 5, quietHours: { from: '22:00', to: '07:00' } });

  const booking = {
    body: { contact: aStudent('Bo Booker'), students: [aStudent('Cy Member'), aStudent('Di Member')] },
    headers: { 'idempotency-key': randomUUID() },
  };
  const group = await ok(call('POST', `${evenings.path}/bookings`, booking));
  requests.push({ method: 'POST', path: `${evenings.path}/bookings`, ...booking });
  const members = group.registrations.map(({ confirmationNumber }, at) => ({
    ...booking.body.students[at],
    path: `/v1/registrations/${confirmationNumber}`,
    token: group.token,
  }));
  await ok(staff('PUT', `${members[0].path}/attendance`, { session: 2, present: true }));

  const german = await registered(evenings, { ...aStudent('Jürgen Strauß'), language: 'de' });
  const mover = await registered(evenings);
  await Promise.all([booking.body.contact, ...members, german, mover].map(({ email }) => mailTo(email, /./)));
  await ok(call('POST', `${mover.path}/move`, { key: mover.token, body: { offering: other.code } }));
  await mailTo(mover.email, /new date/);

  const search = `/v1/registrations?q=${german.confirmationNumber.slice(0, 4)}+jurgen`;
  await eventually(async () => expect((await ok(staff('GET', search))).items).toHaveLength(1));
  rememberOffering(evenings, [...members, german]);
  rememberOffering(other, [mover]);

  return async function underWay() {
    await german.cancel();
    outcomes.push({ to: german.email, subject: 'Schade: Warteschlangen' });
    await ok(staff('POST', `${members[1].path}/move`, { offering: other.code }));
    outcomes.push({ to: members[1].email, subject: 'new date' });
    outcomes.push({ path: search, answer: { items: [{ name: german.name }] } });

    const unproven = aStudent();
    await ok(call('POST', `${(await anOffering({ verifyMinutes: 30 })).path}/registrations`, { body: unproven }));
    outcomes.push({ to: unproven.email, subject: 'Please confirm' });
  };
}

async function money() {
  const price = { amount: 12_000, currency: 'EUR', taxPercent: 19, methods: ['card', 'invoice'] };
  const offering = await anOffering({ capacity: 5, price });
  const discountCode = unique('Early');
  await ok(staff('PUT', `/v1/discount-codes/${discountCode}`, { percent: 25, uses: 3 }));
  const byInvoice = { method: 'invoice', billing: { name: 'Acme Ltd', address: '1 High Street\nLeeds' } };

  const byCard = await registered(offering, { ...aStudent(), method: 'card' });
  await mailTo(byCard.email, /reserved/);
  await pay((await ok(call('POST', `${byCard.path}/checkout`, { key: byCard.token }))).url);
  const partly = await registered(offering, { ...aStudent(), ...byInvoice, discountCode });
  const credited = await registered(offering, { ...aStudent(), ...byInvoice });
  const payers = [byCard, partly, credited];
  for (const { email } of payers) await Promise.all([mailTo(email, /^Invoice/), mailTo(email, /Confirmation/)]);
  await ok(staff('POST', `${partly.path}/payments`, { amount: 4000, reference: 'Statement 7' }));
  await ok(staff('POST', `${byCard.path}/refunds`, { amount: 2000 }));
  await Promise.all([mailTo(byCard.email, /refund/), mailTo(byCard.email, /^Credit note/)]);

  rememberOffering(offering, payers);
  const month = new Date().toISOString().slice(0, 7);
  remember(`/v1/discount-codes/${discountCode}`, `/v1/books?from=${month}&to=${month}`);
  for (const { path } of payers) {
    remember(`${path}/account`, `${path}/invoices`);
    for (const { number } of (await ok(staff('GET', `${path}/invoices`))).items) {
      remember(`/v1/invoices/${number}`);
      await rememberFile(`${path}/invoices/${number}`);
    }
  }

  return async function underWay() {
    await credited.cancel();
    const unbilled = await registered(offering, { ...aStudent(), ...byInvoice });
    outcomes.push({ to: credited.email, subject: '^Credit note' }, { to: unbilled.email, subject: '^Invoice' });
  };
}

async function finishedWork() {
  const busy = await anOffering({ capacity: 1, questions, waitlistLimit: 5, reminderMinutes: 1440 });
  const application = {
    body: { ...aStudent('Zoë Ångström'), answers: { diet: 'Vegan' } },
    headers: { 'idempotency-key': randomUUID() },
  };
  const holder = await registered(busy, application.body, application);
  requests.push({ method: 'POST', path: `${busy.path}/registrations`, ...application });
  const key = await partnerKey('reseller');
  const booked = await registered(busy, { ...aStudent(), answers: { diet: 'Any' } }, { key });
  requests.push({ method: 'GET', path: booked.path, key });

  const offering = await anOffering({ offerMinutes: 1 });
  const [left, offered, next] = await registeredInTurn(offering, 3);
  await left.cancel();
  await mailTo(offered.email, /if you want it/);

  const taught = await anOffering({ capacity: 3 });
  const [graduate, finisher, forgotten] = await registeredInTurn(taught, 3);
  await ok(staff('POST', `${graduate.path}/completion`));
  await mailTo(graduate.email, /certificate/);
  const { id: certificate } = await ok(staff('GET', `${graduate.path}/certificate`));
  remember(`${graduate.path}/certificate`, `/v1/certificates/${certificate}`, `${taught.path}/certificates`);

  const announcement = { audience: 'all', subject: 'Slides', body: 'They are online.' };
  await ok(staff('POST', `${taught.path}/announcements`, announcement));
  await Promise.all([graduate, finisher, forgotten].map(({ email }) => mailTo(email, /Slides/)));

  const calledOff = await anOffering();
  const told = await registered(calledOff);
  await ok(staff('POST', `${calledOff.path}/cancellation`));
  await mailTo(told.email, /Called off/);

  const listed = await anOffering({ capacity: 5 });
  const report = await imported(`${listed.path}/imports`, rosterFile([aStudent(), { name: 'No Address', email: '' }]));
  remember(`/v1/imports/${report.id}`);

  const bad = unique('not-json');
  await send('mailbox', bad);
  remember(`/v1/queues/mailbox/dead-letters/${(await deadLetterWith('mailbox', bad)).id}`);
  await ok(staff('PUT', '/v1/mail/templates/link', { subject: 'Your link', body: 'Hello {{ student.name }}' }));
  remember('/v1/mail/templates/link');
  requests.push({
    method: 'GET',
    path: '/v1/current-key',
    key: (await ok(staff('POST', '/v1/keys', { name: unique('maria') }))).key,
  });
  await ok(call('POST', '/v1/link-requests', { body: { email: holder.email } }));
  await mailTo(holder.email, /Your link/);

  const receiver = await aReceiver();
  const { secret } = await ok(staff('PUT', '/v1/partners/hooked/webhook', { url: receiver.url }));
  outcomes.push({ partner: 'hooked', secret });
  await ok(staff('PUT', '/v1/courses/Hooked', { title: unique('Hooked') }));
  await eventually(() => expect(receiver.posts).not.toEqual([]));

  const everyone = [booked, left, next, finisher, forgotten];
  await eventually(async () =>
    expect(await Promise.all(everyone.map(({ email }) => inbox(email)))).not.toContainEqual([]),
  );
  rememberOffering(busy, [holder, booked]);
  rememberOffering(offering, [left, offered, next]);
  rememberOffering(taught, [graduate, finisher]);
  rememberOffering(calledOff, [told]);
  rememberOffering(listed, []);
  return { busy, holder, booked, offering, offered, next, finisher, forgotten, listed };
}

async function workUnderWay({ busy, holder, booked, offering, offered, next, finisher, forgotten, listed }) {
  await holder.cancel();
  outcomes.push({ to: holder.email, subject: 'cancelled' }, { to: booked.email, subject: 'moved up' });

  // The offer will have run out by the time anything opens this.
  await offering.edit({ location: 'Room 2' });
  outcomes.push({ to: offered.email, subject: 'run out' }, { to: next.email, subject: 'place changed' });

  await ok(staff('POST', `${finisher.path}/completion`));
  outcomes.push({ to: finisher.email, subject: 'certificate' });

  const erasure = await ok(staff('POST', '/v1/erasures', { email: forgotten.email }));
  outcomes.push({ path: `/v1/erasures/${erasure.id}`, answer: { status: 'done' } });

  const [fromFile, byQueue, plain] = [aStudent(), aStudent(), aStudent()];
  await ok(staff('POST', `${listed.path}/imports`, rosterFile([fromFile]), { 'content-type': 'text/csv' }));
  await send('reseller-requests', anEvent('registration.requested', { offering: listed.code, ...byQueue }));
  await send('mailbox', { to: plain.email, subject: 'Plain', body: 'Hello' });
  outcomes.push(...[fromFile, byQueue].map(({ email }) => ({ to: email, subject: 'Confirmation' })));
  outcomes.push({ to: plain.email, subject: 'Plain' });

  const snapshot = await ok(staff('POST', '/v1/partners/reseller/snapshots'));
  outcomes.push({ queue: 'reseller', event: { type: 'catalog.snapshot-completed', correlationid: snapshot.id } });

  const rushed = { ...aStudent(), answers: { diet: 'Any' } };
  const { status } = await whileLosingRaces(() => call('POST', `${busy.path}/registrations`, { body: rushed }));
  expect(status).toBe(202);
  outcomes.push({ to: rushed.email, subject: 'wait list' });
}

test(`record the data set of ${version}`, async () => {
  const scene = await finishedWork();
  const moreUnderWay = [await frontDesk(await organisation()), await money()];
  await withListenersStopped(async () => {
    for (const underWay of moreUnderWay) await underWay();
    await workUnderWay(scene);
    const messages = [];
    // The relay keeps order, and this was the last event.
    await eventually(async () => {
      messages.push(...(await takeMessages()));
      expect(messages.map(({ queue }) => queue)).toContain('requests');
    });
    const answers = [];
    for (const { method, path, ...options } of requests) {
      const answer = await ok(call(method, path, { key: method === 'GET' && stack.adminKey, ...options }));
      answers.push({ method, path, ...options, answer });
    }
    const timeless = JSON.stringify(answers, (field, value) => (BY_THE_CLOCK.includes(field) ? undefined : value));
    writeDataSet(version, {
      rows: await readRows(),
      files: await readFiles(),
      messages,
      answers: JSON.parse(timeless.replaceAll(stack.url, '{url}')),
      outcomes,
    });
  });
});
