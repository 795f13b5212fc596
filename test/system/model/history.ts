/** Plays one history through the real rules, store, routes and listeners, and holds each step against the model. */

import assert from 'node:assert/strict';
import { cancelOrQueue } from '../../../shared/booking/change-registration.ts';
import { tick } from '../../../shared/booking/clock.ts';
import { makeHoldFirm } from '../../../shared/booking/holds.ts';
import { register } from '../../../shared/booking/register.ts';
import { getRegistration } from '../../../shared/booking/registration-rows.ts';
import { decideRequests } from '../../../shared/booking/requests.ts';
import { listRoster } from '../../../shared/booking/roster.ts';
import { attendToOffering } from '../../../shared/booking/waitlist.ts';
import { getOffering } from '../../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../../shared/catalog/courses.ts';
import { callOffOffering, saveOffering } from '../../../shared/catalog/offerings.ts';
import { viewOffering } from '../../../shared/catalog/rules/offering.ts';
import { dispatchesFor } from '../../../shared/operations/dispatch.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { interleavedStore } from './interleaving.ts';
import { OfferingModel } from './offering-model.ts';

const CODE = 'RUN';
const FIXED = { course: 'COURSE', endsAt: '2041-01-16T10:00:00.000Z', timeZone: 'UTC', location: 'Room 1' };
const LISTENERS = { waitlist: attendToOffering, requests: decideRequests };
const FAULTS = {
  unseenRival: 0.1,
  throttle: 0.05,
  loseAnswer: 0.05,
  halfFail: 0.1,
  shortPage: 0.2,
  staleRead: 1,
  staleMs: 1e9,
};

const later = (time, minutes) => new Date(Date.parse(time) + minutes * 60_000).toISOString();
const orRefusal = (work) => work.catch((error) => (error instanceof Refusal ? error : Promise.reject(error)));

class History {
  /** Every event and answer so far. */
  trace = [];
  model;
  #world;
  /** What each request asked for, by its correlation id. */
  #requests = new Map();
  #applications = [];
  #lateMessages = [];
  #moment = 0;

  async play(proxy, { seed, terms, waves }) {
    this.#world = await interleavedStore(proxy, seed, (items) => this.#committed(items));
    const { store, clock, spawn, run, close } = this.#world;
    try {
      this.model = new OfferingModel({ ...terms, startsAt: later(clock.now, 60) });
      spawn(async () => {
        await saveCourse(store, FIXED.course, { title: 'Queues' }, this.#origin('staff:ada'));
        await this.edit({ change: {} });
      });
      await run();

      proxy.setFaults(FAULTS, seed);
      for (const wave of waves) {
        for (const message of this.#lateMessages.splice(0)) this.#send(message);
        for (const command of wave) spawn(() => this[command.kind](command));
        await run();
      }

      proxy.setFaults({});
      // The clock would cover for a message that is never sent, so it ticks only if time has passed.
      const timePassed = waves.flat().some(({ kind }) => kind === 'wait');
      if (timePassed) spawn(() => this.#tick());
      do {
        for (const message of this.#lateMessages.splice(0)) this.#deliver(message);
        await run();
      } while (this.#lateMessages.length > 0);
      spawn(() => this.#checkAtRest());
      await run();
    } finally {
      await close();
    }
  }

  #origin(actor, request = {}) {
    const origin = this.#world.origin(actor);
    this.#requests.set(origin.correlationId, request);
    return origin;
  }

  #committed(items) {
    for (const { data: event } of items.filter(({ sk }) => sk.startsWith('EVENT#'))) {
      const { type, subject: number, data, time, requestedAt, actor } = event;
      const request = this.#requests.get(event.correlationId) ?? {};
      this.trace.push(`${type} ${data.email ? `${number} ${data.email}` : `capacity ${data.capacity}`} at ${time}`);
      if (actor !== 'system' && type === 'offering.changed' && request.terms) this.model.edit(request.terms);
      if (type === 'offering.cancelled') this.model.edit(this.model.terms, true);
      if (data.email) {
        this.#checkCause(event, request);
        this.model.observe({ ...data, type, number, time, requestedAt });
      }
      for (const { queue, message } of dispatchesFor(event, [])) {
        if (LISTENERS[queue?.name]) this.#send({ queue: queue.name, body: message.body });
      }
    }
  }

  /** Nothing happens to a student that nobody asked for, and nobody is decided ahead of an earlier 202. */
  #checkCause({ type, subject: number, data }, request) {
    if (type === 'registration.cancelled') {
      assert(request.cancels === number || this.model.calledOff, `Nothing invented: nobody cancelled ${number}`);
    }
    if (type === 'registration.promoted' && this.model.find(number).status === 'offered') {
      assert.equal(request.accepts, number, `Nothing invented: nobody accepted for ${number}`);
    }
    const { application } = request;
    if (!this.model.find(number)) {
      assert(
        !application.stored,
        `Twice is once: one key made ${application.stored?.confirmationNumber} and ${number}`,
      );
      application.stored = { confirmationNumber: number, status: data.status, position: data.position };
    }
    if (type !== 'registration.confirmed' && type !== 'registration.waitlisted') return;
    const overtaken = this.#applications.find(
      ({ stored, answeredAt }) =>
        answeredAt < application.sentAt && this.model.find(stored?.confirmationNumber)?.status === 'pending',
    );
    assert(!overtaken, `A fair line: ${number} overtook the pending ${overtaken?.stored.confirmationNumber}`);
  }

  /** A message is delivered now or in a later wave, and sometimes both. */
  #send(message) {
    const luck = this.#world.random();
    if (luck < 0.6) this.#deliver(message);
    if (luck > 0.5) this.#lateMessages.push(message);
  }

  #deliver({ queue, body }) {
    const { store, spawn, clock } = this.#world;
    spawn(() => LISTENERS[queue](store, JSON.parse(body), { sentAt: clock.now, hasTime: () => true }));
  }

  #tick() {
    const send = async ({ name }, messages) => {
      for (const { body } of messages) this.#send({ queue: name, body });
    };
    return tick({ store: this.#world.store, queues: { send }, pause: async () => {} });
  }

  async #checkAtRest() {
    const { store, clock } = this.#world;
    const { value: offering } = await getOffering(store.table, CODE);
    const { items: roster } = await listRoster(store.table, offering, {});
    this.model.checkAtRest({ seats: viewOffering(offering, clock.now).seats, roster }, clock.now);
  }

  async #apply(application) {
    const { student, key } = application;
    const origin = this.#origin('student', { application });
    application.reasons.push(this.model.watch(() => this.model.reasonsToRefuse(student.email, origin.requestedAt)));
    const answer = await orRefusal(register(this.#world.store, CODE, { student, idempotency: { key } }, origin));
    const { code, confirmationNumber, status, position, token } = answer;
    this.trace.push(`answer ${code ?? status}${answer.repeated ? ' again' : ''} to ${student.email}`);
    application.answeredAt ??= ++this.#moment;
    application.first ??= { code, token };
    assert.deepEqual({ code, token }, application.first, 'Twice is once: a repeat got another answer');
    assert.deepEqual(application.stored, code ? undefined : { confirmationNumber, status, position });
    assert(!code || application.reasons.some((seen) => seen.has(code)), `${student.email}: ${code} without cause`);
  }

  #pick(students, which) {
    return students[which % students.length]?.number;
  }

  register({ who, shouts }) {
    const email = `student-${who}@example.com`;
    const student = { name: 'Ada', email: shouts ? email.toUpperCase() : email };
    const application = { student, key: `key-${this.#applications.length}`, sentAt: ++this.#moment, reasons: [] };
    this.#applications.push(application);
    return this.#apply(application);
  }

  async retry({ which }) {
    const application = this.#applications.at(-1 - (which % this.#applications.length));
    if (application) await this.#apply(application);
  }

  async cancel({ which, among }) {
    const { store } = this.#world;
    const number = this.#pick(this.model.having(...among), which);
    if (!number) return;
    const row = await getRegistration(store.table, number);
    await cancelOrQueue(store, row, { byStaff: false }, this.#origin('student', { cancels: number }));
    assert(!this.model.isLive(number), `Nothing lost: ${number} was told that it is cancelled`);
  }

  async accept({ which }) {
    const { store, clock } = this.#world;
    const number = this.#pick(this.model.having('offered', 'expired'), which);
    if (!number) return;
    const reasons = this.model.watch(() => this.model.reasonsNotToAccept(number, clock.now));
    const statuses = this.model.watch(() => ({ [this.model.find(number).status]: true }));
    const row = await getRegistration(store.table, number);
    const { code } = await orRefusal(makeHoldFirm(store, row, 'offered', this.#origin('student', { accepts: number })));
    this.trace.push(`answer ${code ?? 'accepted'} to ${number}`);
    assert(code ? reasons.has(code) : statuses.has('confirmed'), `${number} got a wrong answer to its acceptance`);
  }

  async edit({ change: { startMovesBy = 0, ...change } }) {
    const terms = { ...this.model.terms, ...change, startsAt: later(this.model.terms.startsAt, startMovesBy) };
    const origin = this.#origin('staff:ada', { terms });
    const { code } = await orRefusal(saveOffering(this.#world.store, CODE, { ...FIXED, ...terms }, origin));
    assert(!code || this.model.calledOff, `An edit was refused: ${code}`);
  }

  async callOff() {
    await callOffOffering(this.#world.store, CODE, undefined, this.#origin('staff:ada'));
    assert(this.model.calledOff, 'Nothing lost: staff were told that it is called off');
  }

  /** Time passes between two calls of the other actors, so an expiry can fall inside an acceptance. */
  async wait({ minutes }) {
    const { clock, inTurn, random } = this.#world;
    while (random() < 0.6) await inTurn(async () => {});
    clock.now = later(clock.now, minutes);
    this.model.changed();
    await this.#tick();
  }
}

/** Returns the trace. A failure's message ends with it. */
export async function playHistory(proxy, script) {
  const history = new History();
  try {
    await history.play(proxy, script);
    return history.trace;
  } catch (cause) {
    throw new Error([cause.message, ...history.trace].join('\n'), { cause });
  } finally {
    proxy.calls.length = 0;
  }
}
