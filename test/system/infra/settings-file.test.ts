import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readSettings } from '../../../infra/settings-file.ts';
import { settingsSchema } from '../../../shared/platform/deployment/settings.ts';

const folder = mkdtempSync(join(tmpdir(), 'course-manager-settings-'));
afterAll(() => rmSync(folder, { recursive: true }));
const sample = { stage: 'main', organisation: 'Bäckerschule', sender: { address: 'kurse@example.com' } };

function read(content) {
  writeFileSync(join(folder, 'settings.json'), content);
  return readSettings(join(folder, 'settings.json'));
}

test.each(['utf8', 'utf16le'])('a file in %s with a byte-order mark is read', (encoding) => {
  expect(read(Buffer.from(`\ufeff${JSON.stringify(sample)}\r\n`, encoding))).toMatchObject(sample);
});

test.each([
  ['an old code page', Buffer.from(JSON.stringify(sample), 'latin1'), /Save it as UTF-8/],
  ['broken JSON', '{"stage": "main",}', /cannot be read.*position/],
  ['a misspelt field', JSON.stringify({ ...sample, alarmMail: 'a@example.com' }), /alarmMail: Is not a known field/],
  [
    'an account id without quotes',
    JSON.stringify({ ...sample, partners: [{ name: 'acme', account: 210987654321 }] }),
    /partners\.0\.account/,
  ],
  [
    'two partners of one name',
    JSON.stringify({ ...sample, partners: [{ name: 'acme' }, { name: 'acme' }] }),
    /name of its own/,
  ],
])('%s is refused with the cause', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('the manual names every setting', () => {
  const manual = readFileSync('docs/deploying.md', 'utf8');
  expect(Object.keys(settingsSchema.shape).filter((name) => !manual.includes(`| \`${name}`))).toEqual([]);
});
