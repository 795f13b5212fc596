/** What the promises say about one offering, as a list of students in the order they were decided. It shares no code with the product. */
import assert from 'node:assert/strict';

const SEATED = ['confirmed', 'offered'];
const DECIDED = [...SEATED, 'waitlisted'];
const LIVE = [...DECIDED, 'pending'];

export class OfferingModel {
  /** `{ number, email, status, offerEndsAt }`, ended registrations too. */
  students = [];
  calledOff = false;
  #watchers = [];

  /** `terms` are `{ capacity, startsAt, waitlistLimit?, offerMinutes? }`. Times are ISO strings in UTC. */
  constructor(terms) {
    this.terms = terms;
  }

  having = (...statuses) => this.students.filter(({ status }) => statuses.includes(status));
  find = (number) => this.students.find((student) => student.number === number);
  isLive = (number) => LIVE.includes(this.find(number).status);
  #free = () => Math.max(0, this.terms.capacity - this.having(...SEATED).length);
  #line = () => this.having('waitlisted');
  #holds = (email) => this.having(...LIVE).some((student) => student.email === email.trim().toLowerCase());
  #offerIsOver = ({ offerEndsAt }, time) => time >= offerEndsAt || time >= this.terms.startsAt;

  /** Collects whatever `look` finds true from now on. An answer is right if it was true at any time while it was awaited. */
  watch(look) {
    const seen = new Set();
    const watcher = () => {
      for (const [name, isTrue] of Object.entries(look())) if (isTrue) seen.add(name);
    };
    watcher();
    this.#watchers.push(watcher);
    return seen;
  }

  changed() {
    for (const watcher of this.#watchers) watcher();
  }

  reasonsToRefuse(email, requestedAt) {
    const wouldWait = this.#free() === 0 || this.#line().length > 0;
    return {
      'registration-closed': this.calledOff || requestedAt >= this.terms.startsAt,
      'already-registered': this.#holds(email),
      'waitlist-full': wouldWait && this.#line().length >= (this.terms.waitlistLimit ?? Number.POSITIVE_INFINITY),
    };
  }

  reasonsNotToAccept(number, time) {
    const student = this.find(number);
    return {
      'offering-cancelled': this.calledOff,
      'offer-expired':
        student.status === 'expired' || (student.status === 'offered' && this.#offerIsOver(student, time)),
      'wrong-status': !SEATED.includes(student.status),
    };
  }

  edit(terms, calledOff = false) {
    assert(!this.calledOff || calledOff, 'An offering that was called off has come back');
    Object.assign(this, { terms, calledOff });
    this.changed();
  }

  /** Takes one committed event, `{ type, number, email, time, position?, code? }`, and throws if it breaks a promise. */
  observe(event) {
    const step = event.type.replace('registration.', '');
    const student = this.find(event.number) ?? this.#arrive(event);
    const comesFrom = (...statuses) =>
      assert(statuses.includes(student.status), `Twice is once: ${event.number} was ${student.status}, then ${step}`);

    if (step === 'queued') {
      comesFrom('new');
      student.status = 'pending';
    } else if (step === 'confirmed' || step === 'waitlisted') {
      comesFrom('new', 'pending');
      this.#decide(student, step, event);
    } else if (step === 'refused') {
      comesFrom('pending');
      assert(student.refusals.has(event.code), `${event.number} was refused without cause: ${event.code}`);
      student.status = 'refused';
    } else if (step === 'promoted' && student.status === 'offered') {
      assert(!this.calledOff && !this.#offerIsOver(student, event.time), `${event.number} accepted too late`);
      student.status = 'confirmed';
    } else if (step === 'promoted' || step === 'offered') {
      comesFrom('waitlisted');
      this.#moveUp(student, step, event);
    } else if (step === 'expired') {
      comesFrom('offered');
      assert(this.#offerIsOver(student, event.time), `The offer to ${event.number} expired early`);
      student.status = 'expired';
    } else {
      assert.equal(step, 'cancelled');
      comesFrom(...LIVE);
      student.status = 'cancelled';
    }
    this.changed();
  }

  #arrive({ number, email, requestedAt }) {
    assert(!this.#holds(email), `One place each: ${email} is registered twice`);
    const refusals = this.watch(() => this.reasonsToRefuse(email, requestedAt));
    const student = { number, email: email.trim().toLowerCase(), status: 'new', requestedAt, refusals };
    this.students.push(student);
    return student;
  }

  #decide(student, status, { number, position }) {
    const reasons = this.reasonsToRefuse(student.email, student.requestedAt);
    const waiting = this.#line().length;
    assert(!reasons['registration-closed'], `${number} got in after registration closed`);
    if (status === 'confirmed') {
      assert(this.#free() > 0, `No overselling: ${number} was confirmed with no seat free`);
      assert(waiting === 0, `A fair line: ${number} was confirmed ahead of ${waiting} waiting`);
    } else {
      assert(this.#free() === 0 || waiting > 0, `No idle seat: ${number} must wait beside a free seat`);
      assert(!reasons['waitlist-full'], `${number} joined a full wait list`);
      assert.equal(position, waiting + 1, `A fair line: ${number} was told a wrong position`);
    }
    this.students = [...this.students.filter((other) => other !== student), Object.assign(student, { status })];
  }

  #moveUp(student, step, { number, time }) {
    const { offerMinutes, startsAt } = this.terms;
    assert(this.#free() > 0, `No overselling: ${number} moved up with no seat free`);
    assert(this.#line()[0] === student, `A fair line: ${number} moved up from behind`);
    assert(!this.calledOff && time < startsAt, `${number} moved up into a course that is under way or called off`);
    assert.equal(step, offerMinutes ? 'offered' : 'promoted');
    student.status = offerMinutes ? 'offered' : 'confirmed';
    if (offerMinutes) {
      student.offerEndsAt = new Date(
        Math.min(Date.parse(time) + offerMinutes * 60_000, Date.parse(startsAt)),
      ).toISOString();
    }
  }

  /** Call when no message is left. `seats` and `roster` are what the product shows at that `time`. */
  checkAtRest({ seats, roster }, time) {
    const line = this.#line();
    const offered = this.having('offered');
    assert.equal(this.having('pending').length, 0, 'Nothing lost: an accepted request has no decision');
    assert(
      !this.calledOff || this.having(...LIVE).length === 0,
      'Nothing lost: called off, but someone is still on it',
    );
    assert(!offered.some((student) => this.#offerIsOver(student, time)), 'No idle seat: an offer outlives its time');
    assert(
      time >= this.terms.startsAt || !this.#free() || !line.length,
      'No idle seat: someone waits beside a free one',
    );
    assert.deepEqual(
      { offered: 0, ...seats },
      { confirmed: this.having('confirmed').length, offered: offered.length, waiting: line.length, free: this.#free() },
    );
    assert.deepEqual(
      roster.map(({ confirmationNumber, status, position }) => [confirmationNumber, status, position]),
      this.having(...DECIDED).map((student) => [
        student.number,
        student.status,
        line.indexOf(student) + 1 || undefined,
      ]),
    );
  }
}
