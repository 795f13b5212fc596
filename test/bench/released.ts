/** Starts a product's own `course-manager start`: today's, or that of release 0.1.0 from the git history. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { withoutAws } from '../../cli/local/isolation.ts';
import { readStackFile } from '../../cli/local/stack-file.ts';
import { projectRoot } from '../../cli/project.ts';
import { run } from '../../cli/run.ts';
import { until } from './client.ts';

const RELEASED = '4ad0799';

export async function unpackReleased(folder) {
  const root = join(folder, 'released');
  await mkdir(root);
  const archive = join(folder, 'released.tar');
  await run('Release 0.1.0 is not in the git history:', ['git', 'archive', '-o', archive, RELEASED], {
    cwd: projectRoot,
  });
  await run('It did not unpack:', ['tar', '-xf', archive, '-C', root]);
  await symlink(join(projectRoot, 'node_modules'), join(root, 'node_modules'));
  return root;
}

export async function startFrom(root, home) {
  const env = { ...withoutAws(), PORT: '0', COURSE_MANAGER_HOME: home };
  const child = spawn(process.execPath, ['bin/course-manager.mjs', 'start'], {
    cwd: root,
    env,
    stdio: [0, 'ignore', 2],
  });
  const ended = once(child, 'exit');
  const stack = await until('the stack to start', () => {
    if (child.exitCode !== null) throw new Error(`The stack in ${root} did not start`);
    return readStackFile(home);
  });
  const stop = () => {
    child.kill('SIGTERM');
    return ended;
  };
  return { ...stack, pid: child.pid, stop };
}
