import { readStackFile } from '../../cli/local/stack-file.ts';
import { provideLater } from './provide-later.ts';

/** `COURSE_MANAGER_TEST_HOME` names the home of a running stack, which the tests then use. */
export async function provideRunningStack(project) {
  const home = process.env.COURSE_MANAGER_TEST_HOME;
  if (!home) return false;
  const stack = await readStackFile(home);
  if (!stack) throw new Error(`No local stack is running in ${home}.`);
  project.provide('stack', { ...stack, home });
  return true;
}

/** One stack for a project's tests. */
export default async function setup(project) {
  if (await provideRunningStack(project)) return undefined;

  return provideLater(project, async () => {
    // Each project loads its own copy of a module, so what they share is kept on the run.
    project.vitest.testStacks ??= import('./test-stacks.ts');
    return (await project.vitest.testStacks).startTestStack({
      // The fault tests check the calls that pass their proxy.
      checkRights: project.name === 'stack',
      fewProcesses: !project.name.startsWith('faults'),
    });
  });
}
