import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startLocalStack } from '../../cli/local/stack.ts';
import { readStackFile } from '../../cli/local/stack-file.ts';
import { recordCalls } from '../system/rights/record-calls.ts';

/** One stack for a project's tests. `COURSE_MANAGER_TEST_HOME` names the home of a running one to use instead. */
export default async function setup(project) {
  const running = process.env.COURSE_MANAGER_TEST_HOME;
  if (running) {
    const stack = await readStackFile(running);
    if (!stack) throw new Error(`No local stack is running in ${running}.`);
    project.provide('stack', { ...stack, home: running });
    return undefined;
  }

  const home = await mkdtemp(join(tmpdir(), 'course-manager-test-'));
  const settingsFile = join(home, 'settings.json');
  const settings = JSON.parse(await readFile(new URL('settings.json', import.meta.url), 'utf8'));
  // A separately started emulator outlives the run, and may hold other stacks.
  const stage = process.env.COURSE_MANAGER_EMULATOR ? `t${Date.now().toString(36)}` : 'test';
  await writeFile(settingsFile, JSON.stringify({ ...settings, stage }));

  const { url, adminKey, awsEndpoint, queues, stop } = await startLocalStack({
    home,
    port: 0,
    settingsFile,
    sampleCatalog: true,
  });
  project.provide('stack', { url, adminKey, awsEndpoint, queues, settingsFile, home });
  // The fault tests bring their own proxy, and it can reach functions only on the built-in emulator.
  const recorded = project.name === 'stack' && !process.env.COURSE_MANAGER_EMULATOR;
  const checkRights = recorded ? await recordCalls(awsEndpoint) : undefined;
  return async () => {
    try {
      await checkRights?.();
    } finally {
      await stop();
      await rm(home, { recursive: true, force: true });
    }
  };
}
