import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { provideRunningStack } from './start-stack.ts';

/** An emulator with nothing deployed, for tests that make their own table. */
export default async function setup(project) {
  if (await provideRunningStack(project)) return undefined;

  const home = await mkdtemp(join(tmpdir(), 'course-manager-test-'));
  const separate = process.env.COURSE_MANAGER_EMULATOR;
  const emulator = separate
    ? await (await import('../../cli/local/emulator.ts')).attachEmulator(separate)
    : await (await import('../../cli/local/ministack.ts')).startMiniStack({ home });
  project.provide('stack', { awsEndpoint: emulator.url });
  return async () => {
    await emulator.stop();
    await rm(home, { recursive: true, force: true });
  };
}
