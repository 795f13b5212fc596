import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { lock } from 'proper-lockfile';
import { Failure } from '../failure.ts';
import { run } from '../run.ts';

export interface InstallOptions {
  onProgress?: (step: string) => void;
  signal?: AbortSignal;
}

export function cacheFolder(): string {
  const { COURSE_MANAGER_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(COURSE_MANAGER_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'course-manager'));
}

const succeeds = (python: string, script: string): Promise<boolean> =>
  run('Failed', [python, '-c', script]).then(
    () => true,
    () => false,
  );

async function findPython(): Promise<string> {
  const named = process.env.COURSE_MANAGER_PYTHON;
  const versions = [14, 13, 12, 11, 10].map((minor) => `python3.${minor}`);
  for (const python of named ? [named] : ['python3', 'python', ...versions]) {
    if (await succeeds(python, 'import sys; sys.exit(sys.version_info < (3, 10))')) return python;
  }
  throw new Failure(
    'unavailable',
    `Python 3.10 or later is needed, and ${named ? `${named} is not that` : 'none was found on the PATH'}.\n` +
      'Install it (apt install python3 python3-venv, or brew install python), ' +
      'or set COURSE_MANAGER_PYTHON to the one to use.',
  );
}

/** Returns the command that installs into it. A pip of its own takes seconds to set up, so Python's is used if it can be. */
async function createEnvironment(python: string, folder: string, signal?: AbortSignal): Promise<[string, ...string[]]> {
  const noVenv = 'Python could not create a virtual environment. On Debian and Ubuntu: apt install python3-venv';
  const own = join(folder, 'bin', 'python');
  const canLend = await succeeds(python, 'import pip, sys; sys.exit(int(pip.__version__.split(".")[0]) < 23)');
  await run(noVenv, [python, '-m', 'venv', ...(canLend ? ['--without-pip'] : []), folder], { signal });
  return canLend ? [python, '-m', 'pip', '--python', own] : [own, '-m', 'pip'];
}

/**
 * Installs pinned packages, such as `ministack==1.5.33`, into a virtual environment of their own and returns its
 * `bin` folder. The environment is made once and shared by every checkout and stack of this user.
 */
export async function installPythonTools(pins: string[], { onProgress, signal }: InstallOptions = {}): Promise<string> {
  const digest = createHash('sha256').update(pins.join(' ')).digest('hex').slice(0, 8);
  const folder = join(cacheFolder(), `${pins[0]?.replace(/\W+/g, '-')}-${digest}`);
  const bin = join(folder, 'bin');
  const receipt = join(folder, 'installed.txt');
  // The interpreter is a link, which an upgrade of the system's Python can leave dangling.
  const isInstalled = () => existsSync(receipt) && existsSync(join(bin, 'python'));
  if (isInstalled()) return bin;

  const python = await findPython();
  onProgress?.(`Installing ${pins.join(', ')} (first time only)`);
  await mkdir(cacheFolder(), { recursive: true });
  const release = await lock(folder, {
    realpath: false,
    stale: 30_000,
    retries: { retries: 1200, factor: 1, minTimeout: 500 },
  });
  try {
    if (isInstalled()) return bin;
    await rm(folder, { recursive: true, force: true });
    const pip = await createEnvironment(python, folder, signal);
    await run(
      `pip could not install ${pins.join(', ')}. Check the network and pip's settings, then try again.`,
      [...pip, 'install', '--quiet', '--disable-pip-version-check', '--no-compile', ...pins],
      { signal },
    );
    await writeFile(receipt, pins.join('\n'));
    return bin;
  } finally {
    await release();
  }
}
