/** What the promises say about one offering, as a list of students in the order they were decided. It shares no code with the product. */
import assert from 'node:assert/strict';

const SEATED = ['confirmed', 'offered'];
const DECIDED = [...SEATED, 'waitlisted'];
const LIVE = [...DECIDED, 'pending'];
const NEVER = '9999';

const folded = (email) => email.trim().toLowerCase();

export class OfferingModel {
  /**
   * `{ number, who, status, unverified, hold }`, ended registrations too. An unverified student's status is `offered`
   * on a seat and `waitlisted` in line. A hold may end from `hold.from`, and must have ended by `hold.by`.
   */
  students = [];
  calledOff = false;
  #watchers = [];

  /** `terms` are `{ capacity, startsAt, waitlistLimit?, offerMinutes?, verifyMinutes? }`. Times are ISO strings in UTC. */
  constructor(terms) {
    this.terms = terms;
  }

  having = (...statuses) => this.students.filter(({ status }) => statuses.includes(status));
  find = (number) => this.students.find((student) => student.number === number);
  isLive = (number) => LIVE.includes(this.find(number)?.status);
  #free = () => Math.max(0, this.terms.capacity - this.having(...SEATED).length);
  #line = () => this.having('waitlisted');
  #holds = (who) => this.having(...LIVE).some((student) => student.who === folded(who));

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

  reasonsToRefuse(who, requestedAt, seats = 1) {
    const wouldWait = this.#free() < seats || this.#line().length > 0;
    const limit = this.terms.waitlistLimit ?? Number.POSITIVE_INFINITY;
    return {
      'registration-closed': this.calledOff || requestedAt >= this.terms.startsAt,
      'already-registered': this.#holds(who),
      'waitlist-full': wouldWait && this.#line().length - this.#free() + seats > limit,
      'not-enough-seats': wouldWait,
      'offering-full': wouldWait,
    };
  }

  reasonsNotToAnswer(number, time) {
    const { status, hold, unverified } = this.find(number) ?? {};
    return {
      'offering-cancelled': this.calledOff,
      'offer-expired': status === 'expired' || time >= (hold?.from ?? NEVER),
      'wrong-status': !SEATED.includes(status) || unverified,
    };
  }

  edit(terms, calledOff = false) {
    assert(!this.calledOff || calledOff, 'An offering that was called off has come back');
    Object.assign(this, { terms, calledOff });
    this.changed();
  }

  /** The student was mailed this deadline, or will never be mailed one. */
  mailed(number, deadline) {
    const { hold } = this.find(number) ?? {};
    if (hold && deadline < hold.from) hold.from = deadline;
    this.changed();
  }

  /** The mailer is done with the hold's mail, so its time is running by now. */
  running(number, time) {
    const { hold } = this.find(number) ?? {};
    if (hold?.from < NEVER && hold.by === NEVER)
      hold.by = new Date(Date.parse(time) + hold.minutes * 60_000).toISOString();
  }

  /**
   * Takes one committed event, `{ type, number, who, time, requestedAt, position?, code?, reason?, seats? }`, and throws
   * if it breaks a promise. `who` is an address, or a name under one. `seats` is the size of the student's group.
   */
  observe(event) {
    const step = event.type.replace('registration.', '');
    const student = (step !== 'moved' && this.find(event.number)) || this.#arrive(event);
    const comesFrom = (...statuses) =>
      assert(statuses.includes(student.status), `Twice is once: ${event.number} was ${student.status}, then ${step}`);

    if (event.reason) {
      comesFrom('new', 'waitlisted', 'offered');
      assert(!this.calledOff, `${event.number} was seated on an offering that is called off`);
      Object.assign(student, { status: 'confirmed', hold: undefined, unverified: false });
    } else if (step === 'queued') {
      comesFrom('new');
      student.status = 'pending';
    } else if (step === 'corrected') {
      assert(
        !this.isLive(event.number) || student.who === folded(event.who) || !this.#holds(event.who),
        `One place each: ${event.who} is registered twice`,
      );
      if (student.hold && student.who !== folded(event.who)) student.hold.by = NEVER;
      student.who = folded(event.who);
    } else if (student.unverified && step === 'held') {
      comesFrom('waitlisted');
      this.#moveUp(student, event);
      student.status = 'offered';
    } else if (student.unverified ? ['confirmed', 'waitlisted'].includes(step) : step === 'promoted' && student.hold) {
      comesFrom(step === 'waitlisted' ? step : 'offered');
      // Keeping a place in line takes no seat, so it may cross a call-off, whose round then ends it.
      assert(
        (!this.calledOff || step === 'waitlisted') && event.requestedAt < student.hold.by,
        `${event.number} answered too late`,
      );
      Object.assign(student, {
        status: step === 'waitlisted' ? step : 'confirmed',
        hold: undefined,
        unverified: false,
      });
    } else if (['confirmed', 'waitlisted', 'held', 'moved'].includes(step)) {
      comesFrom('new', 'pending');
      this.#decide(student, event.position ? 'waitlisted' : 'confirmed', event);
      if (step === 'held') this.#hold(student, this.terms.verifyMinutes, true);
    } else if (step === 'refused') {
      comesFrom('pending');
      assert(student.refusals.has(event.code), `${event.number} was refused without cause: ${event.code}`);
      student.status = 'refused';
    } else if (step === 'promoted' || step === 'offered') {
      comesFrom('waitlisted');
      this.#moveUp(student, event);
      assert.equal(step, this.terms.offerMinutes ? 'offered' : 'promoted');
      student.status = 'confirmed';
      if (step === 'offered') this.#hold(student, this.terms.offerMinutes, false);
    } else if (step === 'expired') {
      assert(student.hold, `Twice is once: ${event.number} was ${student.status}, then expired`);
      assert(
        event.time >= student.hold.from,
        `No stale word: ${event.number} lost a hold to a deadline that it had not been mailed`,
      );
      Object.assign(student, { status: 'expired', hold: undefined, unverified: false });
    } else {
      assert.equal(step, 'cancelled');
      comesFrom(...LIVE);
      Object.assign(student, { status: 'cancelled', hold: undefined, unverified: false });
    }
    this.changed();
  }

  /** The student has moved to another offering. */
  leave(number) {
    assert(DECIDED.includes(this.find(number)?.status), `Nothing invented: ${number} moved without having a place`);
    this.students = this.students.filter((student) => student.number !== number);
    this.changed();
  }

  #hold(student, minutes, unverified) {
    const status = student.status === 'confirmed' ? 'offered' : student.status;
    Object.assign(student, { status, unverified, hold: { minutes, from: NEVER, by: NEVER } });
  }

  #arrive({ number, who, requestedAt, seats }) {
    assert(!this.#holds(who), `One place each: ${who} is registered twice`);
    const refusals = this.watch(() => this.reasonsToRefuse(who, requestedAt, seats));
    const student = { number, who: folded(who), status: 'new', requestedAt, refusals };
    this.students.push(student);
    return student;
  }

  #decide(student, status, { number, position }) {
    const reasons = this.reasonsToRefuse(student.who, student.requestedAt);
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

  #moveUp(student, { number, time }) {
    assert(this.#free() > 0, `No overselling: ${number} moved up with no seat free`);
    assert(this.#line()[0] === student, `A fair line: ${number} moved up from behind`);
    assert(
      !this.calledOff && time < this.terms.startsAt,
      `${number} moved up into a course that is under way or called off`,
    );
  }

  /** Call when no message is left. `seats` and `roster` are what the product shows at that `time`. */
  checkAtRest({ seats, roster }, time) {
    const line = this.#line();
    assert.equal(this.having('pending').length, 0, 'Nothing lost: an accepted request has no decision');
    assert(
      !this.calledOff || this.having(...LIVE).length === 0,
      'Nothing lost: called off, but someone is still on it',
    );
    assert(!this.students.some(({ hold }) => time >= hold?.by), 'No idle seat: a hold outlives its time');
    assert(
      time >= this.terms.startsAt || !this.#free() || !line.length,
      'No idle seat: someone waits beside a free one',
    );
    assert.deepEqual(
      { offered: 0, ...seats },
      {
        confirmed: this.having('confirmed').length,
        offered: this.having('offered').length,
        waiting: line.length,
        free: this.#free(),
      },
      'Nothing lost, nothing invented: the seats are counted wrongly',
    );
    assert.deepEqual(
      roster.map(({ confirmationNumber, status, position }) => [confirmationNumber, status, position]),
      [...this.having(...SEATED), ...line].map((student) => [
        student.number,
        student.unverified ? 'unverified' : student.status,
        line.indexOf(student) + 1 || undefined,
      ]),
      'Nothing lost: the roster is not the seated and then the line',
    );
  }
}
