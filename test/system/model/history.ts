/** Plays one history through the real rules, store, routes and listeners, and holds each step against the model. */

import assert from 'node:assert/strict';
import PostalMime from 'postal-mime';
import { bookGroup } from '../../../shared/booking/book-group.ts';
import { admitRegistration, cancelOrQueue, correctRegistration } from '../../../shared/booking/change-registration.ts';
import { tick } from '../../../shared/booking/clock.ts';
import { makeFirmOrQueue } from '../../../shared/booking/holds.ts';
import { moveRegistration } from '../../../shared/booking/move-registration.ts';
import { register } from '../../../shared/booking/register.ts';
import { getRegistration } from '../../../shared/booking/registration-rows.ts';
import { decideRequests } from '../../../shared/booking/requests.ts';
import { listRoster } from '../../../shared/booking/roster.ts';
import { attendToOffering } from '../../../shared/booking/waitlist.ts';
import { getOffering } from '../../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../../shared/catalog/courses.ts';
import { callOffOffering, saveOffering } from '../../../shared/catalog/offerings.ts';
import { viewOffering } from '../../../shared/catalog/rules/offering.ts';
import { readMailbox } from '../../../shared/interest/mailer.ts';
import { readMail, sendMail } from '../../../shared/mail/mailer.ts';
import { dispatchesFor } from '../../../shared/operations/dispatch.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { PROVIDER } from '../../support/own-mail.ts';
import { interleavedStore } from './interleaving.ts';
import { OfferingModel } from './offering-model.ts';

/** Most happens on the first. The second is there to be moved to and from. */
const CODES = ['RUN', 'OTHER'];
const [CODE] = CODES;
const FIXED = { course: 'COURSE', endsAt: '2041-01-16T10:00:00.000Z', timeZone: 'UTC', location: 'Room 1' };
const LISTENERS = { waitlist: attendToOffering, requests: decideRequests };
/** The statuses of which a mail with this subject is true. */
const TRUE_OF = {
  'Course Registration Confirmation': ['confirmed'],
  'You have moved up and have a seat': ['confirmed'],
  'You are on the wait list': ['waitlisted'],
  'A seat is yours if you want it': ['offered'],
  'Registration cancelled': ['cancelled'],
};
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
  models = new Map();
  #world;
  /** What each request asked for, by its correlation id. */
  #requests = new Map();
  #applications = [];
  #lateMessages = [];
  #moment = 0;
  #answered = new Set();
  #readdressed = new Set();
  #moved = new Set();

  async play(proxy, { seed, terms, waves }) {
    this.#world = await interleavedStore(proxy, seed, (items) => this.#committed(items));
    const { store, clock, spawn, run, close } = this.#world;
    try {
      for (const code of CODES) this.models.set(code, new OfferingModel({ ...terms, startsAt: later(clock.now, 60) }));
      spawn(async () => {
        await saveCourse(store, FIXED.course, { title: 'Queues' }, this.#origin('staff:ada'));
        for (const code of CODES) await this.edit({ change: {}, code });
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

  get model() {
    return this.models.get(CODE);
  }

  #modelOf = (number) => [...this.models.values()].find((model) => model.find(number));

  #origin(actor, request = {}) {
    const origin = this.#world.origin(actor);
    this.#requests.set(origin.correlationId, request);
    return origin;
  }

  #committed(items) {
    for (const { data: mail } of items.filter(({ sk }) => sk.startsWith('MAIL#'))) {
      if (mail.withheld === 'over-the-limit' && ['offered', 'verify'].includes(mail.template))
        this.#modelOf(mail.confirmationNumber).mailed(mail.confirmationNumber, this.#world.clock.now);
    }
    for (const { data: event } of items.filter(({ sk }) => sk.startsWith('EVENT#'))) {
      const { type, subject: number, data, time, requestedAt, actor, reason, from } = event;
      const request = this.#requests.get(event.correlationId) ?? {};
      const model = this.models.get(data.offering ?? data.code);
      this.trace.push(
        `${type}${reason ? '!' : ''} ${number} ${data.offering ?? ''} ${data.email ?? data.capacity} at ${time}`,
      );
      if (actor !== 'system' && type === 'offering.changed' && request.terms) model.edit(request.terms);
      if (type === 'offering.cancelled') model.edit(model.terms, true);
      if (data.email) {
        this.#checkCause(model, event, request);
        if (from) this.models.get(from).leave(number);
        const who = data.email.startsWith('parent') ? `${data.email} ${data.name}` : data.email;
        model.observe({ ...data, type, number, who, time, requestedAt, reason, seats: request.group?.students.length });
      }
      for (const { queue, message } of dispatchesFor(event, [])) {
        // Every mail would double the time of a history. Those with a deadline always go.
        const isTaken =
          queue?.name === 'mailbox'
            ? readMailbox(message.body).type === 'mail.requested' && this.#world.random() < 0.3
            : queue?.name === 'urgent-mail' || LISTENERS[queue?.name];
        if (isTaken) this.#send({ queue: queue.name, body: message.body });
      }
    }
  }

  /** Nothing happens to a student that nobody asked for, and nobody is decided ahead of an earlier 202. */
  #checkCause(model, { type, subject: number, data, reason }, request) {
    const known = model.find(number);
    if (type === 'registration.cancelled') {
      assert(request.cancels === number || model.calledOff, `Nothing invented: nobody cancelled ${number}`);
    }
    assert(
      !reason || reason === request.reason,
      `No overselling: the rules were set aside for ${number} without staff's reason`,
    );
    if (known?.hold && !reason && ['promoted', 'confirmed', 'waitlisted'].includes(type.replace('registration.', ''))) {
      assert(this.#answered.has(number), `Nothing invented: nobody answered for ${number}`);
    }
    if (request.group && !request.group.split) {
      assert(
        type !== 'registration.waitlisted',
        `All or none: ${number} waits, although the group was not to be split`,
      );
    }
    if (!request.application || reason) return;
    const { application } = request;
    if (!known) {
      assert(
        !application.stored,
        `Twice is once: one key made ${application.stored?.confirmationNumber} and ${number}`,
      );
      application.stored = { confirmationNumber: number, status: data.status, position: data.position };
    }
    if (known?.hold || !['registration.confirmed', 'registration.waitlisted', 'registration.held'].includes(type))
      return;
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
    const delivery = { sentAt: clock.now, hasTime: () => true };
    spawn(() => (LISTENERS[queue] ? LISTENERS[queue](store, JSON.parse(body), delivery) : this.#mail({ queue, body })));
  }

  /** A mail must have been true at some moment while the mailer had it. */
  async #mail(message) {
    const { store, clock, inTurn } = this.#world;
    const notice = readMail(message.body);
    const { confirmationNumber: number, offering, template } = notice.data;
    const model = this.models.get(offering);
    const statuses = model.watch(() => ({ [model.find(number)?.status]: !model.calledOff || !model.isLive(number) }));
    const held = model.find(number)?.hold;
    const send = async ({ mime }) => {
      await inTurn(async () => {
        const { subject, text } = await PostalMime.parse(mime);
        const [topic] = subject.split(':');
        this.trace.push(`mail ${topic} to ${number} at ${clock.now}`);
        assert(
          TRUE_OF[topic]?.some((status) => statuses.has(status)) ?? true,
          `No stale word: ${number} was told "${topic}"`,
        );
        const deadline = /(?:you|place) until \w+ (.+?), (\d\d:\d\d)/.exec(text);
        if (deadline) model.mailed(number, new Date(`${deadline[1]} ${deadline[2]} UTC`).toISOString());
      });
    };
    try {
      await sendMail({ store, post: { send }, provider: PROVIDER }, notice, {});
      if (
        ['offered', 'verify'].includes(template) &&
        held === model.find(number)?.hold &&
        !this.#readdressed.has(number)
      )
        model.running(number, clock.now);
    } catch (error) {
      if (error.name !== 'NotYet' && error.name !== 'Contention') throw error;
      this.#lateMessages.push(message);
    }
  }

  #tick() {
    const send = async ({ name }, messages) => {
      for (const { body } of messages) this.#send({ queue: name, body });
    };
    return tick({ store: this.#world.store, queues: { send }, pause: async () => {} });
  }

  async #checkAtRest() {
    const { store, clock } = this.#world;
    for (const [code, model] of this.models) {
      const { value: offering } = await getOffering(store.table, code);
      const { items: roster } = await listRoster(store.table, offering, {});
      model.checkAtRest({ seats: viewOffering(offering, clock.now).seats, roster }, clock.now);
    }
  }

  async #apply(application) {
    const { student, key } = application;
    const origin = this.#origin('student', { application });
    application.reasons.push(this.model.watch(() => this.model.reasonsToRefuse(student.email, origin.requestedAt)));
    const answer = await orRefusal(register(this.#world.store, CODE, { student, idempotency: { key } }, origin));
    const { code, confirmationNumber, status, position, token } = answer;
    this.trace.push(`answer ${code ?? status}${answer.repeated ? ' again' : ''} to ${student.email}`);
    application.answeredAt ??= ++this.#moment;
    // The token is then the new address's alone.
    if (code === 'idempotency-key-reused' && this.#readdressed.has(application.stored?.confirmationNumber)) return;
    application.first ??= { code, token };
    assert.deepEqual({ code, token }, application.first, 'Twice is once: a repeat got another answer');
    if (status === 'unverified') return;
    assert.deepEqual(application.stored, code ? undefined : { confirmationNumber, status, position });
    assert(!code || application.reasons.some((seen) => seen.has(code)), `${student.email}: ${code} without cause`);
  }

  #pick(statuses, which, suits = () => true) {
    const students = [...this.models.values()].flatMap((model) => model.having(...statuses)).filter(suits);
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
    const number = this.#pick(among, which);
    if (!number) return;
    const row = await getRegistration(store.table, number);
    await cancelOrQueue(store, row, { byStaff: false }, this.#origin('student', { cancels: number }));
    assert(!this.#modelOf(number).isLive(number), `Nothing lost: ${number} was told that it is cancelled`);
  }

  async answer({ which }) {
    const { store, clock } = this.#world;
    const number = this.#pick(
      ['offered', 'waitlisted', 'expired'],
      which,
      ({ hold, status }) => hold || status === 'expired',
    );
    if (!number) return;
    const model = this.#modelOf(number);
    const held = model.find(number).unverified ? 'unverified' : 'offered';
    const origin = this.#origin('student');
    const reasons = model.watch(() => model.reasonsNotToAnswer(number, origin.requestedAt));
    const firm = model.watch(() => ({
      yes: model.isLive(number) && !(held === 'offered' ? model.find(number).hold : model.find(number).unverified),
    }));
    this.#answered.add(number);
    const outcome = await orRefusal(makeFirmOrQueue(store, await getRegistration(store.table, number), held, origin));
    const code = outcome instanceof Refusal && outcome.code;
    this.trace.push(`answer ${code || 'accepted'} to ${number} at ${clock.now}`);
    if (this.#modelOf(number) !== model || this.#moved.has(number) || outcome === 'queued') return;
    assert(code ? reasons.has(code) : firm.has('yes'), `${number} got a wrong answer to its acceptance`);
  }

  async move({ which, wait, reason }) {
    const { store } = this.#world;
    const number = this.#pick(['confirmed', 'waitlisted', 'offered'], which);
    if (!number) return;
    const [offering, to] = [...this.models].find(([, model]) => model !== this.#modelOf(number));
    const origin = this.#origin('staff:ada', { reason });
    const reasons = to.watch(() => to.reasonsToRefuse('', origin.requestedAt));
    const order = { offering, wait, override: reason && { reason }, byStaff: true };
    const row = await getRegistration(store.table, number);
    this.#moved.add(number);
    // A move does not overtake pending requests, and their message may be one of the late ones.
    const outcome = await orRefusal(moveRegistration(store, row, order, origin)).catch((error) =>
      error.name === 'Contention' ? {} : Promise.reject(error),
    );
    if (['offering-full', 'waitlist-full', 'registration-closed'].includes(outcome.code))
      assert(reasons.has(outcome.code), `${number}: ${outcome.code} without cause`);
  }

  async walkIn({ who }) {
    const application = {
      student: { name: 'Guest', email: `student-${who}@example.com` },
      override: { reason: 'A guest' },
    };
    const { code, status } = await orRefusal(
      register(this.#world.store, CODE, application, this.#origin('staff:ada', { reason: 'A guest' })),
    );
    assert(
      code ? code === 'already-registered' || this.model.calledOff : status === 'confirmed',
      `A guest got ${code ?? status}`,
    );
  }

  async admit({ which }) {
    const { store } = this.#world;
    const number = this.#pick(['waitlisted'], which);
    const origin = this.#origin('staff:ada', { reason: 'Needed' });
    if (number)
      await orRefusal(
        admitRegistration(store, await getRegistration(store.table, number), { reason: 'Needed' }, origin),
      );
  }

  async group({ who, size, split }) {
    const students = ['Ben', 'Cleo', 'Dan'].slice(0, size).map((name) => ({ name }));
    const group = { contact: { name: 'Parent', email: `parent-${who}@example.com` }, students, split };
    const origin = this.#origin('staff:ada', { group });
    const reasons = students.map(({ name }) =>
      this.model.watch(() => this.model.reasonsToRefuse(`${group.contact.email} ${name}`, origin.requestedAt, size)),
    );
    const { code, registrations } = await orRefusal(bookGroup(this.#world.store, CODE, group, {}, origin));
    this.trace.push(`answer ${code ?? 'booked'} to ${group.contact.email}`);
    if (code)
      assert(
        reasons.some((seen) => seen.has(code)),
        `${group.contact.email}: ${code} without cause`,
      );
    else
      assert.equal(
        registrations.filter(({ confirmationNumber }) => this.#modelOf(confirmationNumber)).length,
        size,
        'All or none: a group is incomplete',
      );
  }

  async readdress({ which, who }) {
    const { store } = this.#world;
    const number = this.#pick(['confirmed', 'waitlisted', 'offered'], which);
    if (!number) return;
    this.#readdressed.add(number);
    const row = await getRegistration(store.table, number);
    await orRefusal(
      correctRegistration(store, row, { email: `student-${who}@example.com` }, true, this.#origin('staff:ada')),
    );
  }

  async edit({ change: { startMovesBy = 0, ...change }, code = CODE }) {
    const model = this.models.get(code);
    const terms = { ...model.terms, ...change, startsAt: later(model.terms.startsAt, startMovesBy) };
    const origin = this.#origin('staff:ada', { terms });
    const { code: refusal } = await orRefusal(saveOffering(this.#world.store, code, { ...FIXED, ...terms }, origin));
    assert(!refusal || model.calledOff, `An edit was refused: ${refusal}`);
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
    for (const model of this.models.values()) model.changed();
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
