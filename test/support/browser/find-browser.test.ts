import { basename, dirname } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findBrowser } from './chromium.ts';
import { describeInBrowser } from './harness.ts';

afterEach(() => vi.unstubAllEnvs());

test('the setting names the browser, and a wrong one is an error rather than a skip', () => {
  expect(findBrowser({ COURSE_MANAGER_BROWSER: process.execPath })).toBe(process.execPath);
  expect(() => findBrowser({ COURSE_MANAGER_BROWSER: `/no/${basename(process.execPath)}` })).toThrow(
    'not an executable',
  );
});

test('in CI a missing browser fails the suite', () => {
  vi.stubEnv('PATH', dirname(import.meta.filename));
  vi.stubEnv('COURSE_MANAGER_BROWSER', '');
  vi.stubEnv('CI', 'true');
  expect(() => describeInBrowser('journeys', () => {})).toThrow('set COURSE_MANAGER_BROWSER');
});
