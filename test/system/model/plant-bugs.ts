/** Runs the quick model tests with no bug and then with each planted one. Fails unless they pass first and then fail. */
import { spawnSync } from 'node:child_process';
import { PLANTED_BUGS } from './planted-bugs.ts';

function runTests(env) {
  const { status, stdout, stderr } = spawnSync(
    'npx',
    ['vitest', 'run', '--config', 'test/system/model/vitest.config.ts'],
    {
      env: { ...process.env, NO_COLOR: '1', ...env },
      encoding: 'utf8',
    },
  );
  return { passed: status === 0, output: stdout + stderr };
}

function report(ok, line, output) {
  console.log(ok ? line : `${output}\n${line}`);
  if (!ok) process.exitCode = 1;
}

const clean = runTests({});
report(clean.passed, `${clean.passed ? 'passes' : 'FAILS '}  with no bug`, clean.output);

for (const [name, { caughtAs }] of Object.entries(PLANTED_BUGS)) {
  const { passed, output } = runTests({ PLANTED_BUG: name });
  const finding = passed ? undefined : caughtAs.exec(output)?.[0];
  report(finding, finding ? `caught  ${name}\n        ${finding}` : `MISSED  ${name}`, output);
}
