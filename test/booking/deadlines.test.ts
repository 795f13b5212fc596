import { expect, test } from 'vitest';
import { cancel, decide, moveUp } from '../../shared/booking/rules/seating.ts';
import { seatsToFill } from '../../shared/catalog/rules/offering.ts';
import { aRequest, given, WINTER } from '../support/rules.ts';

const START = '2041-07-01T07:00:00.000Z';
const byStudent = { byStaff: false };
const refusal = (code) => expect.objectContaining({ code });

function movedUpAt(now, fields) {
  const { offering, students } = given({ capacity: 1, ...fields }, 3);
  return moveUp(cancel(offering, students[0], { byStaff: true }, now).offering, students[1], now);
}

test('someone moved up after the deadline for cancelling can cancel until the start', () => {
  const { offering, registration } = movedUpAt('2041-06-10T00:00:00.000Z', { cancelBy: '2041-06-01T00:00:00Z' });
  expect(cancel(offering, registration, byStudent, '2041-06-30T00:00:00.000Z').registration.status).toBe('cancelled');
  expect(() => cancel(offering, registration, byStudent, START)).toThrow(refusal('cancellation-closed'));
});

test('someone who took a seat knowing that the deadline had passed cannot', () => {
  const { offering, students } = given({ cancelBy: '2041-01-01T00:00:00Z' }, 1);
  expect(() => cancel(offering, students[0], byStudent, WINTER)).toThrow(refusal('cancellation-closed'));
});

test('leaving the wait list does not give up a seat that has just arrived', () => {
  const { offering, registration } = movedUpAt(WINTER);
  expect(() => cancel(offering, registration, { byStaff: false, onlyIf: 'waitlisted' }, WINTER)).toThrow(
    refusal('wrong-status'),
  );
});

test('while registration stays open after the start, the line keeps moving', () => {
  const { offering, students } = given({ capacity: 1, closesAt: '2041-07-01T10:00:00Z' }, 2);
  const freed = cancel(offering, students[0], byStudent, WINTER).offering;
  expect([START, '2041-07-01T10:00:00.000Z'].map((now) => seatsToFill(freed, now))).toEqual([1, 0]);
});

test('just after a capacity rise, those about to be moved up leave room in the line', () => {
  const { offering } = given({ capacity: 1, waitlistLimit: 2 }, 3);
  const larger = { ...offering, details: { ...offering.details, capacity: 2 } };
  const next = decide(larger, aRequest(), WINTER);
  expect(next.registration.status).toBe('waitlisted');
  expect(decide(next.offering, aRequest(), WINTER).registration.code).toBe('waitlist-full');
});

test.each([
  ['at 03:49 runs out an hour after they end', '2041-01-15T01:49:00.000Z', '2041-01-15T07:00:00.000Z'],
  ['at 21:59 runs out then', '2041-01-15T19:59:00.000Z', '2041-01-15T20:59:00.000Z'],
  ['in the night that the clocks go forward follows the clock', '2041-03-30T22:00:00.000Z', '2041-03-31T06:00:00.000Z'],
  ['in the night that they go back follows it too', '2040-10-27T21:00:00.000Z', '2040-10-28T07:00:00.000Z'],
])('with quiet hours from 22:00 to 07:00, an offer that would run out %s', (_, made, ends) => {
  const { registration } = movedUpAt(made, { offerMinutes: 60, quietHours: { from: '22:00', to: '07:00' } });
  expect(registration.offerExpiresAt).toBe(ends);
});

test('someone without an address is moved up without a deadline that nobody could tell them', () => {
  const { offering, students } = given({ capacity: 1, offerMinutes: 60 }, 2);
  const freed = cancel(offering, students[0], byStudent, WINTER).offering;
  expect(moveUp(freed, { ...students[1], email: undefined }, WINTER).registration.status).toBe('confirmed');
});
