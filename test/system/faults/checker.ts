/** Verifies the promises from what a stack at rest shows outside: its API, mail, partner queues and logs. */

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { MAILER_TIMEOUT_SECONDS } from '../../../shared/mail/environment.ts';
import { readerOf } from '../../support/queues.ts';
import { call, eventually, everyItem, inbox, ok, partnerKey, stack, staff } from '../../support/stack.ts';
import { dashboardAt } from '../../support/stand-in.ts';
import { OfferingModel } from '../model/offering-model.ts';

const SUBJECTS = {
  confirmed: 'Course Registration Confirmation',
  waitlisted: 'You are on the wait list',
  offered: 'A seat is yours if you want it',
  promoted: 'You have moved up and have a seat',
  refused: 'We could not register you',
  cancelled: 'Registration cancelled',
  notified: 'Time or place changed',
};
const FIRST_STEPS = { pending: 'queued', confirmed: 'confirmed', waitlisted: 'waitlisted' };

const stepName = ({ type }) => type.replace('registration.', '');
const subjectOf = (step) => (step.code === 'called-off' ? 'Called off' : SUBJECTS[stepName(step)]);
const byId = (one, other) => (one.id < other.id ? -1 : 1);

export async function checkPromises(school, { proxy, catalogEvents }) {
  const catalog = await catalogEvents();
  for (const offering of school.offerings) {
    const published = await checkCatalog(offering, catalog);
    const steps = [];
    for (const student of school.students.filter((student) => student.offering === offering)) {
      const own = await timelineOf(student);
      checkAnswers(student, own);
      checkToldOfMoves(student, own, published);
      await checkMail(student, own, proxy.calls);
      steps.push(...own);
    }
    await checkSeats(offering, published, steps);
  }
  await checkMoney(school);
  await checkDeadLetters(school);
  await checkPrivacy(school, catalog);
}

/** Every registration of the address, so also one that its owner was never told of. */
async function timelineOf({ email }) {
  const steps = [];
  for (const { confirmationNumber: number } of await everyItem(`/v1/registrations?email=${email}`)) {
    const timeline = await everyItem(`/v1/registrations/${number}/timeline`);
    steps.push(...timeline.map((step) => ({ ...step, number, email })));
  }
  return steps;
}

/** Promises 1 to 4, at every moment: the offering's whole history goes through the model. */
async function checkSeats(offering, [created, ...published], steps) {
  const model = new OfferingModel(created.data);
  for (const event of [...published, ...steps].sort(byId)) {
    if (event.data) model.edit(event.data, event.type === 'offering.cancelled');
    else if (stepName(event) !== 'notified') model.observe({ ...event, who: event.email });
  }
  const { seats } = await ok(call('GET', offering.path));
  model.checkAtRest({ seats, roster: await everyItem(`${offering.path}/registrations`) }, new Date().toISOString());
}

/** Promises 5 and 6: what a student was told is what happened, once. */
function checkAnswers({ answers, cancelled, accepted, confirmationNumber, offering }, steps) {
  const admissions = answers.filter(({ token }) => token);
  expect(new Set(steps.map(({ number }) => number)), 'Nothing lost, nothing invented: registrations').toEqual(
    new Set(admissions.map((answer) => answer.confirmationNumber)),
  );
  for (const { key, status, position, code } of answers) {
    const first = answers.find((answer) => answer.key === key);
    expect({ status, position, code }, 'Twice is once: answers to one key').toEqual({
      status: first.status,
      position: first.position,
      code: first.code,
    });
  }
  if (!confirmationNumber) return;
  const [{ status, position }] = admissions;
  const names = steps.map(stepName);
  expect([names[0], steps[0].position], 'The answer and the record').toEqual([FIRST_STEPS[status], position]);
  if (accepted) expect(names, 'Nothing lost: an acceptance').toContain('promoted');
  if (cancelled || !offering.calledOff) {
    const ended = names.includes('cancelled') || names.includes('refused');
    expect(ended, 'Nothing lost, nothing invented: a cancellation').toBe(Boolean(cancelled));
  }
}

/** Promise 5: whoever was on the offering from before a move until now was told of it, once. */
function checkToldOfMoves({ cancelled, offering }, steps, published) {
  const decision = steps.find((step) => ['confirmed', 'waitlisted'].includes(stepName(step)));
  if (!decision || cancelled || offering.calledOff) return;
  const moves = published.filter(
    ({ id, data }, at) => id > decision.id && data.location !== published[at - 1].data.location,
  );
  expect(steps.filter((step) => stepName(step) === 'notified').length, 'Notices of a move').toBe(moves.length);
}

/** Promises 5, 6 and 9: one mail for each step unless a later step overtook it, and no other. */
async function checkMail({ email, offering }, steps, calls) {
  for (const [at, step] of steps.entries()) {
    const wasOvertaken = step.mail?.withheld === 'outdated' && (at < steps.length - 1 || offering.calledOff);
    expect(
      step.mail?.state === 'withheld' && !wasOvertaken,
      `Nothing lost: a ${stepName(step)} mail to ${email} was withheld`,
    ).toBe(false);
  }
  const owed = steps.filter((step) => step.mail?.state !== 'withheld').flatMap((step) => subjectOf(step) ?? []);
  // SES hands a mail on a moment after it has accepted it.
  await eventually(async () => {
    const extra = (await inbox(email)).map(({ subject }) => subject.split(':')[0]);
    for (const subject of owed) {
      expect(extra, `Nothing lost: a mail to ${email}`).toContain(subject);
      extra.splice(extra.indexOf(subject), 1);
    }
    expect(steps.map(subjectOf), `Nothing invented: mail to ${email}`).toEqual(expect.arrayContaining(extra));
    expect(extra.length, `Twice is once: ${extra} to ${email}`).toBeLessThanOrEqual(unrecordedMails(email, calls));
  }, 10);

  // By the inbox's clock, because a test moves the mailer's.
  for (const { subject, sentAt } of await inbox(email)) {
    const at = steps.findLastIndex((step) => subjectOf(step) === subject.split(':')[0]);
    const ended = steps.slice(at + 1).find((next) => ['cancelled', 'expired'].includes(stepName(next)));
    // The mailer reads, sends and records, so a change in between is not its fault.
    const staleMs = ended ? Date.parse(sentAt) - Date.parse(ended.time) : 0;
    expect(staleMs, `No stale word: "${subject}" to ${email}`).toBeLessThan(MAILER_TIMEOUT_SECONDS * 1000);
  }
}

/** The one exception to promise 6: SES took the mail, and the mailer never heard so, or died before recording it. */
function unrecordedMails(email, calls) {
  const tookEffect = ({ status, faults }) => status === 200 || faults.includes('kill') || faults.includes('loseAnswer');
  return calls.filter((call) => {
    if (call.service !== 'ses' || !call.request.includes(encodeURIComponent(email)) || !tookEffect(call)) return false;
    const rest = calls.filter(({ invocation, start }) => invocation === call.invocation && start >= call.start);
    const recorded = rest.some((next) => next.request.includes('"sentAt"') && tookEffect(next));
    return call.faults.includes('loseAnswer') || (!recorded && rest.some(({ faults }) => faults.includes('kill')));
  }).length;
}

/** Promises 5 and 6: a partner has every version, each under one id, and none that was refused. */
async function checkCatalog({ code, path, details, refusedEdits, calledOff }, catalog) {
  const current = await ok(call('GET', path));
  const ids = new Map(catalog.filter(({ subject }) => subject === code).map((event) => [event.id, event]));
  const published = [...ids.values()].sort(byId);
  const { location, capacity } = details;
  const expected = { location, capacity, status: calledOff ? 'cancelled' : 'scheduled' };

  expect(
    published.map(({ data }) => data.version),
    'Nothing lost, nothing invented: catalog versions',
  ).toEqual(Array.from({ length: current.version }, (_, at) => at + 1));
  expect(current).toMatchObject(expected);
  expect(published.at(-1).data).toMatchObject({ ...expected, availability: current.availability });
  for (const refused of refusedEdits) expect(JSON.stringify(catalog), 'Nothing invented').not.toContain(refused);
  return published;
}

/** Promise 10, by Stripe's books and not by ours: a seat is paid for once, and whatever else was paid has gone back. */
async function checkMoney({ payers }) {
  const stripe = dashboardAt(stack.stripeUrl);
  const numbers = [];
  for (const { path, confirmationNumber, price, email } of payers) {
    const { status, payment } = await ok(staff('GET', path));
    const { paid, refunded } = await stripe.moneyOf(confirmationNumber);
    const owed = status === 'confirmed' ? price.amount : 0;
    expect(paid - refunded, `Money and seats agree: what Stripe keeps of ${email}, who is ${status}`).toBe(owed);
    expect(payment, `Money and seats agree: our books on ${email}`).toMatchObject({ paid, refunded });
    const documents = await everyItem(`${path}/invoices`);
    const invoiced = documents.reduce((sum, { kind, amount }) => sum + (kind === 'invoice' ? amount : -amount), 0);
    expect(invoiced, `Money and seats agree: what is invoiced to ${email}`).toBe(owed);
    await eventually(async () => {
      const files = (await inbox(email)).flatMap(({ attachments }) => attachments.map(({ filename }) => filename));
      for (const { number } of documents) expect(files, `Nothing lost: ${number}`).toContain(`${number}.pdf`);
    }, 10);
    numbers.push(...documents.map(({ number }) => Number(number.replace('INV-', ''))));
  }
  numbers.sort((one, other) => one - other);
  expect(numbers, 'Invoice numbers have no gaps').toEqual(numbers.map((_, at) => numbers[0] + at));
}

/** Promise 7: the bad messages are dead letters with a reason, and nothing else is. */
async function checkDeadLetters({ badMessages }) {
  const found = new Map();
  for (const { name, deadLetters } of await everyItem('/v1/queues')) {
    if (deadLetters === 0) continue;
    for (const { id, body, reason } of await everyItem(`/v1/queues/${name}/dead-letters`)) {
      expect(reason, `the reason for ${body}`).toMatch(/not JSON|^to: /);
      found.set(body, { queue: name, body });
      await ok(staff('DELETE', `/v1/queues/${name}/dead-letters/${id}`));
    }
  }
  expect(new Set(found.values()), 'One bad message stops nobody').toEqual(new Set(badMessages.splice(0)));
}

const replies = readerOf('reseller-replies');

/** Promise 8. None of these students was booked by a partner. */
async function checkPrivacy({ students, payers }, catalog) {
  const logs = await readFile(join(stack.home, 'functions.log'), 'utf8');
  const toPartners = JSON.stringify([catalog, stack.queues['reseller-replies'] && (await replies())]);
  const key = await partnerKey('reseller');
  expect(logs).toContain('Handled a message');

  for (const { name, email, token, confirmationNumber, path } of [...students, ...payers].filter(
    ({ token }) => token,
  )) {
    const shownIn = (text, ...secrets) => secrets.filter((secret) => text.includes(secret));
    expect(shownIn(logs, name, email, token), 'Private by default: logs').toEqual([]);
    expect(shownIn(toPartners, name, email, token, confirmationNumber), 'Private by default: partners').toEqual([]);
    expect([403, 404], "A partner reading another's booking").toContain((await call('GET', path, { key })).status);
  }
}
