/** A cold start grows with its bundle, so words go only where they are used. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../../infra/bundle.ts';
import { MAIL_WORDING, MESSAGES } from '../../shared/languages/messages.ts';

test.each([
  ['register', { messages: false, mails: false }],
  ['public', { messages: true, mails: false }],
  ['mailer', { messages: true, mails: true }],
])('the %s function holds %j', { timeout: 30_000 }, (name, holds) => {
  const outputFolder = mkdtempSync(join(tmpdir(), 'bundle-'));
  onTestFinished(() => rmSync(outputFolder, { recursive: true }));
  bundle({ entry: join(import.meta.dirname, '../../functions', name, 'handler.ts'), outputFolder });
  const code = readFileSync(join(outputFolder, 'index.mjs'), 'utf8');
  expect({
    messages: code.includes(MESSAGES.de['interest.waiting.title']),
    mails: code.includes(MAIL_WORDING.de.waitlisted.subject),
  }).toEqual(holds);
});
