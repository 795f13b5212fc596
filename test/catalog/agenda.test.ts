import { expect, test } from 'vitest';
import { nextDuty, nextWake } from '../../shared/catalog/rules/agenda.ts';
import { editOffering } from '../../shared/catalog/rules/editing.ts';
import { detailsWith, given, WINTER } from '../support/rules.ts';

const reminderMinutes = 24 * 60;

test('an offering wakes when registration opens, when it closes, and then never again', () => {
  const { offering } = given({ opensAt: '2041-03-01T00:00:00Z' });
  expect(nextWake(offering, WINTER)).toBe('2041-03-01T00:00:00.000Z');
  expect(nextWake(offering, '2041-03-01T00:00:00.000Z')).toBe('2041-07-01T07:00:00.000Z');
  expect(nextWake(offering, '2041-07-01T07:00:00.000Z')).toBeUndefined();
});

test('an offering with a free seat and a line wakes a minute later, in case its message is lost', () => {
  const { offering } = given({ capacity: 1 }, 2);
  expect(nextWake(editOffering(offering, detailsWith({ capacity: 2 }), WINTER).offering, WINTER)).toBe(
    '2041-01-15T10:01:00.000Z',
  );
});

test.each([
  ['forward', '2041-03-31T09:00:00+02:00', '2041-03-30T08:00:00+01:00'],
  ['back', '2041-10-27T09:00:00+01:00', '2041-10-26T10:00:00+02:00'],
])('a reminder comes 24 real hours before the start when the clocks go %s', (_, startsAt, due) => {
  const { offering } = given({ startsAt, endsAt: '2041-12-01T00:00:00Z', reminderMinutes });
  expect(nextDuty(offering, new Date(Date.parse(due) - 1).toISOString())).toBeUndefined();
  expect(nextDuty(offering, new Date(due).toISOString())).toBe('remind');
});

test('there is no reminder after the start, or for an offering that was called off', () => {
  const { offering } = given({ reminderMinutes });
  expect(nextDuty(offering, '2041-07-01T07:00:00.000Z')).toBeUndefined();
  expect(nextDuty({ ...offering, status: 'cancelled' }, '2041-07-01T06:00:00.000Z')).toBeUndefined();
});

test.each([
  ['by a week earns a second reminder', '2041-07-08T07:00:00Z', false],
  ['by an hour earns none', '2041-07-01T08:00:00Z', true],
])('after the reminder, a postponement %s', (_, startsAt, reminded) => {
  const offering = { ...given({ reminderMinutes }).offering, reminded: true };
  const details = detailsWith({ reminderMinutes, startsAt, endsAt: '2041-07-09T00:00:00Z' });
  expect(editOffering(offering, details, '2041-06-30T12:00:00.000Z').offering.reminded).toBe(reminded);
});
