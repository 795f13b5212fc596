/** Holds the source to the layout in docs/architecture.md. Imports of types count too. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const files = ['cli', 'functions', 'infra', 'shared'].flatMap((top) =>
  readdirSync(top, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(top, file)),
);

const imports = files.flatMap((from) =>
  [...readFileSync(from, 'utf8').matchAll(/(?:from |import\()'(\.[^']+\.tsx?)'/g)].map(([, to]) => [
    from,
    join(dirname(from), to),
  ]),
);

const folderOf = (file) => file.split('/').slice(0, 2).join('/');
const those = (from, to) => imports.filter((pair) => from.test(pair[0]) && to.test(pair[1]));

function cycleIn(pairs) {
  const cleared = new Set();
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const [from, to] of pairs) {
      const cycle = from === node && visit(to, [...path, node]);
      if (cycle) return cycle;
    }
    cleared.add(node);
    return undefined;
  }
  return pairs.map(([from]) => visit(from, [])).find(Boolean);
}

test('a cycle is found and named', () => {
  expect(
    cycleIn([
      ['a', 'b'],
      ['b', 'c'],
      ['c', 'b'],
    ]),
  ).toEqual(['b', 'c', 'b']);
});

test('no file imports itself by way of others', () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(cycleIn(imports)).toBeUndefined();
});

test('features depend on each other in one direction', () => {
  const between = those(/^shared/, /^shared/).map((pair) => pair.map(folderOf));
  expect(cycleIn(between.filter(([from, to]) => from !== to))).toBeUndefined();
});

test('the platform imports no feature', () => {
  expect(those(/^shared\/platform\//, /^(?!shared\/platform\/)/)).toEqual([]);
});

test('shared/ has no loose file, and depends on none of the code that uses it', () => {
  expect(readdirSync('shared', { withFileTypes: true }).filter((entry) => entry.isFile())).toEqual([]);
  expect(those(/^shared/, /^(?!shared)/)).toEqual([]);
});

test('a function imports only its own files and shared/', () => {
  expect(those(/^functions/, /^(?!shared)/).filter(([from, to]) => folderOf(from) !== folderOf(to))).toEqual([]);
});

test('the rules import only rules, values and time', () => {
  expect(those(/\/rules\//, /^(?!shared\/(platform\/(time|values)\/(?!ids)|[\w-]+\/rules\/))/)).toEqual([]);
});

test('the CDK app takes no adapter or handler from shared/', () => {
  expect(those(/^infra/, /^(functions|cli|shared\/platform\/aws)\/|handlers?\.ts$/)).toEqual([]);
});
