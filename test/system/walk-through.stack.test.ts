import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { stack } from '../support/stack.ts';

test('the README’s walk-through prints what its comments say', async () => {
  const section = (await readFile('README.md', 'utf8')).split('## Try it')[1].split('\n## ')[0];
  const script = [...section.matchAll(/```sh\n([^`]+)```/g)].map(([, code]) => code).join('');
  // A reader waits a moment between steps. Here, a command that precedes a `# →` is repeated until it prints that.
  const patient = script.replace(/^([^#\n].*)\n# → (.*)$/gm, (_, command, expected) =>
    /-X |--json/.test(command)
      ? `${command} | grep -E '${pattern(expected)}'`
      : `until ${command} | grep -E '${pattern(expected)}'; do sleep 0.2; done`,
  );
  const env = { ...process.env, COURSE_MANAGER_HOME: stack.home };

  const { stdout } = await promisify(execFile)('bash', ['-ec', patient], { env, timeout: 200_000 });

  const promised = script.match(/(?<=^# → ).*/gm);
  expect(promised.length).toBeGreaterThan(5);
  for (const line of promised) expect(stdout).toMatch(new RegExp(pattern(line)));
});

function pattern(line) {
  return line.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll('…', '.*');
}
