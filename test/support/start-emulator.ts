import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { provideLater } from './provide-later.ts';
import { provideRunningStack } from './start-stack.ts';

async function start() {
  const home = await mkdtemp(join(tmpdir(), 'course-manager-test-'));
  const separate = process.env.COURSE_MANAGER_EMULATOR;
  const emulator = separate
    ? await (await import('../../cli/local/emulator.ts')).attachEmulator(separate)
    : await (await import('../../cli/local/ministack.ts')).startMiniStack({ home });
  return {
    stack: { awsEndpoint: emulator.url },
    async stop() {
      await (emulator.discard ?? emulator.stop)();
      await rm(home, { recursive: true, force: true });
    },
  };
}

/** An emulator with nothing deployed, if the run has tests that make their own table. */
export default async function setup(project) {
  if (!project.vitest.state.getPaths().some((path) => path.includes('.table.'))) return undefined;
  return (await provideRunningStack(project)) ? undefined : provideLater(project, start);
}
