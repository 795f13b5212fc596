import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readStackFile } from '../../cli/local/stack-file.ts';

/** `COURSE_MANAGER_TEST_HOME` names the home of a running stack, which the tests then use. */
export async function provideRunningStack(project) {
  const home = process.env.COURSE_MANAGER_TEST_HOME;
  if (!home) return false;
  const stack = await readStackFile(home);
  if (!stack) throw new Error(`No local stack is running in ${home}.`);
  project.provide('stack', { ...stack, home });
  return true;
}

/** One stack for a project's tests. It starts while other tests run, and `stack.ts` waits for it. */
export default async function setup(project) {
  if (await provideRunningStack(project)) return undefined;

  // Each project loads its own copy of a module, so what they share is kept on the run.
  project.vitest.testStacks ??= await import('./test-stacks.ts');
  const folder = await mkdtemp(join(tmpdir(), 'course-manager-ready-'));
  const readyFile = join(folder, 'stack.json');
  const tell = async (outcome) => {
    await writeFile(`${readyFile}.draft`, JSON.stringify(outcome));
    await rename(`${readyFile}.draft`, readyFile);
  };
  // The fault tests bring their own proxy.
  const started = project.vitest.testStacks.startTestStack({ checkRights: project.name === 'stack' }).then(
    ({ stack, stop }) => tell(stack).then(() => stop),
    (error) => tell({ failure: String(error.stack ?? error) }),
  );
  project.provide('stack', { readyFile });
  return async () => {
    await (await started)?.();
    await rm(folder, { recursive: true });
  };
}
