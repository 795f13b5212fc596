import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from './scratch.ts';

/** A clone with nothing installed, and an npm that records its calls instead of downloading. */
function freshClone() {
  const root = scratchFolder();
  cpSync('bin/install.mjs', join(root, 'bin/install.mjs'));
  const npm =
    '#!/bin/sh\necho $1 >> calls; mkdir -p node_modules; cp package-lock.json node_modules/.package-lock.json';
  writeFileSync(join(root, 'bin/npm'), npm, { mode: 0o755 });
  const want = (version) =>
    writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: { 'node_modules/zod': { version } } }));
  want('1.0.0');
  const env = { PATH: [join(root, 'bin'), process.env.PATH].join(delimiter) };
  return {
    root,
    want,
    install: () => promisify(execFile)(process.execPath, [join(root, 'bin/install.mjs')], { env }),
    calls: () => (existsSync(join(root, 'calls')) ? readFileSync(join(root, 'calls'), 'utf8') : ''),
  };
}

describe('installing what is missing', () => {
  it('installs once when several commands start together, and again when the lock file changes', async () => {
    const clone = freshClone();
    await Promise.all([clone.install(), clone.install(), clone.install()]);
    expect(clone.calls()).toBe('ci\n');
    clone.want('2.0.0');
    await clone.install();
    expect(clone.calls()).toBe('ci\nci\n');
  });

  it('takes over from an install that was killed', async () => {
    const clone = freshClone();
    mkdirSync(join(clone.root, '.cache'));
    writeFileSync(join(clone.root, '.cache/install.pid'), String(2 ** 30));
    await clone.install();
    expect(clone.calls()).toBe('ci\n');
  });
});
