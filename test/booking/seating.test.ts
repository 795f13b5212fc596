import { describe, expect, test } from 'vitest';
import { complete } from '../../shared/booking/rules/attendance.ts';
import { answerHold, endHold, startHold } from '../../shared/booking/rules/hold.ts';
import { cancel, decide, moveUp } from '../../shared/booking/rules/seating.ts';
import { availabilityOf, freeSeats, seatsToFill } from '../../shared/catalog/rules/offering.ts';
import { aRequest, given, WINTER } from '../support/rules.ts';

const START = '2041-07-01T07:00:00.000Z';
const byStudent = { byStaff: false };
const accept = (offering, registration, askedAt) =>
  answerHold(offering, registration, { held: 'offered', askedAt }, askedAt);
const refusal = (code) => expect.objectContaining({ code });

describe('deciding a request', () => {
  test('with 11 of 12 seats taken and nobody waiting, the next student is confirmed and the one after waits', () => {
    const { students, offering } = given({ capacity: 12 }, 13);
    expect(students.slice(11).map(({ status }) => status)).toEqual(['confirmed', 'waitlisted']);
    expect(offering).toMatchObject({ confirmed: 12, waiting: 1 });
  });

  test('a newcomer between a cancellation and the promotion joins the back of the line', () => {
    const { offering, students } = given({ capacity: 1 }, 2);
    const freed = cancel(offering, students[0], byStudent, WINTER).offering;
    expect(freeSeats(freed)).toBe(1);
    expect(availabilityOf(freed, WINTER)).toBe('full');
    expect(decide(freed, aRequest(), WINTER)).toMatchObject({ registration: { status: 'waitlisted' }, position: 2 });
  });

  test.each([0, 2])('a wait list limited to %i refuses the next student and counts nothing', (waitlistLimit) => {
    const { offering } = given({ capacity: 1, waitlistLimit }, 1 + waitlistLimit);
    const move = decide(offering, aRequest(), WINTER);
    expect(move.registration).toMatchObject({ status: 'refused', code: 'waitlist-full' });
    expect(move.offering).toBe(offering);
  });

  test.each([
    ['2041-02-28T23:59:59.999Z', 'refused'],
    ['2041-03-01T00:00:00.000Z', 'confirmed'],
    ['2041-03-31T23:59:59.999Z', 'confirmed'],
    ['2041-04-01T00:00:00.000Z', 'refused'],
  ])('open through March, a request that arrived at %s is %s, however late it is decided', (arrived, status) => {
    const { offering } = given({ opensAt: '2041-03-01T00:00:00Z', closesAt: '2041-04-01T00:00:00Z' });
    expect(decide(offering, aRequest('Ada', arrived), '2041-04-02T00:00:00.000Z').registration.status).toBe(status);
  });

  test('without a closing time, registration closes at the start', () => {
    expect(decide(given({}).offering, aRequest('Ada', START), START).registration.code).toBe('registration-closed');
  });
});

describe('filling seats', () => {
  const { offering, students } = given({ capacity: 2 }, 5);
  const resized = (capacity) => ({ ...offering, details: { ...offering.details, capacity } });

  test.each([
    [1, 0],
    [2, 0],
    [4, 2],
    [50, 3],
  ])('with 2 seated and 3 waiting, capacity %i moves up %i', (capacity, due) => {
    expect(seatsToFill(resized(capacity), WINTER)).toBe(due);
  });

  test('the line moves until the start and no longer', () => {
    expect(seatsToFill(resized(4), '2041-07-01T06:59:59.999Z')).toBe(2);
    expect(seatsToFill(resized(4), START)).toBe(0);
  });

  test('nobody can be moved up without a free seat', () => {
    expect(() => moveUp(offering, students[2], WINTER)).toThrow(/not due a seat/);
  });
});

describe('a seat offer', () => {
  function offeredAt(now, offerMinutes = 60) {
    const { offering, students } = given({ capacity: 1, offerMinutes }, 3);
    const made = moveUp(cancel(offering, students[0], byStudent, now).offering, students[1], now);
    return { ...made, registration: startHold(made.offering, made.registration, now) };
  }

  test('holds the seat, so the next in line gets none', () => {
    const { offering, registration } = offeredAt(WINTER);
    expect(registration).toMatchObject({ status: 'offered', offerExpiresAt: '2041-01-15T11:00:00.000Z' });
    expect(offering).toMatchObject({ confirmed: 0, offered: 1, waiting: 1 });
    expect(seatsToFill(offering, WINTER)).toBe(0);
  });

  test('can be accepted until its last millisecond and expired from the next, never both', () => {
    const { offering, registration } = offeredAt(WINTER);
    const [last, over] = ['2041-01-15T10:59:59.999Z', '2041-01-15T11:00:00.000Z'];
    expect(accept(offering, registration, last).offering).toMatchObject({ confirmed: 1, offered: 0 });
    expect(endHold(offering, registration, last)).toBeUndefined();
    expect(() => accept(offering, registration, over)).toThrow(refusal('offer-expired'));
    expect(seatsToFill(endHold(offering, registration, over).offering, over)).toBe(1);
  });

  test.each([
    ['forward', '2041-03-30T12:00:00.000Z', '2041-03-31T12:00:00.000Z'],
    ['back', '2040-10-27T12:00:00.000Z', '2040-10-28T12:00:00.000Z'],
  ])('of 24 hours lasts 24 hours when the clocks go %s', (_, made, ends) => {
    expect(offeredAt(made, 24 * 60).registration.offerExpiresAt).toBe(ends);
  });

  test('ends at the start, but keeps the deadline that was mailed when the start is brought forward', () => {
    expect(offeredAt('2041-07-01T06:30:00.000Z').registration.offerExpiresAt).toBe(START);
    const { offering, registration } = offeredAt(WINTER);
    const sooner = { ...offering, details: { ...offering.details, startsAt: '2041-01-15T10:20:00.000Z' } };
    expect(endHold(sooner, registration, '2041-01-15T10:20:00.000Z')).toBeUndefined();
    expect(endHold(sooner, registration, '2041-01-15T11:00:00.000Z').registration.status).toBe('expired');
  });

  test('is declined by cancelling', () => {
    const { offering, registration } = offeredAt(WINTER);
    expect(cancel(offering, registration, byStudent, WINTER)).toMatchObject({
      offering: { offered: 0 },
      registration: { status: 'cancelled', code: 'declined' },
    });
  });
});

describe('cancelling and completing', () => {
  const { offering, students } = given({ capacity: 1, cancelBy: '2041-06-01T00:00:00Z' }, 2);
  const late = '2041-06-01T00:00:00.000Z';

  test('after the deadline only staff can cancel a seat, but anyone can leave the line', () => {
    expect(() => cancel(offering, students[0], byStudent, late)).toThrow(refusal('cancellation-closed'));
    expect(cancel(offering, students[0], { byStaff: true }, late).offering.confirmed).toBe(0);
    expect(cancel(offering, students[1], byStudent, late).offering.waiting).toBe(0);
  });

  test('a second cancellation changes nothing', () => {
    const first = cancel(offering, students[0], byStudent, WINTER);
    expect(cancel(first.offering, first.registration, byStudent, late)).toBeUndefined();
  });

  test('a completed student keeps the seat, and a waiting one cannot complete', () => {
    expect(complete(offering, students[0], late)).toMatchObject({
      offering: { confirmed: 1 },
      registration: { status: 'completed' },
    });
    expect(() => complete(offering, students[1], late)).toThrow(refusal('wrong-status'));
  });
});
