/**
 * Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a team would.
 * It downloads every dependency twice, so CI runs it and `npm test` does not. The git URL sees only what is committed.
 */
import { deepStrictEqual, match, ok } from 'node:assert';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch, root, whenReady } from '../cli/command.ts';
import { cancel, fillSampleOffering, mailsTo } from '../cli/main-job.ts';

const scratch = mkdtempSync(join(tmpdir(), 'course-manager-package-'));

async function succeed(cwd, ...command) {
  const { code, stdout, stderr } = await launch(command, { cwd }).ended;
  ok(code === 0, `${command.join(' ')} exited with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

async function runMainJob(cwd, executable) {
  const running = launch([executable, 'start', '--port=0'], { cwd });
  try {
    const stack = await whenReady(running, join(cwd, '.local'));
    await cancel(stack, await fillSampleOffering(stack));
    const [, movedUp] = await mailsTo(stack, 'cy@example.com', 2);
    match(movedUp.attachments[0].filename, /\.ics$/);
    match(await (await fetch(stack.url)).text(), /AWS Fundamentals/);
    await succeed(cwd, executable, 'doctor');
  } finally {
    running.child.kill();
    await running.ended;
  }
}

async function useConstruct(cwd, executable) {
  cpSync(join(import.meta.dirname, 'team-app.ts'), join(cwd, 'app.ts'));
  const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
  await succeed(
    cwd,
    join(root, 'node_modules/.bin/tsc'),
    'app.ts',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    ...types,
  );
  await succeed(cwd, process.execPath, 'app.js');
  const { queues, problems } = JSON.parse(
    await succeed(cwd, executable, 'flow', 'validate', '--assembly=cdk.out', '--json'),
  );
  deepStrictEqual(problems, []);
  ok(queues.includes('acme'), `The partner's queue is not among ${queues}`);
}

async function check(name, source, type) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type }));
  await succeed(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const executable = join(cwd, 'node_modules/.bin/course-manager');
  await runMainJob(cwd, executable);
  await useConstruct(cwd, executable);
  console.log(`From a ${name}: course-manager start moves a student up, and the construct works in a ${type} app.`);
}

try {
  await succeed(root, 'npm', 'pack', '--pack-destination', scratch);
  await check('tarball', join(scratch, readdirSync(scratch)[0]), 'commonjs');
  await check('repository', `git+${pathToFileURL(root)}`, 'module');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
