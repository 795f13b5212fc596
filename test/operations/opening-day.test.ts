import { expect, test } from 'vitest';
import { checkOpening } from '../../cli/opening-day.ts';

const NEW_ACCOUNT = {
  mailsLeftToday: 200,
  mailsASecond: 1,
  concurrency: 10,
  warmReadUnits: 12_000,
  warmWriteUnits: 4000,
};
const USUAL = { ...NEW_ACCOUNT, mailsLeftToday: 50_000, mailsASecond: 14, concurrency: 1000 };
const SETTINGS = { throttle: { rate: 200, burst: 500 } };

const toRaise = (...args) => checkOpening(...args).filter(({ status }) => status !== 'ok');
const names = (checks) => checks.map(({ name }) => name);

test('a usual account takes 3,000 students in a minute, and a new one is told what to raise', () => {
  const crowd = { students: 3000, seconds: 60 };
  expect(toRaise(crowd, USUAL, SETTINGS)).toEqual([]);
  const checks = toRaise(crowd, NEW_ACCOUNT, SETTINGS);
  expect(names(checks)).toEqual(['SES quota', 'SES rate', 'Lambda']);
  expect(checks[2].detail).toBe(
    'Needs 30 functions at once, and has 10. In Service Quotas, raise "Concurrent executions".',
  );
});

test('the same students in ten seconds outrun the table and both throttles', () => {
  const crowd = { students: 3000, seconds: 10 };
  expect(names(toRaise(crowd, USUAL, SETTINGS))).toEqual(['table writes', 'pages', 'registering']);
  const raised = { ...SETTINGS, registrationThrottle: { rate: 300, burst: 600 } };
  expect(names(toRaise(crowd, USUAL, raised))).toEqual(['table writes', 'pages']);
});

test('a limit that could not be read is not taken for enough', () => {
  const checks = toRaise({ students: 10, seconds: 60 }, { ...USUAL, warmWriteUnits: undefined }, SETTINGS);
  expect(checks).toMatchObject([{ name: 'table writes', status: 'warn' }]);
});
