import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { buildOrReuse } from '../../../infra/bundle-cache.ts';
import { scratchFolder } from './scratch.ts';

vi.mock('esbuild', async (original) => ({ buildSync: vi.fn((await original()).buildSync) }));

function aProject(files) {
  const root = scratchFolder();
  mkdirSync(join(root, 'node_modules'));
  const write = (name, text, savedAt = new Date(2020, 0)) => {
    writeFileSync(join(root, name), text);
    utimesSync(join(root, name), savedAt, savedAt);
  };
  const sources = { 'entry.ts': 'export { word } from "./word.ts";', 'word.ts': 'export const word = "one";' };
  for (const [name, text] of Object.entries({ ...sources, ...files })) write(name, text);
  function build(options = {}) {
    buildSync.mockClear();
    const [code] = buildOrReuse([join(root, 'entry.ts')], { absWorkingDir: root, bundle: true, ...options });
    return { word: /"(one|two)"/.exec(code)[1], built: buildSync.mock.calls.length > 0 };
  }
  return { root, cache: join(root, '.cache/bundles'), write, build };
}

test('a bundle is reused until an imported file, an installed package or an option changes', () => {
  const { write, build } = aProject({ 'package-lock.json': '{}' });
  expect(build()).toEqual({ word: 'one', built: true });
  write('unrelated.ts', '');
  expect(build()).toEqual({ word: 'one', built: false });
  write('word.ts', 'export const word = "two";');
  expect(build()).toEqual({ word: 'two', built: true });
  write('node_modules/.package-lock.json', '{}');
  expect(build().built).toBe(true);
  expect(build({ minify: true }).built).toBe(true);
});

test('a damaged copy is built again, and a build during which a file was saved is not kept', () => {
  const { cache, write, build } = aProject({ 'package-lock.json': '{}' });
  build();
  writeFileSync(join(cache, readdirSync(cache)[0]), '{"code":');
  expect(build()).toEqual({ word: 'one', built: true });
  write('word.ts', 'export const word = "two";', new Date(Date.now() + 3_600_000));
  expect([build().built, build().built]).toEqual([true, true]);
});

test('entries that are built together each get the code that they would get alone', () => {
  const names = Array.from({ length: 12 }, (_, at) => `entry${at}.ts`);
  const source = (name) => `export { word } from "./word.ts"; export const name = "${name}";`;
  const { root } = aProject(Object.fromEntries(names.map((name) => [name, source(name)])));
  const build = (entries) => buildOrReuse(entries, { absWorkingDir: root, bundle: true, minify: true });
  const together = build(names);
  expect(together).toEqual(names.map((name) => expect.stringContaining(name)));
  expect(together).toEqual(names.flatMap((name) => build([name])));
});

test('an installed package keeps nothing', () => {
  const { cache, build } = aProject({});
  build();
  expect(existsSync(cache)).toBe(false);
});
