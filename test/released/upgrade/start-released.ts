import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startFrom, unpackReleased } from '../../bench/released.ts';

export default async function setup(project) {
  const folder = await mkdtemp(join(tmpdir(), 'course-manager-upgrade-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  const home = join(folder, 'home');
  try {
    const { stop, ...stack } = await startFrom(await unpackReleased(folder), home);
    project.provide('stack', { ...stack, home });
    return () => stop().then(remove);
  } catch (error) {
    await remove();
    throw error;
  }
}
