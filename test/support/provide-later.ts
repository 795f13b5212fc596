import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lets other tests run while a project's stack starts. `stack.ts` waits for the file that is written here. */
export async function provideLater(project, start) {
  const folder = await mkdtemp(join(tmpdir(), 'course-manager-ready-'));
  const readyFile = join(folder, 'stack.json');
  const tell = async (outcome) => {
    await writeFile(`${readyFile}.draft`, JSON.stringify(outcome));
    await rename(`${readyFile}.draft`, readyFile);
  };
  const started = start().then(
    ({ stack, stop }) => tell(stack).then(() => stop),
    (error) => tell({ failure: String(error.stack ?? error) }),
  );
  project.provide('stack', { readyFile });
  return async () => {
    await (await started)?.();
    await rm(folder, { recursive: true });
  };
}
