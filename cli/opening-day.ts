/** Compares a crowd with the limits that it will meet. docs/performance.md has the method for a student's cost. */
import type { Settings } from '../shared/platform/deployment/settings.ts';
import { type Check, check } from './commands/check.ts';

export interface Crowd {
  students: number;
  /** The time within which they all arrive. */
  seconds: number;
}

/** Undefined where the account did not say. */
export interface Limits {
  mailsLeftToday: number;
  mailsASecond: number;
  concurrency: number | undefined;
  warmReadUnits: number | undefined;
  warmWriteUnits: number | undefined;
}

/** The catalog, the form and the page after it; and sending the form. */
const PAGES_A_STUDENT = 3;
const REQUESTS_A_STUDENT = PAGES_A_STUDENT + 1;
const UNITS_A_STUDENT = { read: 20, write: 45 };
/** Lambda's own rule, however short a request is. */
const REQUESTS_A_UNIT_OF_CONCURRENCY = 10;
const CONCURRENCY_OF_LISTENERS = 10;
const MAIL_WITHIN_SECONDS = 600;

function compare(name: string, needed: number, limit: number | undefined, unit: string, remedy: string): Check {
  const [needs, has] = [Math.ceil(needed), limit ?? 0].map((figure) => figure.toLocaleString('en'));
  if (limit === undefined) return check(name, 'warn', `Needs ${needs} ${unit}. The limit could not be read.`);
  return limit >= needed
    ? check(name, 'ok', `Needs ${needs} ${unit}, and has ${has}.`)
    : check(name, 'fail', `Needs ${needs} ${unit}, and has ${has}. ${remedy}`);
}

export function checkOpening(
  { students, seconds }: Crowd,
  limits: Limits,
  { throttle, registrationThrottle = throttle }: Pick<Settings, 'throttle' | 'registrationThrottle'>,
): Check[] {
  const rate = students / seconds;
  const quota = (name: string): string => `In Service Quotas, raise "${name}".`;
  const setting = (name: string): string => `Raise the setting ${name}, and deploy.`;
  const warm = (kind: string): string =>
    `Raise ${kind}UnitsPerSecond with aws dynamodb update-table --warm-throughput.`;
  const concurrency = (rate * REQUESTS_A_STUDENT) / REQUESTS_A_UNIT_OF_CONCURRENCY + CONCURRENCY_OF_LISTENERS;
  const mailRate = students / Math.max(seconds, MAIL_WITHIN_SECONDS);
  return [
    compare('SES quota', students, limits.mailsLeftToday, 'mails today', quota('Sending quota')),
    compare(
      'SES rate',
      mailRate,
      limits.mailsASecond,
      'mails a second to send all in ten minutes',
      quota('Sending rate'),
    ),
    compare('Lambda', concurrency, limits.concurrency, 'functions at once', quota('Concurrent executions')),
    compare('table reads', rate * UNITS_A_STUDENT.read, limits.warmReadUnits, 'warm units a second', warm('Read')),
    compare('table writes', rate * UNITS_A_STUDENT.write, limits.warmWriteUnits, 'warm units a second', warm('Write')),
    compare('pages', rate * PAGES_A_STUDENT, throttle.rate, 'requests a second', setting('throttle.rate')),
    compare('registering', rate, registrationThrottle.rate, 'requests a second', setting('registrationThrottle.rate')),
  ];
}
