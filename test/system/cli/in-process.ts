import { vi } from 'vitest';
import { main } from '../../../cli/main.ts';

/** As `courseManager`, without the second that a new process takes. It has no standard input. */
export async function inThisProcess(args, { env = {} } = {}) {
  const output = { stdout: '', stderr: '' };
  const printTo = (name) => (line) => {
    output[name] += `${line}\n`;
  };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation(printTo('stdout')),
    vi.spyOn(console, 'error').mockImplementation(printTo('stderr')),
  ];
  for (const name of ['COURSE_MANAGER_URL', 'COURSE_MANAGER_KEY', 'COURSE_MANAGER_SETTINGS'])
    vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  try {
    await main(args);
    return { code: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}
