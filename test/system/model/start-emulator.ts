import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startMiniStack } from '../../../cli/local/ministack.ts';

export default async function setup(project) {
  const home = await mkdtemp(join(tmpdir(), 'course-manager-model-'));
  const emulator = await startMiniStack({ home });
  project.provide('stack', { awsEndpoint: emulator.url });
  return async () => {
    await emulator.stop();
    await rm(home, { recursive: true, force: true });
  };
}
